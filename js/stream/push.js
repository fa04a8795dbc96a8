// Streams that are fed a chunk at a time. They know nothing of how matches are found.
import { stringOrBytes } from '../input/text.js';
import { stringOf, unitAt } from '../input/units.js';
import { inBatches, pump } from './pull.js';

/** @typedef {import('../input/text.js').Data} Data */

/**
 * Finds the matches in one stream. Given `most`, a call may give only that many, and keep the rest for
 * the next. Without, it gives all, or refuses if they are too many.
 * @template Match
 * @typedef {object} Finder
 * @property {(chunk: Data, base: number, length: number, most?: number) => Match[]} push gives the
 *   matches that the chunk at offset `base` decides. If it throws, nothing has changed.
 * @property {(most?: number) => Match[]} end gives those that were undecided
 * @property {boolean} hasMore whether it has kept any for the next call
 * @property {number} openUnits the length of the tail that may still hold data or begin a match
 * @property {number} undecidedUnits the same, or more where it starts inside a match not yet given
 * @property {(match: Match) => number} startOf
 * @property {(match: Match) => number} endOf
 */

/**
 * Makes the piece that stands for a match, whose text lies in `held` and in the chunk at `base`.
 * @typedef {(match: any, start: number, end: number, chunk: Data, base: number, held: Held) => any} MatchWithText
 */

/** On a splitter, the way to its pieces a batch at a time. Any copy of the package knows it. */
export const IN_BATCHES = 'kmp-wasm batches';

/**
 * The four ways to search a stream. They are closures, which work through a Proxy as private fields
 * do not.
 * @template Match
 * @param {(splits: boolean) => (inBytes: boolean) => Finder<Match>} finders
 * @param {boolean} scannerEnds whether a scanner may have matches left at the end
 * @param {number} mostPerUnit how many matches of a scanner can end at one unit
 * @returns {Record<'scanner' | 'splitter' | 'scan' | 'split', (source?: unknown) => any>}
 */
export function streamMethods(finders, scannerEnds, mostPerUnit) {
  const scanner = () => new Scanner(finders(false));
  const splitter = () => new Splitter(new Scanner(finders(true)));
  /** @type {(stream: Scanner<Match> | Splitter<Match>, ends: boolean) => object} */
  const publish = (stream, ends) => ({
    push: (/** @type {unknown} */ chunk) => stream.push(stringOrBytes(chunk, 'chunk')),
    ...(ends && { end: () => stream.end() }),
  });
  return {
    scanner: () => publish(scanner(), scannerEnds),
    splitter() {
      const stream = splitter();
      return Object.defineProperty(publish(stream, true), IN_BATCHES, {
        value(/** @type {MatchWithText | undefined} */ matchWithText) {
          stream.matchWithText = matchWithText;
          return inBatches(stream, 1);
        },
        configurable: true,
      });
    },
    scan: (source) => pump(source, inBatches(scanner(), mostPerUnit)),
    split: (source) => pump(source, inBatches(splitter(), 1)),
  };
}

/**
 * What every stream has: a position, and one kind of chunk.
 * @template Match
 */
class Scanner {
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
   * @param {Data} chunk
   * @param {number} [most]
   */
  push(chunk, most) {
    if (this.#hasEnded) throw new TypeError('push() after end(): start a new stream');
    const inBytes = typeof chunk !== 'string';
    if (this.finder && inBytes !== this.inBytes) {
      throw new TypeError(`chunk must be ${this.inBytes ? 'bytes' : 'a string'}, as the first was`);
    }
    const finder = this.finder ?? this.#finderFor(inBytes);
    const { length } = chunk;
    const matches = finder.push(chunk, this.position, length, most);
    this.finder = finder;
    this.inBytes = inBytes;
    this.position += length;
    return matches;
  }

  /** @param {number} [most] */
  end(most) {
    const matches = this.finder?.end(most) ?? [];
    this.#hasEnded = true;
    return matches;
  }

  get hasMore() {
    return this.finder?.hasMore ?? false;
  }
}

/**
 * Cuts a stream at its matches, losing nothing.
 * @template Match
 */
class Splitter {
  /** @type {MatchWithText | undefined} */
  matchWithText;
  #scanner;
  #held = new Held();
  /** Everything before this offset has been handed over, as data or as a match. */
  #done = 0;

  /** @param {Scanner<Match>} scanner one whose matches do not overlap */
  constructor(scanner) {
    this.#scanner = scanner;
  }

  /** @type {(chunk: Data, most?: number) => (Data | Match)[]} */
  push(chunk, most) {
    const scanner = this.#scanner;
    const base = scanner.position;
    const matches = scanner.push(chunk, most);
    const { openUnits, undecidedUnits } = /** @type {Finder<Match>} */ (scanner.finder);
    const end = scanner.position;
    if (matches.length === 0 && undecidedUnits === 0 && this.#done === base) {
      this.#done = end; // most chunks are all data
      return base < end ? [chunk] : [];
    }
    const pieces = this.#cut(chunk, base, matches, end - undecidedUnits);
    const kept = this.matchWithText ? undecidedUnits : openUnits;
    if (kept > 0) this.#held.keep(end - kept, end, chunk, base);
    return pieces;
  }

  /** @param {number} [most] */
  end(most) {
    const scanner = this.#scanner;
    const matches = scanner.end(most);
    const { position, finder } = scanner;
    return this.#cut(
      '',
      position,
      matches,
      position - (finder?.hasMore ? finder.undecidedUnits : 0),
    );
  }

  get hasMore() {
    return this.#scanner.hasMore;
  }

  /**
   * The matches, and the data around them up to `dataEnd`.
   * @param {Data} chunk
   * @param {number} base its offset; what lies before it is held
   * @param {Match[]} matches
   * @param {number} dataEnd
   * @returns {(Data | Match)[]}
   */
  #cut(chunk, base, matches, dataEnd) {
    let from = this.#done;
    this.#done = dataEnd;
    const { finder, inBytes } = this.#scanner;
    const { buffer, byteOffset } = /** @type {Uint8Array} */ (chunk);
    const pieces = [];
    for (let k = 0; finder && k <= matches.length; k++) {
      const to = k < matches.length ? finder.startOf(matches[k]) : dataEnd;
      if (from < to && from < base) {
        const held = this.#held.copy(from, Math.min(to, base), inBytes);
        // Strings join without a copy, which keeps a surrogate pair in one piece.
        pieces.push(
          typeof held === 'string' ? held + chunk.slice(0, Math.max(to - base, 0)) : held,
        );
        from = inBytes ? base : to;
      }
      if (from < to) {
        pieces.push(
          typeof chunk === 'string'
            ? chunk.substring(from - base, to - base)
            : new Uint8Array(buffer, byteOffset + from - base, to - from), // twice as fast as `subarray`
        );
      }
      if (k < matches.length) {
        from = finder.endOf(matches[k]);
        pieces.push(
          this.matchWithText?.(matches[k], to, from, chunk, base, this.#held) ?? matches[k],
        );
      }
    }
    return pieces;
  }
}

/** The last units of a stream, copied so that they keep no chunk alive. Each costs O(1), amortised. */
class Held {
  #units = new Uint16Array(16);
  /** The stream's offset of #units[0]. */
  #origin = 0;

  /**
   * Holds the stream from offset `start` to `end`, where the chunk at `base` ends.
   * @type {(start: number, end: number, chunk: Data, base: number) => void}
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
      this.#units[shift + i] = unitAt(chunk, i);
    }
  }

  /** @type {(start: number, end: number, inBytes: boolean) => Data} */
  copy(start, end, inBytes) {
    const units = this.#range(start, end);
    return inBytes ? new Uint8Array(units) : stringOf(units);
  }

  /** @type {(start: number, end: number) => Uint16Array} */
  #range(start, end) {
    return this.#units.subarray(start - this.#origin, end - this.#origin);
  }
}
