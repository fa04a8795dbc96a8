import { wrongType } from './arguments.js';
import { copyUnits, fitsBytes, viewsOf } from './copy.js';

/** A string, and its units as an array that copies into the window at the speed of memory. */
export class PreparedText {
  #string;
  #units;

  /** @param {string} text */
  constructor(text) {
    if (typeof text !== 'string') throw wrongType('text', 'a string', text);
    const { length } = text;
    const width = fitsBytes(text) ? 1 : 2;
    const views = viewsOf(new ArrayBuffer(2 * Math.ceil((length * width) / 2)));
    copyUnits(text, 0, length, views, 0, width);
    this.#string = text;
    this.#units = width === 1 ? views.bytes : views.pairs;
  }

  get length() {
    return this.#string.length;
  }

  /** @param {PreparedText} text */
  static stringOf(text) {
    return text.#string;
  }

  /** @param {PreparedText} text */
  static unitsOf(text) {
    return text.#units;
  }
}

/** @param {string} text */
export function prepare(text) {
  return new PreparedText(text);
}
