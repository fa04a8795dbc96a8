// Answers the C's questions about the text before its window. Only a set with mixed letters has any: see
// c/set/neighbours.h.

/** @typedef {typeof import('../search/tail.js').NO_UNITS} Units */
/**
 * @typedef {object} Call
 * @property {import('../wasm/window.js').Window} window
 * @property {Units} earlier the open tail's units, and the one before them
 * @property {number} before the unit before all of the text
 * @property {import('./matches.js').MatchQueue} matches those of the calls before
 */

/** @type {Call | undefined} */
let current;

/**
 * Says which call of `setSearch` the questions will be about.
 * @type {(window: Call['window'], earlier: Units, before: number, matches: Call['matches']) => void}
 */
export function answerFor(window, earlier, before, matches) {
  current = { window, earlier, before, matches };
}

/**
 * Forgets the call, so that its text is not kept alive.
 * @param {number} read how many units it has read
 * @param {number} tailLength
 * @returns {Units} those that the next call may ask about
 */
export function stopAnswering(read, tailLength) {
  const { window, earlier } = /** @type {Call} */ (current);
  current = undefined;
  return earlier.extended(tailLength + 1, read, (place) => window.unitAt(place));
}

/** What the C imports, as c/set/set.h declares it. */
export const imports = {
  /** @param {number} place */
  earlierUnitAt(place) {
    const { earlier, before } = /** @type {Call} */ (current);
    return earlier.at(place) ?? before;
  },
  /** @param {number} place */
  isInsideEarlierMatch(place) {
    const { window, matches } = /** @type {Call} */ (current);
    return matches.isInside(window.origin + window.offsetOf(place)) ? 1 : 0;
  },
};
