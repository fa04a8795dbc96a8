// Answers the C's questions about the text before a call. Only a set with mixed letters has any: see
// c/set/neighbours.h.
import { unitAt } from '../input/units.js';
import { NO_UNIT } from './letters.js';

/**
 * A call of `setSearch`.
 * @typedef {object} Call
 * @property {import('./search.js').Stretch} stretch
 * @property {number} from where in the stretch's units the call's text starts
 * @property {import('./matches.js').Matches} matches those of the calls before
 */

/** @type {Call | undefined} */
let current;

/**
 * Says which call the questions will be about.
 * @param {Call | undefined} call nothing once the search is over, so that its text is not kept alive
 */
export function answerFor(call) {
  current = call;
}

/** What the C imports, as c/set/set.h declares it. */
export const imports = {
  /** @param {number} place */
  earlierUnitAt(place) {
    const { stretch, from } = /** @type {Call} */ (current);
    if (from + place >= 0) return unitAt(stretch.units, from + place);
    const offset = stretch.base + from + place;
    return stretch.held && offset >= 0 ? stretch.held.unitAt(offset) : NO_UNIT;
  },
  /** @param {number} place */
  isInsideEarlierMatch(place) {
    const { stretch, from, matches } = /** @type {Call} */ (current);
    return matches.isInside(stretch.base + from + place) ? 1 : 0;
  },
};
