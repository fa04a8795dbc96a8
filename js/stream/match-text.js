// Puts a match together with its text, which is what a replacement function gets.
import { copyAs } from '../input/kinds.js';
import { partOf } from '../input/units.js';
import { Joiner } from '../search/joiner.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {{ start: number, end: number, index: number, text: Data }} MatchWithText */

/**
 * The part of a stream that is at hand: a chunk at offset `base`, and what is held from before it.
 * @typedef {object} Recent
 * @property {Data} chunk
 * @property {number} base
 * @property {Pick<import('./held.js').Held, 'copy'>} held
 * @property {import('../input/kinds.js').Kind} kind
 */

/**
 * Gives a match of either kind the same form, with its text.
 * @param {number | { index: number }} match a pattern's, or a set's
 * @param {number} start
 * @param {number} end
 * @param {Data} text one that nothing else will write
 * @returns {MatchWithText}
 */
export const matchWithText = (match, start, end, text) => ({
  start,
  end,
  index: typeof match === 'number' ? 0 : match.index,
  text,
});

/**
 * Copies a stream's text between two offsets.
 * @param {Recent} recent
 * @param {number} start
 * @param {number} end
 * @returns {Data}
 */
export function textBetween({ chunk, base, held, kind }, start, end) {
  if (start >= base) return copyAs(kind, chunk, start - base, end - base);
  const parts = new Joiner();
  parts.add(held.copy(start, Math.min(end, base), kind));
  if (end > base) parts.add(partOf(chunk, 0, end - base));
  return parts.take(kind);
}
