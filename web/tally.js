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

/**
 * Gives the places of the patterns whose lack of matches calls for an explanation. Beside others
 * that match, or where a switch explains the lack, that is only one beyond ASCII, which a wrong
 * encoding could hide.
 * @param {string[]} patterns
 * @param {Tally} tally
 * @param {boolean} [isExplained] by a switch
 * @returns {number[]}
 */
export function missingIn(patterns, { counts, firsts }, isExplained = false) {
  const takesAscii = !isExplained && !counts.some(Boolean);
  return [...patterns.keys()].filter(
    (k) => counts[k] === 0 && firsts[k] === k && (takesAscii || /\P{ASCII}/u.test(patterns[k])),
  );
}
