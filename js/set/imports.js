// Answers the C's questions: whether a character of two units is a word character and, only for a set with
// mixed letters (c/set/neighbours.h), about the text before its window.

/** @typedef {typeof import('../search/tail.js').NO_UNITS} Units */
/**
 * @typedef {object} Call
 * @property {import('../wasm/window.js').Window} window
 * @property {Units} earlier the open tail's units, and the two before them
 * @property {import('./matches.js').MatchQueue} matches those of the calls before
 */

/** @type {Call | undefined} */
let current;

/** @type {import('./letters.js').WordTable | undefined} */
let currentWords;

/** @type {(words: typeof currentWords) => void} says whose word characters the C will ask about */
export function answerWith(words) {
  currentWords = words;
}

/** @type {(call: Call) => void} says which call of `setSearch` it will ask about */
export function answerFor(call) {
  current = call;
}

/**
 * Forgets the call.
 * @param {number} read how many units it has read
 * @param {number} tailLength
 * @param {number} toUnfolded how many bytes from the window its text is kept as it was
 * @returns {Units} those that the next call may ask about
 */
export function stopAnswering(read, tailLength, toUnfolded) {
  const { window, earlier } = /** @type {Call} */ (current);
  current = undefined;
  const shift = window.width === 2 ? toUnfolded / 2 : 0;
  return earlier.extended(tailLength + 2, read, (place) => window.unitAt(shift + place));
}

/** What the C imports, as c/set/set.h declares it. */
export const imports = {
  /** @param {number} codePoint */
  isWordCharacter: (codePoint) => (currentWords?.isWord(String.fromCodePoint(codePoint)) ? 1 : 0),
  /** @param {number} place */
  earlierUnitAt: (place) => /** @type {Call} */ (current).earlier.at(place),
  /** @param {number} place */
  isInsideEarlierMatch(place) {
    const { window, matches } = /** @type {Call} */ (current);
    return matches.isInside(window.origin + window.offsetOf(place)) ? 1 : 0;
  },
};
