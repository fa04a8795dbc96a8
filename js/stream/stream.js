// What every stream has, however its matches are found: a position, and one kind of chunk.

/**
 * Finds the matches in one stream.
 * @template Match
 * @typedef {object} Finder
 * @property {(chunk: string | Uint8Array, base: number, length: number) => Match[]} push gives the
 *   matches that the chunk at offset `base` decides. If it throws, nothing has changed.
 * @property {() => Match[]} end gives those that were undecided
 * @property {number} openUnits the length of the longest tail that may still grow into a match
 * @property {number} undecidedUnits the same, or more where a match has begun that can only grow
 * @property {(match: Match) => number} startOf
 * @property {(match: Match) => number} endOf
 */

/** @template Match */
export class Stream {
  /** How many units have been pushed. */
  position = 0;
  /** @type {Finder<Match> | undefined} fixed, like `inBytes`, by the first chunk */
  finder;
  inBytes = false;
  #hasEnded = false;
  #finderFor;

  /** @param {(inBytes: boolean) => Finder<Match>} finderFor */
  constructor(finderFor) {
    this.#finderFor = finderFor;
  }

  /**
   * If it throws, nothing has changed.
   * @param {string | Uint8Array} chunk
   */
  push(chunk) {
    if (this.#hasEnded) throw new TypeError('push() after end(): start a new stream');
    const inBytes = typeof chunk !== 'string';
    if (this.finder && inBytes !== this.inBytes) {
      throw new TypeError(`chunk must be ${this.inBytes ? 'bytes' : 'a string'}, as the first was`);
    }
    const finder = this.finder ?? this.#finderFor(inBytes);
    const { length } = chunk; // once: another thread may grow a shared buffer
    const matches = finder.push(chunk, this.position, length);
    this.finder = finder;
    this.inBytes = inBytes;
    this.position += length;
    return matches;
  }

  end() {
    this.#hasEnded = true;
    return this.finder?.end() ?? [];
  }
}
