// Keeps the end of a stream from one chunk to the next.
import { stringOf, unitAt } from '../input/units.js';

/** @typedef {import('../input/text.js').Data} Data */

/** The last units of a stream, copied so that they keep no chunk alive. Each costs O(1), amortised. */
export class Held {
  #units = new Uint16Array(16);
  /** The stream's offset of #units[0]. */
  #origin = 0;

  /**
   * Holds the stream from offset `start` to the end of the chunk at offset `base`. If that takes more
   * memory than there is, nothing changes.
   * @param {number} start
   * @param {Data} chunk
   * @param {number} base
   */
  keep(start, chunk, base) {
    const end = base + chunk.length;
    let units = this.#units;
    let origin = start >= base ? start : this.#origin;
    if (end - origin > units.length) {
      units = new Uint16Array(2 * (end - start));
      units.set(this.#range(start, Math.max(start, base)));
      origin = start;
    }
    for (let i = Math.max(start - base, 0); i < chunk.length; i++) {
      units[base - origin + i] = unitAt(chunk, i);
    }
    this.#units = units;
    this.#origin = origin;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {boolean} [inBytes]
   * @returns {Data} the held units between two offsets of the stream
   */
  copy(start, end, inBytes) {
    const units = this.#range(start, end);
    return inBytes ? new Uint8Array(units) : stringOf(units);
  }

  /**
   * @param {number} offset in the stream
   * @returns {number} the held unit there
   */
  unitAt(offset) {
    return this.#units[offset - this.#origin];
  }

  /** @type {(start: number, end: number) => Uint16Array} */
  #range(start, end) {
    return this.#units.subarray(start - this.#origin, end - this.#origin);
  }
}
