// Cuts a stream into pieces: its matches, and the data between them.
import { unreadable } from '../input/errors.js';
import { copyAs, newBytes, viewAs } from '../input/kinds.js';
import { stringOf, unitAt } from '../input/units.js';
import { Joiner } from '../search/joiner.js';
import { NO_UNITS } from '../search/tail.js';
import { Scanner } from './scanner.js';

/** @typedef {import('../input/text.js').Data} Data */

/** @type {(match: any) => number} for a pattern's match or a set's */
export const startOf = (match) => (typeof match === 'number' ? match : match.start);

/** A scanner that hands over the data between its matches too. */
export class Splitter extends Scanner {
  /** @type {Data} the text at hand is this, at offset #base, and the units #held from before it */
  #chunk = '';
  #base = 0;
  #held = NO_UNITS;
  /** Everything before this offset has been handed over. */
  #done = 0;

  /**
   * @param {import('./finder.js').Finder<any>} finder one whose matches do not overlap
   * @param {boolean} [withText] whether a match comes as a replacement function gets it
   */
  constructor(finder, withText = false) {
    super(finder);
    this.withText = withText;
  }

  /** @type {Scanner['push']} */
  push(chunk, isLast) {
    this.#chunk = chunk;
    super.push(chunk, isLast);
  }

  /** After a chunk's last matches, it holds back the tail that may still become one. */
  take() {
    const { finder } = this;
    const chunk = this.#chunk;
    const end = finder.position;
    // Between two batches, the consumer may have transferred or shrunk the chunk's buffer.
    if (this.#base + chunk.length < end) throw unreadable('the rest of the chunk');
    const pieces = finder.decided > 0 ? this.#cutAt(finder.take()) : undefined;
    if (pieces && finder.decided > 0) return pieces;

    const data = this.#dataUpTo(finder.undecidedFrom(false));
    const length = end - finder.undecidedFrom(!this.withText);
    if (length > 0)
      this.#held = this.#held.extended(length, chunk.length, unitAt.bind(undefined, chunk));
    this.#chunk = '';
    this.#base = end;
    return pieces ? pieces.concat(data) : data;
  }

  /** @param {Splitter} other */
  copyFrom(other) {
    super.copyFrom(other);
    this.#chunk = '';
    this.#base = other.#base;
    this.#held = other.#held;
    this.#done = other.#done;
  }

  /** @type {(matches: any[]) => any[]} */
  #cutAt(matches) {
    const pieces = [];
    for (let k = 0; k < matches.length; k++) {
      const match = matches[k];
      const [start, end] = [startOf(match), this.finder.endOf(match, k)];
      for (const data of this.#dataUpTo(start)) pieces.push(data);
      pieces.push(
        this.withText
          ? { start, end, index: match.index ?? 0, text: this.#textOf(start, end) }
          : match,
      );
      this.#done = end;
    }
    return pieces;
  }

  /** @type {(to: number) => Data[]} what has not been handed over, in up to two pieces */
  #dataUpTo(to) {
    const from = this.#done;
    const base = this.#base;
    this.#done = to;
    if (from >= to) return [];
    if (to <= base) return [this.#heldBetween(from, to)];
    const later = viewAs(this.kind ?? 'string', this.#chunk, Math.max(from - base, 0), to - base);
    if (from >= base) return [later];
    const earlier = this.#heldBetween(from, base);
    // Strings join without a copy, which keeps a surrogate pair in one piece.
    return typeof earlier === 'string' ? [earlier + later] : [earlier, later];
  }

  /** @type {(start: number, end: number) => Data} a copy */
  #textOf(start, end) {
    const [kind, base] = [this.kind ?? 'string', this.#base];
    if (start >= base) return copyAs(kind, this.#chunk, start - base, end - base);
    const parts = new Joiner();
    parts.add(this.#heldBetween(start, Math.min(end, base)));
    parts.add(this.#chunk, 0, Math.max(end - base, 0));
    return parts.take(kind);
  }

  /** @type {(from: number, to: number) => Data} a copy */
  #heldBetween(from, to) {
    const units = this.#held.between(from - this.#base, to - this.#base);
    if (this.kind === 'string') return stringOf(units);
    const bytes = newBytes(this.kind ?? 'bytes', units.length);
    bytes.set(units);
    return bytes;
  }
}
