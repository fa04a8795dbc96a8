// A stretch of a file in the form that is searched, with the way back to the file's own.
import { compile } from '../package.js';
import { withoutLookAlikes } from './clean.js';

/**
 * @typedef {object} Part
 * @property {number} start the offset of its first byte
 * @property {number} end
 * @property {string | Uint8Array} units what is searched
 * @property {boolean} [standsAlone] no match or context crosses its ends
 * @property {(from: number, to: number) => string} textOf some units, as the file has them
 * @property {(index: number) => number} linesBefore how many line ends lie before a unit
 * @property {(index: number) => { offset: number, record?: string, position?: number }} locate
 * @property {(index: number) => Part} [copyFrom] where the part is good only until the next
 */

export const lf = compile('\n');

/** @param {number} byte */
const asHex = (byte) => `${byte.toString(16).padStart(2, '0')} `;

/**
 * Makes a part of the file's own bytes, which are shown in hex.
 * @param {number} start
 * @param {Uint8Array} units
 * @returns {Part}
 */
export const rawPart = (start, units) => ({
  start,
  end: start + units.length,
  units,
  textOf: (from, to) => Array.from(units.subarray(from, to), asHex).join(''),
  linesBefore: (end) => lf.count(units, { end }),
  locate: (index) => ({ offset: start + index }),
  copyFrom: (index) => rawPart(start + index, units.slice(index)),
});

/**
 * Makes a part of a span's cleaned text.
 * @param {import('./span.js').Span} span
 * @returns {Part & { units: string }}
 */
export function textPart(span) {
  span.keep();
  const { start, bytes, text } = span;
  return {
    start,
    end: start + bytes.length,
    units: withoutLookAlikes(text),
    textOf: (from, to) => text.slice(from, to),
    linesBefore: (end) => lf.count(text, { end }),
    locate: (index) => ({ offset: span.offsetOf(index) }),
  };
}
