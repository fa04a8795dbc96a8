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
 * Writes a string's units as UTF-8.
 * @param {Units} text
 * @param {Uint8Array} bytes
 * @param {number} at where to start writing
 * @param {string} name what an error calls the text
 * @returns {number} where the bytes end
 */
export function writeUtf8(text, bytes, at, name) {
  for (let i = 0; i < text.length; i++) {
    let code = unitAt(text, i);
    if (isSurrogate(code)) {
      const low = unitAt(text, ++i);
      if (!(code < 0xdc00 && low >= 0xdc00 && low <= 0xdfff)) {
        throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
      }
      code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
    }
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
