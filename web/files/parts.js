// A stretch of a file in the form that is searched, with the way back to the file's own.
import { compile } from '../../js/index.js';
import { clean, withoutLookAlikes } from './clean.js';
import { decode } from './encodings.js';

/**
 * @typedef {object} Part
 * @property {number} start the offset of its first byte
 * @property {number} end
 * @property {string | Uint8Array} units what is searched
 * @property {boolean} [standsAlone] no match crosses its ends
 * @property {(from: number, to: number) => string} quote some units, as the file has them
 * @property {(index: number) => number} linesBefore how many line ends lie before a unit
 * @property {(index: number) => { offset: number, record?: string, position?: number }} locate
 * @property {(index: number) => Part} [copyFrom] where the part is good only until the next
 */

const [lf, cr, crLf] = ['\n', '\r', '\r\n'].map((lineEnd) => compile(lineEnd));

/** @type {(start: number, units: Uint8Array, isHex?: boolean) => Part} the file's own bytes */
export const bytesPart = (start, units, isHex) => ({
  start,
  end: start + units.length,
  units,
  standsAlone: !isHex,
  quote: (from, to) =>
    isHex
      ? Array.from(
          units.subarray(from, to),
          (byte) => `${byte.toString(16).padStart(2, '0')} `,
        ).join('')
      : clean(decode(units.subarray(from, to), 'utf-8')),
  linesBefore: (end) =>
    lf.count(units, { end }) + (isHex ? 0 : cr.count(units, { end }) - crLf.count(units, { end })),
  locate: (index) => ({ offset: start + index }),
  copyFrom: (index) => bytesPart(start + index, units.slice(index), isHex),
});

/** @type {(span: import('./span.js').Span) => Part & { units: string }} */
export function textPart(span) {
  span.keep();
  const { start, bytes, text } = span;
  return {
    start,
    end: start + bytes.length,
    units: withoutLookAlikes(text),
    quote: (from, to) => text.slice(from, to),
    linesBefore: (end) => lf.count(text, { end }),
    locate: (index) => ({ offset: span.offsetOf(index) }),
  };
}
