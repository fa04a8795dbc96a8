import type {
  Bytes,
  Chunk,
  ChunkOf,
  DataOf,
  Limit,
  Match,
  Matching,
  OutputOf,
  Range,
  Replacement,
  Source,
  Splitter,
  Text,
} from './api.js';

export interface SetMatching extends Omit<Matching, 'overlap'> {
  /**
   * - `true`, the default: every occurrence, by `end` and then by `start`.
   * - `false`: the leftmost, and of those the longest; then the same after it.
   * - `'merge'`: occurrences that overlap join into one, with its leftmost-longest's `index`.
   */
  overlap?: boolean | 'merge' | undefined;
  /**
   * Whether an occurrence counts only with no letter, mark, digit or `_` next to it, in any
   * script. A RegExp says which characters make up words instead, as in `/[\w-]/`. `overlap`
   * chooses among the occurrences that count. Bytes are read as UTF-8, and the patterns must be
   * strings. Default `false`.
   */
  wholeWord?: boolean | RegExp | undefined;
  /**
   * Two characters are equal where this returns the same string for both. It is asked about each
   * character once, so reuse one function for many sets. It cannot go with `ignoreCase` or
   * `ignoreAsciiCase`. Bytes are read as UTF-8, and the patterns must be strings.
   * @example compileSet(['ılık'], { fold: (character) => character.toLocaleLowerCase('tr') });
   */
  fold?: ((character: string) => string) | undefined;
}

/** Finds matches in chunks as they arrive. It keeps no chunk. */
export interface SetScanner {
  /** @returns the matches that this chunk decides, with offsets from the start of the stream */
  push(chunk: Chunk): Match[];
  /** Ends the stream, and hands over the matches that more text could have changed. */
  end(): Match[];
}

/** Patterns from {@link compileSet}. It serves any number of searches and streams at once. */
export interface PatternSet {
  /** @throws {RangeError} past 2^23 matches; use `count` or `scanner` */
  findAll(text: Text, options?: Range & Limit): Match[];
  /** The first match of `findAll`. Costs the distance to where it is decided. */
  find(text: Text, options?: Range): Match | undefined;
  /**
   * The occurrence that ends last, and the longest of those, whatever `overlap` is. Costs the distance
   * from the end.
   */
  findLast(text: Text, options?: Range): Match | undefined;
  /** How many matches there are, without building them. */
  count(text: Text, options?: Range): number;
  /**
   * Replaces every match. A replacement is literal, and is not searched again. Strings and prepared
   * text give a string, and bytes give new bytes. Under the default `overlap`, occurrences that
   * overlap are replaced as one, so nothing of either is left.
   * @throws {TypeError} for a function, if two occurrences could overlap and `overlap` is neither
   *   `false` nor `'merge'`
   * @example compileSet(['cat']).replaceAll('a cat', ({ text }) => text.toUpperCase()); // 'a CAT'
   */
  replaceAll<Input extends Text>(text: Input, replacement: Replacement<Input>): OutputOf<Input>;
  /** Starts a search that you feed yourself. */
  scanner(): SetScanner;
  /** Starts a split that you feed yourself. It takes `overlap: true` as `false`. */
  splitter<Input extends Chunk = Chunk>(): Splitter<Input, Match>;
  /** Every match in a source, which is read on demand and cancelled on `break`. */
  scan(source: Source): AsyncIterable<Match>;
  /** The pieces of a source, which is read on demand and cancelled on `break`. */
  split<From extends Source>(source: From): AsyncIterable<DataOf<ChunkOf<From>> | Match>;
}

/**
 * Makes a set that finds many patterns in one pass. The list is copied, and needs no freeing.
 * @throws {TypeError} if `patterns` is one string, or anything else but a list of strings or bytes
 * @throws {RangeError} for an empty pattern, or past 2^24 units in all
 * @example compileSet(['cat', 'dog']).find('hot dog'); // { start: 4, end: 7, index: 1 }
 */
export function compileSet(patterns: Iterable<string | Bytes>, options?: SetMatching): PatternSet;
