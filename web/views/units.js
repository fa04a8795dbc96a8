// Shows code units, some of which are invisible and some only half a character.
import { element } from './dom.js';

export const PAIR_NOTE =
  'A JavaScript string is counted in 16-bit units. An emoji does not fit in one, so it takes two, and is compared half by half.';

/**
 * Tells whether units k and k + 1 are one character.
 * @param {string} units
 * @param {number} k
 * @returns {boolean}
 */
export const startsPair = (units, k) => (units.codePointAt(k) ?? 0) > 0xffff;

/**
 * Tells whether a text has a character of two units.
 * @param {string} units
 * @returns {boolean}
 */
export const hasPair = (units) => /[\ud800-\udbff][\udc00-\udfff]/.test(units);

/**
 * Writes one code unit in a form that can be seen alone.
 * @param {string} unit
 * @returns {string}
 */
export function glyphOf(unit) {
  const named = { ' ': '␣', '\n': '↵', '\t': '⇥' }[unit];
  const hex = unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return named ?? (/[\p{C}\p{M}\p{Z}]/u.test(unit) ? hex : unit);
}

/**
 * Names unit k, for use in a sentence.
 * @param {string} units
 * @param {number} k
 * @returns {string}
 */
export function nameOf(units, k) {
  if (startsPair(units, k))
    return `the first half of ${units.slice(k, k + 2)} (${glyphOf(units[k])})`;
  if (startsPair(units, k - 1))
    return `the second half of ${units.slice(k - 1, k + 1)} (${glyphOf(units[k])})`;
  return `“${glyphOf(units[k])}”`;
}

/**
 * A cell for each unit. A character of two units is drawn across both of its cells.
 * @param {string} tag
 * @param {string} units
 * @returns {HTMLElement[]}
 */
export function unitCells(tag, units) {
  return units.split('').map((unit, k) => {
    if (startsPair(units, k))
      return element(tag, 'unit first-half', element('span', 'pair', units.slice(k, k + 2)));
    if (startsPair(units, k - 1)) return element(tag, 'unit second-half');
    return element(
      tag,
      glyphOf(unit).length > 1 ? 'unit code' : 'unit',
      glyphOf(unit).replace(/^(..)(..)$/, '$1\n$2'),
    );
  });
}
