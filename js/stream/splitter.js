// Cuts a stream at its matches, losing nothing.
import { Held } from './held.js';

/** @template Match */
export class Splitter {
  #stream;
  #held = new Held();
  /** Everything before this offset has been handed over, as data or as a match. */
  #done = 0;

  /** @param {import('./stream.js').Stream<Match>} stream one whose matches do not overlap */
  constructor(stream) {
    this.#stream = stream;
  }

  /** @param {string | Uint8Array} chunk */
  push(chunk) {
    const stream = this.#stream;
    const base = stream.position;
    const matches = stream.push(chunk);
    const finder = /** @type {import('./stream.js').Finder<Match>} */ (stream.finder);
    const pieces = this.#cut(chunk, base, matches, stream.position - finder.undecidedUnits);
    this.#held.keep(stream.position - finder.openUnits, stream.position, chunk, base);
    return pieces;
  }

  end() {
    const stream = this.#stream;
    return stream.finder
      ? this.#cut('', stream.position, stream.end(), stream.position)
      : stream.end();
  }

  /**
   * The matches, and the data around them up to `dataEnd`.
   * @param {string | Uint8Array} chunk
   * @param {number} base its offset; what lies before it is held
   * @param {Match[]} matches
   * @param {number} dataEnd
   */
  #cut(chunk, base, matches, dataEnd) {
    const finder = /** @type {import('./stream.js').Finder<Match>} */ (this.#stream.finder);
    // A view made from these takes half the time of `subarray`.
    const { buffer, byteOffset } = /** @type {Uint8Array} */ (chunk);
    /** @type {(string | Uint8Array | Match)[]} */
    const pieces = new Array(2 * matches.length + 2);
    let count = 0;
    let from = this.#done;
    for (let k = 0; k <= matches.length; k++) {
      const to = k < matches.length ? finder.startOf(matches[k]) : dataEnd;
      if (from < to && from < base) {
        const held = this.#held.copy(from, Math.min(to, base), this.#stream.inBytes);
        // Strings join without a copy, which keeps a surrogate pair in one piece.
        pieces[count++] =
          typeof held === 'string' ? held + chunk.slice(0, Math.max(to - base, 0)) : held;
        from = typeof held === 'string' ? to : base;
      }
      if (from < to) {
        pieces[count++] =
          typeof chunk === 'string'
            ? chunk.substring(from - base, to - base)
            : new Uint8Array(buffer, byteOffset + from - base, to - from);
      }
      if (k < matches.length) {
        pieces[count++] = matches[k];
        from = finder.endOf(matches[k]);
      }
    }
    this.#done = dataEnd;
    pieces.length = count;
    return pieces;
  }
}
