// The word characters of `wholeWord: true`: the letters, marks and numbers of every script, and `_`.
import { UNIFORM_BLOCKS, variedUnits } from '../wasm/blocks.js';

// A string, because a runtime without `\p` would refuse a module with such a literal. Leaving out the
// characters of two units makes it much quicker to compile.
const BOUNDARIES = '[^\\p{L}\\p{M}\\p{N}_\\ud800-\\udfff\\u{10000}-\\u{10ffff}]+';
// Unicode counts these as marks or letters, but they belong to emoji: the variation selectors, the
// keycap and the other enclosing marks, and the sign for information.
const OF_EMOJI = /[\ufe00-\ufe0f\u20dd-\u20e0\u20e2-\u20e4\u2139]+/g;

/** @type {import('../wasm/lookups.js').Lookup | undefined} */
let table;

/** @returns {import('../wasm/lookups.js').Lookup} a bit for each unit, set for a word character */
export function usualWordTable() {
  if (table) return table;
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
  table = { bytes: bits.length, content: bits };
  return table;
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
