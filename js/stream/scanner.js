// Searches a stream one chunk at a time. It knows nothing of how matches are found: that is the job
// of a `Finder`.

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../input/kinds.js').Kind} Kind */

/**
 * Finds the matches in one stream.
 * @template Match
 * @typedef {object} Finder
 * @property {(chunk: Data, base: number, isLast?: boolean) => Match[]} push returns the matches that
 *   the chunk at offset `base` decides, which is all of them if it `isLast`
 * @property {() => Match[]} end returns those that were undecided
 * @property {() => void} save
 * @property {() => void} restore undoes all since the last `save`, even a call that threw
 * @property {() => number} undecidedUnits the length of the tail that may still be part of a match
 *   not yet returned
 * @property {() => number} heldUnits how much of that tail may yet turn out to be data, counted
 *   from the end. It is less where the tail starts with a match that can only grow, whose text a
 *   splitter need not keep.
 * @property {(match: Match) => number} startOf
 * @property {(match: Match, k: number) => number} endOf given its place among the last call's too
 * @property {number} mostPerUnit how many matches can end at one unit
 * @property {() => boolean} [hasMore] whether the last call returned only a batch of its matches,
 *   and kept the rest for the next
 */

/**
 * What every stream has: a position, and one kind of chunk. A call that throws changes nothing.
 * @template Match
 */
export class Scanner {
  /** How many units have been pushed. */
  position = 0;
  /** @type {Kind | undefined} fixed by the first chunk */
  kind;
  #hasEnded = false;
  /** Whether a call threw. Near the stack's end even an assignment can, so it is cleared last. */
  #isUnfinished = false;
  /** @type {{ position: number, kind: Kind | undefined, hasEnded: boolean }} */
  #saved = { position: 0, kind: undefined, hasEnded: false };

  /** @param {Finder<Match>} finder */
  constructor(finder) {
    this.finder = finder;
  }

  /**
   * Searches the next chunk.
   * @param {Data} chunk
   * @param {Kind} chunkKind
   * @returns {(Match | Data)[]} the matches; a splitter adds the data
   */
  push(chunk, chunkKind) {
    this.#begin();
    if (this.#hasEnded) throw new TypeError('push() after end(): start a new stream');
    const kind = this.kind ?? chunkKind;
    if ((kind === 'string') !== (chunkKind === 'string')) {
      throw new TypeError(
        `chunk must be ${kind === 'string' ? 'a string' : 'bytes'}, as the first was`,
      );
    }
    const results = this.resultsOf(this.finder.push(chunk, this.position), chunk, kind);
    this.kind = kind;
    this.position += chunk.length;
    this.#isUnfinished = false;
    return results;
  }

  /**
   * Ends the stream.
   * @returns {(Match | Data)[]} the same, for what was undecided
   */
  end() {
    this.#begin();
    const results = this.resultsOf(this.finder.end(), '', this.kind ?? 'string');
    this.#hasEnded = true;
    this.#isUnfinished = false;
    return results;
  }

  /**
   * Makes a call's results of the matches in the chunk at `position`.
   * @param {Match[]} matches
   * @param {Data} _chunk
   * @param {Kind} _kind
   * @returns {(Match | Data)[]}
   */
  resultsOf(matches, _chunk, _kind) {
    return matches;
  }

  /** Notes all that a call may change. */
  save() {
    this.#saved.position = this.position;
    this.#saved.kind = this.kind;
    this.#saved.hasEnded = this.#hasEnded;
    this.finder.save();
  }

  /** Goes back to that. */
  restore() {
    ({ position: this.position, kind: this.kind, hasEnded: this.#hasEnded } = this.#saved);
    this.finder.restore();
  }

  /** A call that threw is undone here, since a `catch` might have had no stack left to do it. */
  #begin() {
    if (this.#isUnfinished) this.restore();
    else this.save();
    this.#isUnfinished = true;
  }
}
