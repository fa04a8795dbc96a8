// KMP slowed down to one comparison a step, for showing. The view checks it against the package.

/**
 * @typedef {object} Step
 * @property {'table' | 'search'} phase the table compares the pattern with itself
 * @property {number} i the place in the upper row
 * @property {number} j the place in the pattern
 * @property {boolean} isEqual
 * @property {number} [jump] the index of the LPS entry that gives the next j
 * @property {boolean} isMatch
 * @property {number} known how many LPS entries are known after this step
 * @property {number} found how many matches are
 * @property {number} comparisons in the search, so far
 */

/** @type {(pattern: string) => { lps: number[], steps: Step[] }} */
function traceTable(pattern) {
  const lps = [0];
  /** @type {Step[]} */
  const steps = [];
  for (let i = 1, j = 0; i < pattern.length; ) {
    const isEqual = pattern[i] === pattern[j];
    const jump = !isEqual && j > 0 ? j - 1 : undefined;
    if (jump === undefined) lps.push(isEqual ? j + 1 : 0);
    const counts = { known: lps.length, found: 0, comparisons: 0 };
    steps.push({ phase: 'table', i, j, isEqual, jump, isMatch: false, ...counts });
    j = jump === undefined ? lps[i++] : lps[jump];
  }
  return { lps, steps };
}

/**
 * Records every comparison of building the table and of searching.
 * @param {string} pattern
 * @param {string} text
 * @returns {{ lps: number[], matches: number[], steps: Step[] }}
 */
export function trace(pattern, text) {
  const { lps, steps } = traceTable(pattern);
  const matches = [];
  for (let i = 0, j = 0, comparisons = 1; i < text.length; comparisons++) {
    const isEqual = text[i] === pattern[j];
    const isMatch = isEqual && j === pattern.length - 1;
    if (isMatch) matches.push(i - j);
    const fallsBack = !isEqual && j > 0;
    const jump = fallsBack ? j - 1 : isMatch ? j : undefined;
    const counts = { known: lps.length, found: matches.length, comparisons };
    steps.push({ phase: 'search', i, j, isEqual, jump, isMatch, ...counts });
    if (!fallsBack) i++;
    if (jump !== undefined) j = lps[jump];
    else if (isEqual) j++;
  }
  return { lps, matches, steps };
}

/**
 * A naive search's comparisons, one by one: it tries each start in turn, from the pattern's first unit.
 * @param {string} pattern
 * @param {string} text
 * @returns {{ i: number, j: number, isEqual: boolean }[]}
 */
export function traceNaive(pattern, text) {
  const steps = [];
  for (let start = 0; start + pattern.length <= text.length; start++) {
    for (let j = 0, isEqual = true; isEqual && j < pattern.length; j++) {
      isEqual = pattern[j] === text[start + j];
      steps.push({ i: start + j, j, isEqual });
    }
  }
  return steps;
}
