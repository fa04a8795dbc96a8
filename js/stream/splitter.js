// Cuts a stream into pieces: its matches, and the data between them.
import { partOf, stringOf, unitAt } from '../input/units.js';

/** @typedef {import('../input/text.js').Data} Data */

/**
 * Makes the piece that stands for a match. Its text lies in `held` and in the chunk at offset `base`.
 * @typedef {(match: any, start: number, end: number, chunk: Data, base: number, held: Held) => any} MatchWithText
 */

/**
 * Wraps a scanner, and hands over the data between its matches too.
 * @template Match
 */
export class Splitter {
  /** @type {MatchWithText | undefined} set where the matches' text is wanted */
  matchWithText;
  #scanner;
  #held = new Held();
  /** Everything before this offset has been handed over, as data or as a match. */
  #done = 0;

  /** @param {import('./push.js').Scanner<Match>} scanner one whose matches do not overlap */
  constructor(scanner) {
    this.#scanner = scanner;
  }

  /**
   * Cuts the next chunk, and holds back the tail that may still become a match.
   * @param {Data} chunk
   * @param {number} [most] as for a `Finder`
   * @returns {(Data | Match)[]}
   */
  push(chunk, most) {
    const base = this.#scanner.position;
    const matches = this.#scanner.push(chunk, most);
    const finder = /** @type {import('./push.js').Finder<Match>} */ (this.#scanner.finder);
    const end = base + chunk.length;
    if (matches.length === 0 && finder.undecidedUnits() === 0 && this.#done === base) {
      this.#done = end; // most chunks are all data
      return base < end ? [chunk] : [];
    }
    const pieces = this.#cut(chunk, base, matches, end - finder.undecidedUnits());
    const kept = this.matchWithText ? finder.undecidedUnits() : finder.heldUnits();
    if (kept > 0) this.#held.keep(end - kept, chunk, base);
    return pieces;
  }

  /**
   * Ends the stream.
   * @param {number} [most] as for a `Finder`
   * @returns {(Data | Match)[]} the pieces of what was held back
   */
  end(most) {
    const matches = this.#scanner.end(most);
    const { position, finder } = this.#scanner;
    const undecided = finder?.hasMore() ? finder.undecidedUnits() : 0;
    return this.#cut('', position, matches, position - undecided);
  }

  hasMore() {
    return this.#scanner.hasMore();
  }

  /**
   * @param {Data} chunk
   * @param {number} base its offset; what lies before it is held
   * @param {Match[]} matches
   * @param {number} dataEnd
   * @returns {(Data | Match)[]} the matches, and the data around them up to `dataEnd`
   */
  #cut(chunk, base, matches, dataEnd) {
    const finder = /** @type {import('./push.js').Finder<Match>} */ (this.#scanner.finder);
    /** @type {(Data | Match)[]} */
    const pieces = [];
    let from = this.#done;
    for (const match of matches) {
      const start = finder.startOf(match);
      this.#addData(pieces, from, start, chunk, base);
      from = finder.endOf(match);
      pieces.push(this.matchWithText?.(match, start, from, chunk, base, this.#held) ?? match);
    }
    this.#addData(pieces, from, dataEnd, chunk, base);
    this.#done = dataEnd;
    return pieces;
  }

  /**
   * Adds the stream's units from offset `from` to `to`, if there are any.
   * @param {(Data | Match)[]} pieces
   * @param {number} from
   * @param {number} to
   * @param {Data} chunk
   * @param {number} base
   */
  #addData(pieces, from, to, chunk, base) {
    if (from >= to) return;
    if (from >= base) {
      pieces.push(partOf(chunk, from - base, to - base));
      return;
    }
    const held = this.#held.copy(from, Math.min(to, base), this.#scanner.inBytes);
    if (to <= base) pieces.push(held);
    // Strings join without a copy, which keeps a surrogate pair in one piece.
    else if (typeof held === 'string') pieces.push(held + partOf(chunk, 0, to - base));
    else pieces.push(held, partOf(chunk, 0, to - base));
  }
}

/** The last units of a stream, copied so that they keep no chunk alive. Each costs O(1), amortised. */
class Held {
  #units = new Uint16Array(16);
  /** The stream's offset of #units[0]. */
  #origin = 0;

  /**
   * Holds the stream from offset `start` to the end of the chunk at offset `base`.
   * @param {number} start
   * @param {Data} chunk
   * @param {number} base
   */
  keep(start, chunk, base) {
    const end = base + chunk.length;
    if (start >= base) this.#origin = start;
    if (end - this.#origin > this.#units.length) {
      const kept = this.#range(start, Math.max(start, base));
      this.#units = new Uint16Array(2 * (end - start));
      this.#units.set(kept);
      this.#origin = start;
    }
    for (let i = Math.max(start - base, 0); i < chunk.length; i++) {
      this.#units[base - this.#origin + i] = unitAt(chunk, i);
    }
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {boolean} inBytes
   * @returns {Data} the held units between two offsets of the stream
   */
  copy(start, end, inBytes) {
    const units = this.#range(start, end);
    return inBytes ? new Uint8Array(units) : stringOf(units);
  }

  /** @type {(start: number, end: number) => Uint16Array} */
  #range(start, end) {
    return this.#units.subarray(start - this.#origin, end - this.#origin);
  }
}
