// Where nothing is found, one of the page's switches may be why.
import { matchCount } from './format.js';

/** @typedef {import('../js/api.js').Matching & { wholeWord?: boolean }} Matching */

/**
 * Lists the options that one switch would make less strict, each with a way to say what they find.
 * @param {Matching} matching
 * @returns {{ matching: Matching, say: (count: number) => string }[]}
 */
export function looserThan(matching) {
  const { wholeWord, ...inWordsToo } = matching;
  /** @type {(change: string, matching: Matching) => ReturnType<typeof looserThan>} */
  const offer = (change, matching) => [
    { matching, say: (count) => `${change}, it would find ${matchCount(count)}.` },
  ];
  return [
    ...(matching.ignoreCase ? [] : offer('With “Ignore case”', { ...matching, ignoreCase: true })),
    ...(wholeWord ? offer('Without “Whole words”', inWordsToo) : []),
  ];
}
