// Cuts a stream into pieces: its matches, and the data between them.
import { viewAs } from '../input/kinds.js';
import { partOf } from '../input/units.js';
import { Held } from './held.js';
import { matchWithText, textBetween } from './match-text.js';
import { Scanner } from './scanner.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('./match-text.js').Recent} Recent */

/**
 * A scanner that hands over the data between its matches too.
 * @template Match
 * @extends {Scanner<Match>}
 */
export class Splitter extends Scanner {
  #held = new Held();
  /** Everything before this offset has been handed over, as data or as a match. */
  #done = 0;
  #savedDone = 0;

  /**
   * @param {import('./scanner.js').Finder<Match>} finder one whose matches do not overlap
   * @param {boolean} [withText] whether to hand over each match as a `MatchWithText`
   */
  constructor(finder, withText = false) {
    super(finder);
    this.withText = withText;
  }

  /**
   * Cuts a chunk at its matches, and holds back the tail that may still become one.
   * @param {Match[]} matches
   * @param {Data} chunk
   * @param {import('../input/kinds.js').Kind} kind
   * @returns {(Data | Match)[]} the matches, and the data around them that is decided
   */
  resultsOf(matches, chunk, kind) {
    const { finder, position: base } = this;
    const end = base + chunk.length;
    const undecided = finder.undecidedUnits();
    if (matches.length === 0 && undecided === 0 && this.#done === base) {
      this.#done = end; // most chunks are all data
      return base < end ? [viewAs(kind, chunk, 0, chunk.length)] : [];
    }
    const pieces = this.#cut({ chunk, base, held: this.#held, kind }, matches, end - undecided);
    const kept = this.withText ? undecided : finder.heldUnits();
    if (kept > 0) this.#held.keep(end - kept, chunk, base);
    this.#done = end - undecided;
    return pieces;
  }

  save() {
    super.save();
    this.#held.save();
    this.#savedDone = this.#done;
  }

  restore() {
    super.restore();
    this.#held.restore();
    this.#done = this.#savedDone;
  }

  /** @type {(recent: Recent, matches: Match[], to: number) => (Data | Match)[]} up to offset `to` */
  #cut(recent, matches, to) {
    /** @type {any[]} */
    const pieces = [];
    let from = this.#done;
    for (let k = 0; k < matches.length; k++) {
      const match = matches[k];
      const start = this.finder.startOf(match);
      addData(pieces, recent, from, start);
      from = this.finder.endOf(match, k);
      const text = this.withText && textBetween(recent, start, from);
      pieces.push(text ? matchWithText(/** @type {any} */ (match), start, from, text) : match);
    }
    addData(pieces, recent, from, to);
    return pieces;
  }
}

/**
 * Adds the stream's units from offset `from` to `to`, if there are any.
 * @param {unknown[]} pieces
 * @param {Recent} recent
 * @param {number} from
 * @param {number} to
 */
function addData(pieces, { chunk, base, held, kind }, from, to) {
  if (from >= to) return;
  if (from >= base) {
    pieces.push(viewAs(kind, chunk, from - base, to - base));
    return;
  }
  const earlier = held.copy(from, Math.min(to, base), kind);
  if (to <= base) pieces.push(earlier);
  // Strings join without a copy, which keeps a surrogate pair in one piece.
  else if (typeof earlier === 'string') pieces.push(earlier + partOf(chunk, 0, to - base));
  else pieces.push(earlier, viewAs(kind, chunk, 0, to - base));
}
