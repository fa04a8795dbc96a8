// A pattern as each kind of text would hold it.
import { UNICODE } from '../core/cases.js';
import { unitsOfString } from '../core/copy.js';

/** @typedef {import('../core/copy.js').Units} Units */

/**
 * A copy that the caller cannot change, and that keeps no longer string alive.
 * @param {string | Uint8Array} pattern
 */
export const ownCopy = (pattern) =>
  typeof pattern === 'string' ? unitsOfString(pattern) : new Uint8Array(pattern);

/**
 * `TextEncoder` would hide a lone surrogate, and some hosts lack it.
 * @type {(text: string | Uint16Array, name: string) => Uint8Array}
 */
export function utf8Of(text, name) {
  const units = typeof text === 'string' ? unitsOfString(text) : text;
  const bytes = new Uint8Array(3 * units.length);
  let length = 0;
  for (let i = 0; i < units.length; i++) {
    let code = units[i];
    if (code >> 11 === 0x1b) {
      if (code >= 0xdc00 || units[++i] >> 10 !== 0x37) {
        throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
      }
      code = 0x10000 + (((code & 0x3ff) << 10) | (units[i] & 0x3ff));
    }
    let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[length++] = following ? (0xff80 >> following) | (code >> (6 * following)) : code;
    while (following-- > 0) bytes[length++] = 0x80 | ((code >> (6 * following)) & 0x3f);
  }
  return bytes.slice(0, length);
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
  throw new TypeError('a byte pattern cannot be sought in a string; encode the text first');
}
