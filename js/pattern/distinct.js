// `countDistinctSubstrings`, a classic use of the LPS table. The algorithm is in c/distinct.c.
import { checkLength } from '../input/errors.js';
import { stringOrBytes } from '../input/text.js';
import { loadUnits } from './needle.js';

const MAX_UNITS = 65536; // it is quadratic, and takes seconds at this length

/**
 * Counts the distinct non-empty substrings of a text.
 * @param {unknown} text a string or bytes
 * @returns {number}
 */
export function countDistinctSubstrings(text) {
  const units = stringOrBytes(text, 'text');
  checkLength(units.length, MAX_UNITS, 'text');
  const { instance, unitsAddress, length, lpsAddress } = loadUnits(units);
  const count = instance.exports.countDistinctSubstrings(unitsAddress, length, lpsAddress);
  instance.leave();
  return count >>> 0; // wasm returns the 32 bits as a signed number
}
