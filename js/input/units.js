// Reads strings and typed arrays alike, as runs of units. A unit is a UTF-16 code unit or a byte.

/** @typedef {string | Uint8Array | Uint16Array} Units */

// Runtimes limit how many arguments a call may have.
const UNITS_A_CALL = 8192;

/**
 * Reads one unit.
 * @param {Units} text
 * @param {number} i
 * @returns {number}
 */
export const unitAt = (text, i) => (typeof text === 'string' ? text.charCodeAt(i) : text[i]);

/**
 * Takes text[from, to) without a copy.
 * @template {Units} Text
 * @param {Text} text
 * @param {number} from
 * @param {number} to
 * @returns {Text}
 */
export function partOf(text, from, to) {
  if (to - from === text.length) return text;
  const part = typeof text === 'string' ? text.substring(from, to) : text.subarray(from, to);
  return /** @type {Text} */ (part);
}

/**
 * Makes a string of units.
 * @param {Units} units
 * @returns {string}
 */
export function stringOf(units) {
  if (typeof units === 'string') return units;
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    const some = partOf(units, at, Math.min(at + UNITS_A_CALL, units.length));
    text += String.fromCharCode.apply(null, /** @type {any} */ (some));
  }
  return text;
}

/**
 * Tells whether every unit of a string is below 256.
 * @param {string} text
 * @returns {boolean}
 */
export function fitsBytes(text) {
  if (!/[\u0100-\uffff]/.test(text)) return true;
  // The last string that any RegExp matched stays alive as `RegExp.input`. This match replaces it.
  /^/.test('');
  return false;
}
