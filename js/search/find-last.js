// `findLast`, for one pattern and for a set alike.
import { FIRST_WINDOW_UNITS } from '../wasm/instance.js';

/** @typedef {import('../input/text.js').Span} Span */

/**
 * Searches forward, in spans that double backward from the end. Each has at least as many new places
 * as it shares with the one before, so the whole stays linear.
 * @template {{ end: number }} Match
 * @param {Span} span
 * @param {number} longest the most units that a match has
 * @param {(span: Span) => Match | undefined} lastIn gives the longest of those that end last in a span
 * @returns {Match | undefined}
 */
export function findLast({ units, start, end }, longest, lastIn) {
  for (let size = Math.max(FIRST_WINDOW_UNITS, longest); end >= start; size *= 2) {
    const from = Math.max(end - longest + 1 - size, start);
    const match = lastIn({ units, start: from, end });
    // Nearer to `from`, a longer match may have been cut off.
    if (from === start || (match && match.end >= from + longest)) return match;
    end = from + longest - 1;
  }
  return undefined;
}
