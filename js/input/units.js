// Reads strings and typed arrays alike, as runs of units. A unit is a UTF-16 code unit or a byte.

/** @typedef {string | Uint8Array | Uint16Array} Units */

export const NO_BYTES = new Uint8Array(0);

// Runtimes limit how many arguments a call may have.
const UNITS_A_CALL = 8192;
// Up to here a loop beats the fixed cost of a view and its `set`.
const FEW_BYTES = 48;

/**
 * Reads one unit.
 * @param {Units | ArrayLike<number>} text
 * @param {number} i
 * @returns {number}
 */
export const unitAt = (text, i) => (typeof text === 'string' ? text.charCodeAt(i) : text[i]);

/** @type {(unit: number) => boolean} whether it may be the first of a character's two units */
export const isHighSurrogate = (unit) => unit >> 10 === 0xd800 >> 10;

/** @type {(high: number, low: number) => boolean} whether two units are one character */
export const isPair = (high, low) => isHighSurrogate(high) && low >> 10 === 0xdc00 >> 10;

/**
 * Moves a cut on by a unit, if it would part a pair of surrogates.
 * @param {Units} text
 * @param {number} at
 * @returns {number}
 */
export const cutNear = (text, at) =>
  at < text.length && isPair(unitAt(text, at - 1), unitAt(text, at)) ? at + 1 : at;

// A caller's bytes may belong to another realm, where `instanceof` fails. In a Firefox extension they
// may also lie behind a wrapper, on which `subarray` and `slice` throw. These functions use none of that.

/**
 * Tells whether an array's units take two bytes each.
 * @param {Uint8Array | Uint16Array} units
 * @returns {boolean}
 */
export const isWide = (units) => units.BYTES_PER_ELEMENT === 2;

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
  if (typeof text === 'string') return /** @type {Text} */ (text.substring(from, to));
  const part = isWide(text)
    ? new Uint16Array(text.buffer, text.byteOffset + 2 * from, to - from)
    : new Uint8Array(text.buffer, text.byteOffset + from, to - from);
  return /** @type {Text} */ (part);
}

/**
 * Copies bytes[from, to) into an array.
 * @param {Uint8Array} bytes
 * @param {number} from
 * @param {number} to
 * @param {Uint8Array} target
 * @param {number} at
 */
export function putBytes(bytes, from, to, target, at) {
  if (to - from > FEW_BYTES) target.set(partOf(bytes, from, to), at);
  else for (let i = from; i < to; i++) target[at++] = bytes[i];
}

/**
 * Copies bytes, so that their owner may write them again. A string needs no copy.
 * @param {string | Uint8Array} data
 * @returns {string | Uint8Array}
 */
export const copyOf = (data) => (typeof data === 'string' ? data : new Uint8Array(data));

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
