// Tells the C which units are forms of one letter. The host knows, so no table is shipped.
import { ASCII, EXACT } from '../input/options.js';
import { stringOf } from '../input/text.js';
import { CASE_TABLE_BYTES, CASE_TABLES } from './core.js';

/** @type {{ letters: string, forms: Map<number, number[] | undefined> } | undefined} */
let cased;

function findCased() {
  const everyUnit = stringOf(new Uint16Array(65536).map((_, unit) => unit));
  // biome-ignore lint/complexity/useRegexLiterals: a host with no `\p` would refuse the whole module
  const letters = everyUnit.replace(new RegExp('\\P{Cased}+', 'gu'), '');
  return {
    letters,
    forms: new Map(Array.from(letters, (letter) => [letter.charCodeAt(0), undefined])),
  };
}

/** @type {(unit: number) => number[] | undefined} in ascending order, if it is a letter */
function unicodeFormsOf(unit) {
  cased ??= findCased();
  const { letters, forms } = cased;
  if (forms.has(unit) && !forms.get(unit)) {
    const found = letters.match(new RegExp(String.fromCharCode(unit), 'giu')) ?? [];
    forms.set(
      unit,
      found.map((form) => form.charCodeAt(0)),
    );
  }
  return forms.get(unit);
}

/** @type {typeof unicodeFormsOf} */
function asciiFormsOf(unit) {
  const lower = unit | 0x20;
  return lower >= 0x61 && lower <= 0x7a ? [lower - 0x20, lower] : undefined;
}

/**
 * Adds to one of a core's tables of `Case` (c/units.h) the letters among the `length` 16-bit units
 * at `address`. No other letter can be part of a match, so none needs an entry.
 * @type {(core: import('./core.js').Core, address: number, length: number,
 *   folding: import('../input/options.js').Folding) => number} the table's address, or 0 where case matters
 */
export const caseTableFor = (core, address, length, folding) =>
  folding === EXACT ? 0 : addLetters(core, address, length, folding);

/** @type {typeof caseTableFor} */
function addLetters({ pairs, words }, address, length, folding) {
  const table = CASE_TABLES + (folding - ASCII) * CASE_TABLE_BYTES;
  for (let i = 0; i < length; i++) {
    const unit = pairs[address / 2 + i];
    if (words[table / 4 + unit] !== 0) continue;
    const forms = folding === ASCII ? asciiFormsOf(unit) : unicodeFormsOf(unit);
    if (!forms) continue;
    const varying = forms.reduce((bits, form) => bits | (form ^ unit), 0);
    for (const form of forms) words[table / 4 + form] = (form ^ forms[0]) | (varying << 16);
  }
  return table;
}
