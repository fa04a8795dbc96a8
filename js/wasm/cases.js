// Tells the C which units are forms of one letter. The runtime knows, so no table is shipped.
import { unitAt } from '../input/units.js';
import { variedUnits } from './blocks.js';

/** @type {Map<number, number[]>} for each letter that has been asked about, under all its forms */
const knownForms = new Map();

/**
 * @param {number} unit
 * @returns {number[] | undefined} the letter's forms, if it has cases
 */
function unicodeFormsOf(unit) {
  if (knownForms.has(unit)) return knownForms.get(unit);
  const letter = String.fromCharCode(unit);
  if (letter.toLowerCase() === letter.toUpperCase()) return undefined;
  const forms = variedUnits().match(new RegExp(letter, 'giu')) ?? [letter];
  const units = smallFirst(forms).map((form) => form.charCodeAt(0));
  for (const form of units) knownForms.set(form, units);
  return units;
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

/** A table of `Case` (c/units.h). It is a `Lookup` of ./lookups.js, which starts out empty. */
export class CaseTable {
  bytes = 4 * 65536;
  /** @type {Uint8Array | undefined} by unit, 1 if it is known to have no other form */
  #isAlone;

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
   * @param {import('../input/units.js').Units | number[]} units
   * @returns {number} the table's address
   */
  addLetters(instance, units) {
    const { int32 } = instance;
    const table = instance.addressOf(this);
    this.#isAlone ??= new Uint8Array(65536);
    const isAlone = this.#isAlone;
    for (let i = 0; i < units.length; i++) {
      const unit = unitAt(units, i);
      if (isAlone[unit]) continue;
      // A letter's first form is written last, so it shows whether an exception cut that short.
      const first = unit ^ (int32[table / 4 + unit] & 0xffff);
      if (int32[table / 4 + first] !== 0) continue;
      const forms = this.formsOf(unit) ?? [];
      if (forms.length < 2) isAlone[unit] = 1;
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
