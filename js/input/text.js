// Tells apart the kinds of text that callers pass: strings, bytes, and the results of `prepare`.
import { asBytes } from './bytes.js';
import { wrongType } from './errors.js';

/** @typedef {string | Uint8Array} Data a pattern or a chunk, once it has been checked */
/** @typedef {import('./units.js').Units} Units */

export const STRING_OR_BYTES =
  'a string or bytes (Uint8Array, Buffer, ArrayBuffer, SharedArrayBuffer or DataView)';
export const BYTES_IN_A_STRING =
  'a byte pattern cannot be sought in a string; encode the text first';
const TEXT = `${STRING_OR_BYTES}, or the result of prepare()`;
const FOR_ARRAYS = '(see "Arrays of numbers or tokens" in kmp-wasm/docs/recipes.md)';

// The key is a string so that one copy of the package can search a text that another has prepared.
const UNITS = 'kmp-wasm units';

/** A string that is already in the form that the C reads. */
export class PreparedText {
  /** @param {Units} units */
  constructor(units) {
    // A Proxy cannot read a private field, and may wrap a plain one. A function suffers neither.
    Object.defineProperty(this, UNITS, { value: () => units, configurable: true });
  }

  /** @returns {'PreparedText'} */
  get [Symbol.toStringTag]() {
    return 'PreparedText';
  }

  get length() {
    return readText(this).length;
  }
}

/**
 * Checks that a value is a string or bytes.
 * @param {unknown} value
 * @param {string} name what an error calls it
 * @param {string} [expected] what an error says that it takes
 * @returns {Data}
 */
export function stringOrBytes(value, name, expected = STRING_OR_BYTES) {
  if (typeof value === 'string') return value;
  const bytes = asBytes(value, name);
  if (bytes) return bytes;
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  throw wrongType(name, isArray ? `${expected} ${FOR_ARRAYS}` : expected, value);
}

/**
 * Tells whether a text is to be searched as bytes. Its units cannot, since `prepare` may pack a string
 * into bytes.
 * @param {any} text
 * @returns {boolean}
 */
export const isBytes = (text) =>
  typeof text !== 'string' && (ArrayBuffer.isView(text) || typeof text?.[UNITS] !== 'function');

/**
 * Checks a text to search, and gives its units.
 * @param {any} text a string, bytes or a prepared text
 * @returns {Units}
 */
export function readText(text) {
  if (typeof text === 'string') return text;
  return isBytes(text) ? stringOrBytes(text, 'text', TEXT) : text[UNITS]();
}
