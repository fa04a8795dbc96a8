// Makes the tables that tell a set which characters are equal, and which make up words. The caller's
// function or RegExp is asked about each character once.
import { tagOf, wrongType } from '../input/errors.js';
import { foldingOf } from '../input/options.js';
import { CASE_TABLES, CaseTable } from '../wasm/cases.js';
import { usualWordTable } from './usual-words.js';

/** @typedef {import('../wasm/lookups.js').Lookup} Lookup */

/** A surrogate is never a word unit, so one stands for what lies beyond the text's two ends. */
export const NO_UNIT = 0xd800;

const MOST_WORD_TABLES = 64;

/** @type {WeakMap<Function, CaseTable>} */
const caseTables = new WeakMap();
/** @type {Map<string, Lookup>} by a RegExp's text, since a literal is a new object each time it runs */
const wordTables = new Map();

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
 * @returns {Lookup | undefined} nothing where words do not matter
 */
export function wordTableOf(wholeWord = false) {
  if (wholeWord === false) return undefined;
  if (wholeWord === true) return usualWordTable();
  if (tagOf(wholeWord) !== 'RegExp')
    throw wrongType('wholeWord', 'a boolean or a RegExp', wholeWord);
  const { source, flags } = /** @type {RegExp} */ (wholeWord);
  const wordUnit = new RegExp(source, flags.replace(/[gy]/g, ''));
  const table = wordTables.get(`${wordUnit}`) ?? newWordTable(wordUnit);
  wordTables.set(`${wordUnit}`, table);
  if (wordTables.size > MOST_WORD_TABLES) wordTables.delete([...wordTables.keys()][0]);
  return table;
}

/**
 * @param {RegExp} wordUnit
 * @returns {Lookup} a bit for each unit
 */
function newWordTable(wordUnit) {
  const bits = new Uint8Array(65536 / 8);
  forEachCharacter((character, unit) => {
    if (wordUnit.exec(character)?.[0]) bits[unit >> 3] |= 1 << (unit & 7);
  });
  return { bytes: bits.length, content: bits };
}

/**
 * Tells whether one of these units equals both a word unit and another kind.
 * @param {number[]} alphabet
 * @param {CaseTable} cases
 * @param {Lookup} words
 * @returns {boolean}
 */
export function hasMixedLetters(alphabet, cases, words) {
  const bits = /** @type {Uint8Array} */ (words.content);
  const bitOf = (/** @type {number} */ unit) => (bits[unit >> 3] >> (unit & 7)) & 1;
  return alphabet.some((unit) => cases.formsOf(unit)?.some((form) => bitOf(form) !== bitOf(unit)));
}
