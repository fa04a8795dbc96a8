// Tells the C which units are word units. The runtime knows, so no table is shipped.
import { everyUnit } from '../wasm/cases.js';

/** @type {Uint8Array | undefined} */
let bits;

function wordBits() {
  const table = new Uint8Array(65536 / 8);
  // biome-ignore lint/complexity/useRegexLiterals: a runtime with no `\p` would refuse the whole module
  const runs = everyUnit().matchAll(
    new RegExp(
      '(?:(?![\\ufe00-\\ufe0f\\u20dd-\\u20e0\\u20e2-\\u20e4\\u2139])[\\p{L}\\p{M}\\p{N}_])+',
      'gu',
    ),
  );
  for (const { 0: run, index } of runs) {
    for (let unit = index; unit < index + run.length; unit++) table[unit >> 3] |= 1 << (unit & 7);
  }
  return table;
}

/**
 * Fills an instance's table of word units.
 * @param {import('../wasm/instance.js').Instance} instance
 * @returns {number} the table's address
 */
export function wordTableIn(instance) {
  bits ??= wordBits();
  const address = instance.exports.wordsAddress();
  instance.uint8.set(bits, address);
  return address;
}
