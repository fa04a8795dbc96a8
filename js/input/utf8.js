// Encodes a string for a search in bytes. `TextEncoder` would turn a lone surrogate into U+FFFD
// without a word, and some runtimes lack it.
import { unitAt } from './units.js';

/** @typedef {import('./units.js').Units} Units */

/** A character of one unit takes up to this many bytes, and one of two units takes four. */
export const MOST_BYTES_PER_UNIT = 3;

// The first byte's high bits, by how many bytes follow it.
const LEAD_BITS = [0x00, 0xc0, 0xe0, 0xf0];

/** @type {(unit: number) => boolean} whether it is half of a character */
export const isSurrogate = (unit) => unit >= 0xd800 && unit <= 0xdfff;

/**
 * Reads the character that a surrogate starts, and refuses a lone one.
 * @param {Units} text
 * @param {number} i where the surrogate is
 * @param {string} name what an error calls the text
 * @returns {number} its code point
 */
function pairAt(text, i, name) {
  const high = unitAt(text, i);
  const low = unitAt(text, i + 1);
  if (high < 0xdc00 && low >= 0xdc00 && low <= 0xdfff) {
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
  }
  throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
}

/**
 * Refuses a string that UTF-8 cannot hold.
 * @param {Units} text
 * @param {string} name what an error calls the text
 */
export function checkWellFormed(text, name) {
  for (let i = 0; i < text.length; i++) {
    if (isSurrogate(unitAt(text, i))) pairAt(text, i++, name);
  }
}

/**
 * Writes a string's units as UTF-8.
 * @param {Units} text
 * @param {Uint8Array} bytes
 * @param {number} at where to start writing
 * @param {string} name what an error calls the text
 * @returns {number} where the bytes end
 */
export function writeUtf8(text, bytes, at, name) {
  for (let i = 0; i < text.length; i++) {
    const unit = unitAt(text, i);
    const code = isSurrogate(unit) ? pairAt(text, i++, name) : unit;
    const following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = LEAD_BITS[following] | (code >> (6 * following));
    for (let k = following - 1; k >= 0; k--) bytes[at++] = 0x80 | ((code >> (6 * k)) & 0x3f);
  }
  return at;
}

/**
 * Encodes a string as UTF-8.
 * @param {string} text
 * @param {string} name what an error calls the text
 * @returns {Uint8Array}
 */
export function utf8Of(text, name) {
  const bytes = new Uint8Array(MOST_BYTES_PER_UNIT * text.length);
  return bytes.slice(0, writeUtf8(text, bytes, 0, name));
}
