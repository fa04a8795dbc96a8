// Encodes a string for a search in bytes.
import { cutNear } from './units.js';

/** A character of one unit takes up to this many bytes, and one of two units takes four. */
export const MOST_BYTES_PER_UNIT = 3;

// On its way a unit takes up to nine bytes of the heap, so a longer string is encoded in halves.
const LONGEST_PART = 1 << 20;

/**
 * Encodes a string as UTF-8, and refuses one with a lone surrogate. `TextEncoder` would turn that into
 * U+FFFD without a word, and some runtimes lack it.
 * @param {string} text
 * @param {string} name what an error calls the text
 * @returns {Uint8Array}
 */
export function utf8Of(text, name) {
  if (text.length > LONGEST_PART) {
    const middle = cutNear(text, text.length >> 1);
    const [first, second] = [text.slice(0, middle), text.slice(middle)].map((half) =>
      utf8Of(half, name),
    );
    const both = new Uint8Array(first.length + second.length);
    both.set(first);
    both.set(second, first.length);
    return both;
  }
  try {
    const encoded = unescape(encodeURI(text)); // a unit for each byte
    const bytes = new Uint8Array(encoded.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = encoded.charCodeAt(i);
    return bytes;
  } catch (error) {
    if (/** @type {Error} */ (error).name !== 'URIError') throw error;
    throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
  }
}
