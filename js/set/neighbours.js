// A whole word depends on the characters beside the range that is searched. A `Cursor` (c/set/set.h) takes
// two units from each side as one number, with the nearer in its low half.
import { endIn, startIn } from '../input/options.js';
import { unitAt } from '../input/units.js';
import { fitToCharacters } from '../search/utf8-window.js';

/** @typedef {import('../input/options.js').Range & { before?: number, after?: number }} Range */

/** @type {(nearer: number, further: number) => number} */
const packed = (nearer, further) => nearer | (further << 16);

// Where there is no text, these stand in. Neither makes a pair with a unit of the text.
const [NO_UNIT_BEFORE, NO_UNIT_AFTER] = [0xdc00, 0xd800];
export const NOTHING_BEFORE = packed(NO_UNIT_BEFORE, NO_UNIT_BEFORE);
export const NOTHING_AFTER = packed(NO_UNIT_AFTER, NO_UNIT_AFTER);

/**
 * Adds its neighbours to a range. In UTF-8, it also fits the range to whole characters.
 * @param {import('./automaton.js').Automaton} automaton
 * @param {import('../input/units.js').Units} units
 * @param {Range} range
 * @returns {Range}
 */
export function withNeighbours({ decodes, pool }, units, range) {
  if (decodes) {
    const { start, end, before, after } = fitToCharacters(pool.instance, units, range);
    return {
      start,
      end,
      before: before && packed(before.last, before.first),
      after: after && packed(after.first, after.last),
    };
  }
  const [start, end] = [startIn(range, units.length), endIn(range, units.length)];
  const at = (/** @type {number} */ i) =>
    i < 0 ? NO_UNIT_BEFORE : i < units.length ? unitAt(units, i) : NO_UNIT_AFTER;
  return {
    start,
    end,
    before: packed(at(start - 1), at(start - 2)),
    after: packed(at(end), at(end + 1)),
  };
}
