// `findLast`, for one pattern and for a set alike.
import { endIn, startIn } from '../input/options.js';
import { FIRST_WINDOW_UNITS } from '../wasm/window.js';

/** @typedef {import('../input/options.js').Range} Range */

/**
 * Searches forward, in parts that double backward from the end. Each has at least as many new places
 * as it shares with the one before, so the whole stays linear.
 * @template {{ end: number }} Match
 * @param {number} length the text's
 * @param {Range} range
 * @param {number} longest the most units that a match has
 * @param {(part: Range) => Match | undefined} lastIn gives the longest of those that end last in a part
 * @returns {Match | undefined}
 */
export function findLast(length, range, longest, lastIn) {
  const start = startIn(range, length);
  let end = endIn(range, length);
  for (let size = Math.max(FIRST_WINDOW_UNITS, longest); end >= start; size *= 2) {
    const from = Math.max(end - longest + 1 - size, start);
    const match = lastIn({ start: from, end });
    // Nearer to `from`, a longer match may have been cut off.
    if (from === start || (match && match.end >= from + longest)) return match;
    end = from + longest - 1;
  }
  return undefined;
}
