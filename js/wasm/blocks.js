// The package ships no table of letters, and asks the runtime's RegExp instead. Three quarters of the
// 16-bit units lie in a few blocks whose characters are all alike, so it is asked about the rest.

/**
 * Each is from one multiple of 8 up to another, and has no character with cases. Where later versions
 * of Unicode have added to a block, it ends before those.
 */
export const UNIFORM_BLOCKS = [
  { from: 0x3400, to: 0x4db0, areLetters: true }, // Chinese characters
  { from: 0x4e00, to: 0x9fa0, areLetters: true },
  { from: 0xac00, to: 0xd7a0, areLetters: true }, // Hangul's syllables
  { from: 0xd800, to: 0xf900, areLetters: false }, // surrogates, and private use
];

/** @type {string | undefined} */
let others;

/** @returns {string} every unit outside those blocks, in ascending order */
export function variedUnits() {
  if (others === undefined) {
    let [text, u] = ['', 0];
    for (const { from, to } of [...UNIFORM_BLOCKS, { from: 65536, to: 65536 }]) {
      // This runs once, so it is interpreted, and each step of the loop costs more than its units do.
      for (; u < from; u += 8) {
        text += String.fromCharCode(u, u + 1, u + 2, u + 3, u + 4, u + 5, u + 6, u + 7);
      }
      u = to;
    }
    others = text;
  }
  return others;
}
