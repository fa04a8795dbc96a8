// A pattern as each kind of text would hold it.
import { UNICODE } from '../core/cases.js';
import { unitsOfString } from '../core/copy.js';

/** @typedef {import('../core/copy.js').Units} Units */

export const BYTES_IN_A_STRING =
  'a byte pattern cannot be sought in a string; encode the text first';

/**
 * A copy that the caller cannot change, and that keeps no longer string alive.
 * @param {string | Uint8Array} pattern
 */
export const ownCopy = (pattern) =>
  typeof pattern === 'string' ? unitsOfString(pattern) : new Uint8Array(pattern);

/**
 * `TextEncoder` would hide a lone surrogate, and some hosts lack it.
 * @type {(units: Uint8Array | Uint16Array, bytes: Uint8Array, at: number, name: string) =>
 *   number} where the bytes end: up to three a unit further
 */
export function writeUtf8(units, bytes, at, name) {
  for (let i = 0; i < units.length; i++) {
    let code = units[i];
    if (code >> 11 === 0x1b) {
      if (code >= 0xdc00 || units[++i] >> 10 !== 0x37) {
        throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
      }
      code = 0x10000 + (((code & 0x3ff) << 10) | (units[i] & 0x3ff));
    }
    let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = following ? (0xff80 >> following) | (code >> (6 * following)) : code;
    while (following-- > 0) bytes[at++] = 0x80 | ((code >> (6 * following)) & 0x3f);
  }
  return at;
}

/** @type {(text: string | Uint16Array, name: string) => Uint8Array} */
export function utf8Of(text, name) {
  const units = typeof text === 'string' ? unitsOfString(text) : text;
  const bytes = new Uint8Array(3 * units.length);
  return bytes.slice(0, writeUtf8(units, bytes, 0, name));
}

/** @type {(folding: import('../core/cases.js').Folding, inBytes: boolean) => void} */
export function checkFolding(folding, inBytes) {
  if (inBytes && folding === UNICODE) {
    throw new TypeError(
      'ignoreCase needs strings; on bytes use ignoreAsciiCase, or decode them with TextDecoderStream',
    );
  }
}

/** @type {(pattern: Units, inBytes: boolean, name: string) => Units} */
export function unitsToSeek(pattern, inBytes, name) {
  if (typeof pattern === 'string' || pattern instanceof Uint16Array) {
    return inBytes ? utf8Of(pattern, name) : pattern;
  }
  if (inBytes) return pattern;
  throw new TypeError(BYTES_IN_A_STRING);
}
