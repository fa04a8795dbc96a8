// Cuts a stream into pieces: its matches, and the data between them.
import { partOf } from '../input/units.js';
import { Held } from './held.js';
import { quote, textBetween } from './quote.js';
import { Scanner } from './scanner.js';

/** @typedef {import('../input/text.js').Data} Data */

/**
 * A scanner that hands over the data between its matches too.
 * @template Match
 * @extends {Scanner<Match>}
 */
export class Splitter extends Scanner {
  #held = new Held();
  /** Everything before this offset has been handed over, as data or as a match. */
  #done = 0;

  /**
   * @param {import('./scanner.js').Finder<Match>} finder one whose matches do not overlap
   * @param {boolean} [quotes] whether to hand over each match as a `Quote`, with its text
   */
  constructor(finder, quotes = false) {
    super(finder);
    this.quotes = quotes;
  }

  /**
   * Cuts the next chunk, and holds back the tail that may still become a match.
   * @param {Data} chunk
   * @returns {(Data | Match)[]}
   */
  push(chunk) {
    const { finder, position: base } = this;
    const matches = /** @type {Match[]} */ (super.push(chunk));
    if (matches.length === 0 && finder.undecidedUnits() === 0 && this.#done === base) {
      this.#done = this.position; // most chunks are all data
      return base < this.position ? [chunk] : [];
    }
    const pieces = this.#cut(chunk, base, matches);
    const kept = this.quotes ? finder.undecidedUnits() : finder.heldUnits();
    if (kept > 0) this.#held.keep(this.position - kept, chunk, base);
    return pieces;
  }

  /**
   * Ends the stream.
   * @returns {(Data | Match)[]} the pieces of what was held back
   */
  end() {
    return this.#cut('', this.position, /** @type {Match[]} */ (super.end()));
  }

  /**
   * @param {Data} chunk
   * @param {number} base its offset; what lies before it is held
   * @param {Match[]} matches
   * @returns {(Data | Match)[]} the matches, and the data around them that is decided
   */
  #cut(chunk, base, matches) {
    /** @type {(Data | Match)[]} */
    const pieces = [];
    let from = this.#done;
    for (const match of matches) {
      const start = this.finder.startOf(match);
      this.#addData(pieces, from, start, chunk, base);
      from = this.finder.endOf(match);
      pieces.push(this.quotes ? this.#quote(match, start, from, chunk, base) : match);
    }
    this.#done = this.position - this.finder.undecidedUnits();
    this.#addData(pieces, from, this.#done, chunk, base);
    return pieces;
  }

  /** @type {(match: any, start: number, end: number, chunk: Data, base: number) => any} */
  #quote(match, start, end, chunk, base) {
    const recent = { chunk, base, held: this.#held, inBytes: this.inBytes === true };
    return quote(match, start, end, textBetween(recent, start, end));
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
    const held = this.#held.copy(from, Math.min(to, base), this.inBytes);
    if (to <= base) pieces.push(held);
    // Strings join without a copy, which keeps a surrogate pair in one piece.
    else if (typeof held === 'string') pieces.push(held + partOf(chunk, 0, to - base));
    else pieces.push(held, partOf(chunk, 0, to - base));
  }
}
