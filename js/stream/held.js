// Keeps the end of a stream from one chunk to the next.
import { newBytes } from '../input/kinds.js';
import { stringOf, unitAt } from '../input/units.js';

/** @typedef {import('../input/text.js').Data} Data */

/** The last units of a stream, copied so that they keep no chunk alive. Each costs O(1), amortised. */
export class Held {
  /** One holds the units, and the other those before the last move, for `restore`. */
  #buffers = [new Uint16Array(16), new Uint16Array(16)];
  #current = 0;
  /** The stream's offset of the current buffer's first unit. */
  #origin = 0;
  #savedCurrent = 0;
  #savedOrigin = 0;

  /**
   * Holds the stream from offset `start` to the end of the chunk at offset `base`.
   * @param {number} start
   * @param {Data} chunk
   * @param {number} base
   */
  keep(start, chunk, base) {
    const end = base + chunk.length;
    if (start >= base || end - this.#origin > this.#units.length) this.#move(start, base, end);
    const [units, origin] = [this.#units, this.#origin];
    for (let i = Math.max(start - base, 0); i < chunk.length; i++) {
      units[base - origin + i] = unitAt(chunk, i);
    }
  }

  /** Notes what `restore` needs to undo the next `keep`. */
  save() {
    this.#savedCurrent = this.#current;
    this.#savedOrigin = this.#origin;
  }

  restore() {
    this.#current = this.#savedCurrent;
    this.#origin = this.#savedOrigin;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {import('../input/kinds.js').Kind} kind
   * @returns {Data} the held units between two offsets of the stream
   */
  copy(start, end, kind) {
    const units = this.#range(start, end);
    if (kind === 'string') return stringOf(units);
    const bytes = newBytes(kind, units.length);
    bytes.set(units);
    return bytes;
  }

  /**
   * @param {number} offset in the stream
   * @returns {number} the held unit there
   */
  unitAt(offset) {
    return this.#units[offset - this.#origin];
  }

  get #units() {
    return this.#buffers[this.#current];
  }

  /** @type {(start: number, base: number, end: number) => void} to the other buffer, with room to grow */
  #move(start, base, end) {
    const [other, size] = [1 - this.#current, 2 * (end - start)];
    if (this.#buffers[other].length < size) this.#buffers[other] = new Uint16Array(size);
    if (start < base) this.#buffers[other].set(this.#range(start, base));
    this.#current = other;
    this.#origin = start;
  }

  /** @type {(start: number, end: number) => Uint16Array} */
  #range(start, end) {
    return this.#units.subarray(start - this.#origin, end - this.#origin);
  }
}
