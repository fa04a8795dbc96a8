// The word characters of `wholeWord: true`: the letters, marks and digits of every script, Roman
// numerals and their like, and `_`.
import { UNIFORM_BLOCKS, variedUnits } from '../wasm/blocks.js';

// Strings, because a runtime without `\p` would refuse a module with such a literal.
const WORD = '\\p{L}\\p{M}\\p{Nd}\\p{Nl}_';
// Leaving out the characters of two units makes it much quicker to compile.
const BOUNDARIES = `[^${WORD}\\ud800-\\udfff\\u{10000}-\\u{10ffff}]+`;
// Unicode counts these as marks or letters, but they belong to emoji: the variation selectors, the
// keycap and the other enclosing marks, and the sign for information.
const OF_EMOJI = /[\ufe00-\ufe0f\u20dd-\u20e0\u20e2-\u20e4\u2139]+/g;

/** @type {RegExp | undefined} */
let wordPair;

/**
 * Tells whether a character of two units is a word character. The variation selectors among them are not.
 * @param {string} character
 * @returns {boolean}
 */
export function isUsualWordPair(character) {
  wordPair ??= new RegExp(`(?![\\u{e0100}-\\u{e01ef}])[${WORD}]`, 'u');
  return wordPair.test(character);
}

/** @returns {Uint8Array} a bit for each unit, set for a word character */
export function usualWordUnits() {
  const bits = new Uint8Array(65536 / 8).fill(0xff);
  for (const boundaries of [boundariesRegExp(), OF_EMOJI]) {
    for (const run of variedUnits().match(boundaries) ?? []) {
      for (let i = 0; i < run.length; i++) {
        const unit = run.charCodeAt(i);
        bits[unit >> 3] &= ~(1 << (unit & 7));
      }
    }
  }
  // Such a block starts and ends on a whole byte of the table.
  for (const { from, to, areLetters } of UNIFORM_BLOCKS)
    if (!areLetters) bits.fill(0, from / 8, to / 8);
  return bits;
}

function boundariesRegExp() {
  try {
    return new RegExp(BOUNDARIES, 'gu');
  } catch (cause) {
    if (/** @type {Error} */ (cause).name !== 'SyntaxError') throw cause; // such as a stack overflow
    throw new TypeError(
      'wholeWord: true needs \\p in a RegExp, which this runtime lacks; give wholeWord a RegExp of the word characters instead, such as /\\w/',
      { cause },
    );
  }
}
