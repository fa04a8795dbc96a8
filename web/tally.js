import { compileSet } from './package.js';

/**
 * A count for each pattern of a list. One that equals an earlier one never matches: `firsts` gives
 * the place of the one that does.
 * @typedef {{ counts: number[], firsts: number[] }} Tally
 */

/**
 * Starts a tally at zero.
 * @param {(string | Uint8Array)[]} patterns
 * @param {import('../js/api.js').Matching} [matching]
 * @returns {Tally}
 */
export function tallyFor(patterns, matching) {
  const counts = patterns.map(() => 0);
  if (patterns.length === 1) return { counts, firsts: [0] };
  const longest = compileSet(patterns, { ...matching, overlap: false });
  return { counts, firsts: patterns.map((pattern, k) => longest.find(pattern)?.index ?? k) };
}
