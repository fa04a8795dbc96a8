// Searches a stream one chunk at a time. It knows nothing of how matches are found: that is the job of a
// `Finder`.
import { unreadable } from '../input/errors.js';
import { isFixedBuffer, kindOf } from '../input/kinds.js';
import { stringOrBytes } from '../input/text.js';
import { cutNear, NO_BYTES, partOf } from '../input/units.js';

/** @typedef {import('../input/text.js').Data} Data */

const SLICE_UNITS = 1 << 17;
const MATCHES_A_SLICE = 1 << 20;

/** After each `push` or `end`, its results must be taken until its finder has no more. */
export class Scanner {
  /** @param {import('./finder.js').Finder<any>} finder */
  constructor(finder) {
    this.finder = finder;
    /** @type {import('../input/kinds.js').Kind | undefined} fixed by the first chunk */
    this.kind = undefined;
  }

  /** @type {(value: unknown) => Data} checks a chunk */
  read(value) {
    if (isFixedBuffer(value, this.kind)) return value;
    const chunk = stringOrBytes(value, 'chunk');
    this.kind ??= kindOf(value);
    const isOfStrings = this.kind === 'string';
    if (isOfStrings === (typeof chunk === 'string')) return chunk;
    throw new TypeError(`chunk must be ${isOfStrings ? 'a string' : 'bytes'}, as the first was`);
  }

  /** @type {(chunk: Data, isLast: boolean) => void} */
  push(chunk, isLast) {
    this.finder.push(chunk, isLast);
  }

  end() {
    if (this.kind) this.push(this.kind === 'string' ? '' : NO_BYTES, true);
  }

  take() {
    return this.finder.take();
  }

  /**
   * Gives the results of a chunk, or without one those of the end. It is taken in slices, and its results
   * in batches, so that they are never all held at once.
   * @param {Data} [chunk]
   * @returns {Generator<any[], void>}
   */
  *batchesOf(chunk) {
    const size = Math.min(Math.ceil(MATCHES_A_SLICE / this.finder.mostPerUnit), SLICE_UNITS);
    const length = chunk?.length ?? 0;
    let from = 0;
    do {
      if (chunk === undefined) {
        this.end();
      } else {
        // The consumer runs between slices, and may transfer or shrink the chunk's buffer.
        if (chunk.length < length) throw unreadable('the rest of the chunk');
        const to = cutNear(chunk, Math.min(from + size, length));
        this.push(partOf(chunk, from, to), false);
        from = to;
      }
      do yield this.take();
      while (this.finder.decided > 0);
    } while (from < length);
  }

  /** @param {Scanner} other which it goes on from */
  copyFrom(other) {
    this.finder.copyFrom(other.finder);
    this.kind = other.kind;
  }
}
