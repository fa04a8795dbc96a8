// Answers the C's questions about the text before a call. Only a set with mixed letters has any: see
// c/set/neighbours.h.
import { unitAt } from '../input/units.js';
import { NO_UNIT } from './letters.js';

/**
 * The text around a call of `setSearch`, by places that count from the call's first unit.
 * @typedef {object} Call
 * @property {(place: number) => number} unitAt
 * @property {(place: number) => number} offsetOf
 * @property {import('./matches.js').Collector} matches those of the calls before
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

/**
 * Describes a call on text that needs no decoding.
 * @param {import('./search.js').SpanInContext} span
 * @param {number} from where in its units the call starts
 * @param {Call['matches']} matches
 * @returns {Call}
 */
export const callInUnits = ({ units, base, held }, from, matches) => ({
  unitAt(place) {
    if (from + place >= 0) return unitAt(units, from + place);
    const offset = base + from + place;
    return held && offset >= 0 ? held.unitAt(offset) : NO_UNIT;
  },
  offsetOf: (place) => base + from + place,
  matches,
});

/** What the C imports, as c/set/set.h declares it. */
export const imports = {
  /** @param {number} place */
  earlierUnitAt: (place) => /** @type {Call} */ (current).unitAt(place),
  /** @param {number} place */
  isInsideEarlierMatch(place) {
    const { offsetOf, matches } = /** @type {Call} */ (current);
    return matches.isInside?.(offsetOf(place)) ? 1 : 0;
  },
};
