// The package ships no table of letters, and asks the runtime's RegExp instead. Three quarters of the
// 16-bit units lie in a few blocks whose characters are all alike, so it is asked about the rest.
import { stringOf } from '../input/units.js';

/**
 * Each is from one unit up to another, and has no character with cases. Where later versions of
 * Unicode have added to a block, it ends before those.
 */
export const UNIFORM_BLOCKS = [
  { from: 0x3400, to: 0x4db6, areLetters: true }, // Chinese characters
  { from: 0x4e00, to: 0x9fa6, areLetters: true },
  { from: 0xac00, to: 0xd7a4, areLetters: true }, // Hangul's syllables
  { from: 0xd800, to: 0xf900, areLetters: false }, // surrogates, and private use
];

/** @type {string | undefined} */
let others;

/** @returns {string} every unit outside those blocks, in ascending order */
export function variedUnits() {
  if (others === undefined) {
    const units = new Uint16Array(65536);
    let [unit, length] = [0, 0];
    for (const { from, to } of [...UNIFORM_BLOCKS, { from: 65536, to: 65536 }]) {
      while (unit < from) units[length++] = unit++;
      unit = to;
    }
    others = stringOf(units.subarray(0, length));
  }
  return others;
}
