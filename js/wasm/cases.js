// Tells the C which units are forms of one letter. The runtime knows, so no table is shipped.
import { ASCII, EXACT } from '../input/options.js';
import { stringOf } from '../input/units.js';
import { CASE_TABLE_BYTES, CASE_TABLES } from './instances.js';

/** @type {string | undefined} */
let plane;
/** @type {Map<number, number[] | undefined>} */
const known = new Map();

/** Every 16-bit unit, in order. */
export function everyUnit() {
  if (plane === undefined) {
    const units = new Uint16Array(65536);
    for (let unit = 0; unit < units.length; unit++) units[unit] = unit;
    plane = stringOf(units);
  }
  return plane;
}

/** @type {(unit: number) => number[] | undefined} in ascending order, if it has cases */
function unicodeFormsOf(unit) {
  if (!known.has(unit)) {
    const letter = String.fromCharCode(unit);
    const hasCases = letter.toLowerCase() !== letter.toUpperCase();
    const forms = hasCases ? everyUnit().match(new RegExp(letter, 'giu')) : undefined;
    known.set(
      unit,
      forms?.map((form) => form.charCodeAt(0)),
    );
  }
  return known.get(unit);
}

/** @type {typeof unicodeFormsOf} */
function asciiFormsOf(unit) {
  const lower = unit | 0x20;
  return lower >= 0x61 && lower <= 0x7a ? [lower - 0x20, lower] : undefined;
}

/**
 * Adds to one of an instance's tables of `Case` (c/units.h) the letters among the `length` 16-bit units
 * at `address`. No other letter can be part of a match, so none needs an entry.
 * @type {(instance: import('./instances.js').Instance, address: number, length: number,
 *   folding: import('../input/options.js').Folding) => number} the table's address, or 0 where case matters
 */
export const caseTableFor = (instance, address, length, folding) =>
  folding === EXACT ? 0 : addLetters(instance, address, length, folding);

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
