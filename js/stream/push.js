// The four ways to search a stream, for one pattern and for a set alike. They know nothing of how
// matches are found: that is the job of a `Finder`.
import { stringOrBytes } from '../input/text.js';
import { inBatches, pump } from './pull.js';
import { Splitter } from './splitter.js';

/** @typedef {import('../input/text.js').Data} Data */

/**
 * Finds the matches in one stream. Given `most`, a call may return only that many, and keep the rest
 * for the next. Without, it returns all, or refuses if they are too many.
 * @template Match
 * @typedef {object} Finder
 * @property {(chunk: Data, base: number, most?: number) => Match[]} push returns the matches that
 *   the chunk at offset `base` decides. If it throws, nothing has changed.
 * @property {(most?: number) => Match[]} end returns those that were undecided
 * @property {() => boolean} hasMore whether it has kept any for the next call
 * @property {() => number} undecidedUnits the length of the tail that may still be part of a match
 *   not yet returned
 * @property {() => number} heldUnits the same, less a start that is sure to be inside such a match
 * @property {(match: Match) => number} startOf
 * @property {(match: Match) => number} endOf
 */

/**
 * The key of a splitter's hidden method, which gives its pieces a batch at a time. It is a string so
 * that a pattern from one copy of the package works in the stream classes of another.
 */
export const IN_BATCHES = 'kmp-wasm batches';

/**
 * Makes the methods `scanner`, `splitter`, `scan` and `split`. They are closures, which work through a
 * Proxy as private fields do not.
 * @template Match
 * @param {(splits: boolean) => (inBytes: boolean) => Finder<Match>} finders called when a stream is
 *   made, and its result at the stream's first chunk
 * @param {boolean} [scannerEnds] whether a scanner may have matches left at the end
 * @param {number} [mostPerUnit] how many of a scanner's matches can end at one unit
 * @returns {Record<'scanner' | 'splitter' | 'scan' | 'split', (source?: unknown) => any>}
 */
export function streamMethods(finders, scannerEnds = false, mostPerUnit = 1) {
  const newScanner = () => new Scanner(finders(false));
  const newSplitter = () => new Splitter(new Scanner(finders(true)));
  /** @type {(stream: Scanner<Match> | Splitter<Match>, ends: boolean) => object} */
  const publicFaceOf = (stream, ends) => ({
    push: (/** @type {unknown} */ chunk) => stream.push(stringOrBytes(chunk, 'chunk')),
    ...(ends && { end: () => stream.end() }),
  });
  return {
    scanner: () => publicFaceOf(newScanner(), scannerEnds),
    splitter() {
      const splitter = newSplitter();
      return Object.defineProperty(publicFaceOf(splitter, true), IN_BATCHES, {
        value(/** @type {import('./splitter.js').MatchWithText | undefined} */ matchWithText) {
          splitter.matchWithText = matchWithText;
          return inBatches(splitter, 1);
        },
        configurable: true,
      });
    },
    scan: (source) => pump(source, inBatches(newScanner(), mostPerUnit)),
    split: (source) => pump(source, inBatches(newSplitter(), 1)),
  };
}

/**
 * What every stream has: a position, and one kind of chunk.
 * @template Match
 */
export class Scanner {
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
   * Searches the next chunk. If it throws, nothing has changed.
   * @param {Data} chunk
   * @param {number} [most] as for a `Finder`
   * @returns {Match[]}
   */
  push(chunk, most) {
    if (this.#hasEnded) throw new TypeError('push() after end(): start a new stream');
    const inBytes = typeof chunk !== 'string';
    if (this.finder && inBytes !== this.inBytes) {
      throw new TypeError(`chunk must be ${this.inBytes ? 'bytes' : 'a string'}, as the first was`);
    }
    const finder = this.finder ?? this.#finderFor(inBytes);
    const matches = finder.push(chunk, this.position, most);
    this.finder = finder;
    this.inBytes = inBytes;
    this.position += chunk.length;
    return matches;
  }

  /**
   * Ends the stream.
   * @param {number} [most] as for a `Finder`
   * @returns {Match[]} those that were undecided
   */
  end(most) {
    const matches = this.finder?.end(most) ?? [];
    this.#hasEnded = true;
    return matches;
  }

  hasMore() {
    return this.finder?.hasMore() ?? false;
  }
}
