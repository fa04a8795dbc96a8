// Searches a stream one chunk at a time. It knows nothing of how matches are found: that is the job
// of a `Finder`.

/** @typedef {import('../input/text.js').Data} Data */

/**
 * Finds the matches in one stream.
 * @template Match
 * @typedef {object} Finder
 * @property {(chunk: Data, base: number, isLast?: boolean) => Match[]} push returns the matches that
 *   the chunk at offset `base` decides, which is all of them if it `isLast`. If it throws, nothing has
 *   changed.
 * @property {() => Match[]} end returns those that were undecided
 * @property {() => number} undecidedUnits the length of the tail that may still be part of a match
 *   not yet returned
 * @property {() => number} heldUnits how much of that tail may yet turn out to be data, counted
 *   from the end. It is less where the tail starts with a match that can only grow, whose text a
 *   splitter need not keep.
 * @property {(match: Match) => number} startOf
 * @property {(match: Match) => number} endOf
 * @property {number} mostPerUnit how many matches can end at one unit
 * @property {() => boolean} [hasMore] whether the last call returned only a batch of its matches,
 *   and kept the rest for the next
 */

/**
 * What every stream has: a position, and one kind of chunk.
 * @template Match
 */
export class Scanner {
  /** How many units have been pushed. */
  position = 0;
  /** @type {boolean | undefined} fixed by the first chunk */
  inBytes;
  #hasEnded = false;

  /** @param {Finder<Match>} finder */
  constructor(finder) {
    this.finder = finder;
  }

  /**
   * Searches the next chunk. If it throws, nothing has changed.
   * @param {Data} chunk
   * @returns {(Match | Data)[]} the matches; a splitter adds the data
   */
  push(chunk) {
    if (this.#hasEnded) throw new TypeError('push() after end(): start a new stream');
    const inBytes = typeof chunk !== 'string';
    if (this.inBytes !== undefined && this.inBytes !== inBytes) {
      throw new TypeError(`chunk must be ${this.inBytes ? 'bytes' : 'a string'}, as the first was`);
    }
    const matches = this.finder.push(chunk, this.position);
    this.inBytes = inBytes;
    this.position += chunk.length;
    return matches;
  }

  /**
   * Ends the stream.
   * @returns {(Match | Data)[]} the same, for what was undecided
   */
  end() {
    const matches = this.finder.end();
    this.#hasEnded = true;
    return matches;
  }
}
