// Tells the C which units are forms of one letter. The runtime knows, so no table is shipped.
import { ASCII, EXACT } from '../input/options.js';
import { stringOf } from '../input/units.js';

/** @type {string | undefined} */
let allUnits;
/** @type {Map<number, number[] | undefined>} */
const knownForms = new Map();

/**
 * Lists every 16-bit unit, for a RegExp to pick from.
 * @returns {string} with each unit at its own index
 */
export function everyUnit() {
  allUnits ??= stringOf(new Uint16Array(65536).map((_, unit) => unit));
  return allUnits;
}

/**
 * @param {number} unit
 * @returns {number[] | undefined} the letter's forms in ascending order, if it has cases
 */
function unicodeFormsOf(unit) {
  if (!knownForms.has(unit)) {
    const letter = String.fromCharCode(unit);
    const hasCases = letter.toLowerCase() !== letter.toUpperCase();
    const forms = hasCases ? everyUnit().match(new RegExp(letter, 'giu')) : undefined;
    const units = forms?.map((form) => form.charCodeAt(0));
    knownForms.set(unit, units);
  }
  return knownForms.get(unit);
}

/** @type {typeof unicodeFormsOf} */
function asciiFormsOf(unit) {
  const lower = unit | 0x20;
  return lower >= 0x61 && lower <= 0x7a ? [lower - 0x20, lower] : undefined;
}

/**
 * Adds a pattern's letters to an instance's table of `Case` (c/units.h). No other letter can be part
 * of a match, so none needs an entry.
 * @param {import('./instance.js').Instance} instance
 * @param {number} address where the pattern lies, as 16-bit units
 * @param {number} length
 * @param {import('../input/options.js').Folding} folding
 * @returns {number} the table's address, or 0 where case matters
 */
export function caseTableFor({ exports, uint16, int32 }, address, length, folding) {
  if (folding === EXACT) return 0;
  const table = exports.casesAddress(folding - ASCII);
  for (let i = 0; i < length; i++) {
    const unit = uint16[address / 2 + i];
    if (int32[table / 4 + unit] !== 0) continue;
    const forms = folding === ASCII ? asciiFormsOf(unit) : unicodeFormsOf(unit);
    if (!forms) continue;
    const varying = forms.reduce((bits, form) => bits | (form ^ unit), 0);
    for (const form of forms) int32[table / 4 + form] = (form ^ forms[0]) | (varying << 16);
  }
  return table;
}
