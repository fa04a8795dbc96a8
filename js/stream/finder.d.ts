import type { Data } from '../input/text.js';

/**
 * Finds the matches in a text that comes in chunks. A pattern and a set each have one, and nothing that
 * is built on it knows how matches are found.
 */
export interface Finder<Match> {
  /** How many units have been pushed. */
  readonly position: number;
  /** Searches the next chunk. The last one decides every match. */
  push(chunk: Data, isLast: boolean): void;
  /** How many matches are decided, and not yet taken. */
  readonly decided: number;
  /** Hands over the decided matches, or a batch of them. */
  take(): Match[];
  /**
   * Once all are taken, the offset from which the text may still be part of a match. With `pastSure`, it
   * passes the text that an undecided match is sure to cover.
   */
  undecidedFrom(pastSure: boolean): number;
  /** `k` is its place among those that were taken last. */
  endOf(match: Match, k: number): number;
  /** How many matches can end at one unit. */
  readonly mostPerUnit: number;
  /** Goes on from where another of the same use is. That one stays as it was, whatever this one does. */
  copyFrom(other: object): void;
}

/** What a finder is for. */
export interface Use {
  /** Its matches must not overlap. */
  cuts?: boolean;
  /** It has no limit on matches, since they are taken in batches. */
  batches?: boolean;
  /** What takes the place of its matches, which bears on a set's rule for overlaps. */
  replacement?: unknown;
}

// biome-ignore lint/suspicious/noExplicitAny: a match is an offset or an object
export type NewFinder = (use: Use) => Finder<any>;
