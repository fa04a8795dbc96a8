// The wasm is carried as base64. `atob` is no part of the language, and some runtimes lack it.
import { fromBase64Natively } from './native-base64.js'; // shortcut

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Decodes base64.
 * @param {string} text
 * @returns {Uint8Array<ArrayBuffer>}
 */
export function fromBase64(text) {
  if (fromBase64Natively) return fromBase64Natively(text); // shortcut
  const bytes = new Uint8Array((text.replaceAll('=', '').length * 6) >> 3);
  let bits = 0;
  let bitCount = 0;
  for (let i = 0, length = 0; length < bytes.length; i++) {
    bits = (bits << 6) | DIGITS.indexOf(text[i]);
    bitCount += 6;
    if (bitCount >= 8) {
      bitCount -= 8;
      bytes[length++] = bits >> bitCount;
    }
  }
  return bytes;
}
