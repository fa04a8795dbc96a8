// Tells the C which units are forms of one letter. The runtime knows, so no table is shipped.
import { stringOf } from '../input/units.js';

/** @type {string | undefined} every 16-bit unit, for a RegExp to pick from */
let allUnits;
/** @type {Map<number, number[] | undefined>} */
const knownForms = new Map();

/**
 * @param {number} unit
 * @returns {number[] | undefined} the letter's forms, if it has cases
 */
function unicodeFormsOf(unit) {
  if (!knownForms.has(unit)) {
    const letter = String.fromCharCode(unit);
    const hasCases = letter.toLowerCase() !== letter.toUpperCase();
    allUnits ??= stringOf(new Uint16Array(65536).map((_, each) => each));
    const forms = hasCases ? allUnits.match(new RegExp(letter, 'giu')) : undefined;
    const units = forms ? smallFirst(forms).map((form) => form.charCodeAt(0)) : undefined;
    knownForms.set(unit, units);
  }
  return knownForms.get(unit);
}

/**
 * The first form stands for all. Whole words are found fastest where that is the one that most text
 * has (c/set/odd_units.h).
 * @param {string[]} forms
 */
function smallFirst(forms) {
  const small = forms[0].toLowerCase();
  return forms.includes(small) ? [small, ...forms.filter((form) => form !== small)] : forms;
}

/** @type {typeof unicodeFormsOf} */
function asciiFormsOf(unit) {
  const lower = unit | 0x20;
  return lower >= 0x61 && lower <= 0x7a ? [lower, lower - 0x20] : undefined;
}

/** A table of `Case` (c/units.h). It is a `Lookup` of ./instance.js, which starts out empty. */
export class CaseTable {
  bytes = 4 * 65536;

  /**
   * @param {(unit: number) => number[] | undefined} formsOf gives the units that equal one, if any
   *   others do. They are all folded to the first.
   */
  constructor(formsOf) {
    this.formsOf = formsOf;
  }

  /**
   * Adds a pattern's letters to an instance's copy of the table. No other letter can be part of a
   * match, so none needs an entry.
   * @param {import('./instance.js').Instance} instance
   * @param {number} address where the pattern lies, as 16-bit units
   * @param {number} length
   * @returns {number} the table's address
   */
  addLetters(instance, address, length) {
    const { memory, int32 } = instance;
    const table = instance.addressOf(this);
    for (let i = 0; i < length; i++) {
      const unit = memory.uint16[address / 2 + i];
      // A letter's first form is written last, so it shows whether an exception cut that short.
      const first = unit ^ (int32[table / 4 + unit] & 0xffff);
      const forms = int32[table / 4 + first] === 0 && this.formsOf(unit);
      if (!forms) continue;
      for (let k = forms.length - 1; k >= 0; k--) {
        const next = forms[(k + 1) % forms.length];
        int32[table / 4 + forms[k]] = (forms[k] ^ forms[0]) | ((forms[k] ^ next) << 16);
      }
    }
    return table;
  }
}

/** The built-in tables, by `Folding` (../input/options.js). */
export const CASE_TABLES = {
  ascii: new CaseTable(asciiFormsOf),
  unicode: new CaseTable(unicodeFormsOf),
};
