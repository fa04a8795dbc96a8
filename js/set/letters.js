// Makes the tables that tell a set which characters are equal, and which make up words. The caller's
// function or RegExp is asked about each character once.
import { tagOf, wrongType } from '../input/errors.js';
import { foldingOf } from '../input/options.js';
import { CASE_TABLES, CaseTable } from '../wasm/cases.js';
import { isUsualWordPair, usualWordUnits } from './usual-words.js';

/** @typedef {import('../wasm/lookups.js').Lookup} Lookup */

/**
 * A table of `Words` (c/set/set.h). Its content has a bit for each unit, and the rest is asked of `isWord`.
 * @typedef {Lookup & { content: Uint8Array, isWord: (character: string) => boolean }} WordTable
 */

const WORDS_BYTES = 1 << 14;
const MOST_WORD_TABLES = 64;

/** @type {WeakMap<Function, CaseTable>} */
const caseTables = new WeakMap();
/** @type {Map<string, WordTable>} by a RegExp's text, since a literal is a new object each time it runs */
const wordTables = new Map();
/** @type {WordTable | undefined} */
let usualTable;

/** @param {(character: string, unit: number) => void} visit */
function forEachCharacter(visit) {
  for (let unit = 0; unit <= 0xffff; unit++) {
    if (unit < 0xd800 || unit > 0xdfff) visit(String.fromCharCode(unit), unit);
  }
}

/**
 * Checks the options `fold`, `ignoreCase` and `ignoreAsciiCase`, and finds the table for them.
 * @param {Record<string, unknown>} options
 * @returns {CaseTable | undefined} nothing where characters are compared exactly
 */
export function caseTableOf(options) {
  const { fold } = options;
  const folding = foldingOf(options);
  if (fold === undefined) return folding && CASE_TABLES[folding];
  if (typeof fold !== 'function') throw wrongType('fold', 'a function', fold);
  if (folding) {
    throw new TypeError(
      'fold cannot go with ignoreCase or ignoreAsciiCase; fold the case in the function',
    );
  }
  if (!caseTables.has(fold)) caseTables.set(fold, newCaseTable(fold));
  return caseTables.get(fold);
}

/** @param {Function} fold */
function newCaseTable(fold) {
  // Most characters fold to themselves, and need no entry in a map.
  const isOwnResult = new Uint8Array(65536);
  /** @type {Map<string, number[]>} for each result, the other units that gave it */
  const byResult = new Map();
  forEachCharacter((character, unit) => {
    const result = fold(character);
    if (typeof result !== 'string') {
      throw wrongType(`what fold returns for ${JSON.stringify(character)}`, 'a string', result);
    }
    if (result === character) isOwnResult[unit] = 1;
    else if (byResult.has(result)) byResult.get(result)?.push(unit);
    else byResult.set(result, [unit]);
  });
  /** @type {Map<number, number[]>} for each unit that equals others, all of them */
  const forms = new Map();
  byResult.forEach((units, result) => {
    // The one that the others fold to stands for them all.
    if (result.length === 1 && isOwnResult[result.charCodeAt(0)])
      units.unshift(result.charCodeAt(0));
    if (units.length > 1) for (const unit of units) forms.set(unit, units);
  });
  return new CaseTable((unit) => forms.get(unit));
}

/**
 * Checks the option `wholeWord`, and finds the table for it.
 * @param {unknown} wholeWord
 * @returns {WordTable | undefined} nothing where words do not matter
 */
export function wordTableOf(wholeWord = false) {
  if (wholeWord === false) return undefined;
  if (wholeWord === true) {
    usualTable ??= { bytes: WORDS_BYTES, content: usualWordUnits(), isWord: isUsualWordPair };
    return usualTable;
  }
  if (tagOf(wholeWord) !== 'RegExp')
    throw wrongType('wholeWord', 'a boolean or a RegExp', wholeWord);
  const { source, flags } = /** @type {RegExp} */ (wholeWord);
  const wordCharacter = new RegExp(source, flags.replace(/[gy]/g, ''));
  const table = wordTables.get(`${wordCharacter}`) ?? newWordTable(wordCharacter);
  wordTables.set(`${wordCharacter}`, table);
  if (wordTables.size > MOST_WORD_TABLES) wordTables.delete([...wordTables.keys()][0]);
  return table;
}

/**
 * @param {RegExp} wordCharacter
 * @returns {WordTable}
 */
function newWordTable(wordCharacter) {
  const isWord = (/** @type {string} */ character) => Boolean(wordCharacter.exec(character)?.[0]);
  const bits = new Uint8Array(65536 / 8);
  forEachCharacter((character, unit) => {
    if (isWord(character)) bits[unit >> 3] |= 1 << (unit & 7);
  });
  return { bytes: WORDS_BYTES, content: bits, isWord };
}

/**
 * Tells whether one of these units equals both a word unit and another kind.
 * @param {number[]} alphabet
 * @param {CaseTable} cases
 * @param {WordTable} words
 * @param {import('../wasm/pairs.js').PairFolding} [pairs] the letters of two units
 * @returns {boolean}
 */
export function hasMixedLetters(alphabet, cases, { content: bits, isWord }, pairs) {
  if (pairs?.letters.some(([small, capital]) => isWord(small) !== isWord(capital))) return true;
  const bitOf = (/** @type {number} */ unit) => (bits[unit >> 3] >> (unit & 7)) & 1;
  return alphabet.some((unit) => cases.formsOf(unit)?.some((form) => bitOf(form) !== bitOf(unit)));
}
