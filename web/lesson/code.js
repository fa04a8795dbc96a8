// The algorithm as the lesson shows it, and the line that each step ends on.

/** @typedef {'agree' | 'match' | 'fall back' | 'move on'} Outcome */

/** @type {Record<'table' | 'search', [line: string, outcome?: Outcome][]>} */
export const LISTINGS = {
  table: [
    ['let i = 1, j = 0; lps[0] = 0;'],
    ['while (i < pattern.length) {'],
    ['  if (pattern[i] === pattern[j]) {'],
    ['    lps[i++] = ++j;', 'agree'],
    ['  } else if (j > 0) {'],
    ['    j = lps[j - 1];', 'fall back'],
    ['  } else {'],
    ['    lps[i++] = 0;', 'move on'],
    ['  }'],
    ['}'],
  ],
  search: [
    ['let i = 0, j = 0;'],
    ['while (i < text.length) {'],
    ['  if (text[i] === pattern[j]) {'],
    ['    i++; j++;', 'agree'],
    ['    if (j === pattern.length) {'],
    ['      found.push(i - j);', 'match'],
    ['      j = lps[j - 1];', 'match'],
    ['    }'],
    ['  } else if (j > 0) {'],
    ['    j = lps[j - 1];', 'fall back'],
    ['  } else i++;', 'move on'],
    ['}'],
  ],
};

/**
 * Names what a step does, to find its line in the listing.
 * @param {import('./trace.js').Step} step
 * @returns {Outcome}
 */
export function outcomeOf({ isEqual, isMatch, j }) {
  if (isEqual) return isMatch ? 'match' : 'agree';
  return j > 0 ? 'fall back' : 'move on';
}
