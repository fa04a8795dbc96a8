// The wasm is carried in hexadecimal. That is longer than base64, but keeps each byte apart, so gzip
// packs it a sixth tighter.
import { fromHexNatively } from './native-hex.js'; // shortcut

/** @type {(code: number) => number} for `0` to `9`, and `a` to `f` */
const digitOf = (code) => (code < 0x61 ? code - 0x30 : code - 0x61 + 10);

/**
 * Decodes hexadecimal in lower case.
 * @param {string} text
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function fromHex(text) {
  if (fromHexNatively) return fromHexNatively(text); // shortcut
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = 16 * digitOf(text.charCodeAt(2 * i)) + digitOf(text.charCodeAt(2 * i + 1));
  }
  return bytes;
}
