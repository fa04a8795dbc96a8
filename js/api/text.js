// What can be searched: a string, bytes, or a string that has been converted once.
import { STRING_OR_BYTES, stringOrBytes } from './arguments.js';

/** @typedef {import('../core/copy.js').Units} Units */

const TEXT = `${STRING_OR_BYTES}, or the result of prepare()`;
const UNITS = Symbol();

/** @type {(text: any) => Units} */
const unitsOf = (text) => text[UNITS]();

export class PreparedText {
  /** @param {Units} units */
  constructor(units) {
    // A function, because a private field cannot be read through a Proxy.
    Object.defineProperty(this, UNITS, { value: () => units, configurable: true });
  }

  /** @returns {'PreparedText'} */
  get [Symbol.toStringTag]() {
    return 'PreparedText';
  }

  get length() {
    return unitsOf(this).length;
  }
}

/** @type {(text: unknown) => Units} */
export function readText(text) {
  if (typeof text === 'string') return text;
  return text instanceof PreparedText ? unitsOf(text) : stringOrBytes(text, 'text', TEXT);
}

/** @param {unknown} text one that `readText` takes */
export const isBytes = (text) => typeof text !== 'string' && !(text instanceof PreparedText);
