import { Search } from './search.js';

/** @typedef {import('./needle.js').Needle} Needle */

/** One pattern's search from chunk to chunk: a `Finder` of js/stream/stream.js. */
export class NeedleFinder {
  /** How many units of the pattern the stream ends with. */
  openUnits = 0;

  /**
   * @param {Needle} needle
   * @param {boolean} overlap
   */
  constructor(needle, overlap) {
    this.needle = needle;
    this.overlap = overlap;
  }

  get undecidedUnits() {
    return this.openUnits;
  }

  /** @type {(chunk: string | Uint8Array, base: number, length: number) => number[]} */
  push(chunk, base, length) {
    const search = new Search(this.needle, chunk, this.overlap, Infinity, true);
    search.matched = this.openUnits;
    search.base = base;
    const offsets = search.run(0, length).offsets();
    this.openUnits = search.matched;
    return offsets;
  }

  /** @returns {number[]} */
  end() {
    return [];
  }

  /** @param {number} offset */
  startOf(offset) {
    return offset;
  }

  /** @param {number} offset */
  endOf(offset) {
    return offset + this.needle.length;
  }
}
