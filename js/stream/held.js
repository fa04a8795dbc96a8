import { stringOfUnits } from '../core/copy.js';

/** The last units of a stream, copied so that they keep no chunk alive. Each costs O(1), amortised. */
export class Held {
  #units = new Uint16Array(16);
  /** The stream's offset of #units[0]. */
  #origin = 0;

  /**
   * Holds the stream from offset `start` to `end`, where the chunk at `base` ends.
   * @type {(start: number, end: number, chunk: string | Uint8Array, base: number) => void}
   */
  keep(start, end, chunk, base) {
    if (start >= base) this.#origin = start;
    if (end - this.#origin > this.#units.length) {
      const kept = this.#range(start, Math.max(start, base));
      this.#units = new Uint16Array(2 * (end - start));
      this.#units.set(kept);
      this.#origin = start;
    }
    const shift = base - this.#origin;
    for (let i = Math.max(start - base, 0); i < end - base; i++) {
      this.#units[shift + i] = typeof chunk === 'string' ? chunk.charCodeAt(i) : chunk[i];
    }
  }

  /** @type {(start: number, end: number, inBytes: boolean) => string | Uint8Array} */
  copy(start, end, inBytes) {
    const units = this.#range(start, end);
    return inBytes ? new Uint8Array(units) : stringOfUnits(units);
  }

  /** @type {(start: number, end: number) => Uint16Array} */
  #range(start, end) {
    return this.#units.subarray(start - this.#origin, end - this.#origin);
  }
}
