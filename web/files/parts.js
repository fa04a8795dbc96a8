// One block of a file, in the form that is searched, with the way back to the file's own.
import { compile } from '../../js/index.js';
import { decode } from './encodings.js';

/**
 * @typedef {object} Place
 * @property {number} offset in bytes
 * @property {number} lines how many line ends lie before it in its part
 * @property {{ record: string, position: number }} [inRecord] counting from 1
 */

/**
 * @template {string | Uint8Array} [Units=string | Uint8Array]
 * @typedef {object} Part
 * @property {number} start the offset of its first byte
 * @property {number} end
 * @property {Units} units what is searched
 * @property {(from: number, to: number) => string} quote some of them, as the file has them
 * @property {() => number} countLines
 * @property {(index: number) => Place} locate
 * @property {(index: number) => Part} [copyFrom] where the part is good only until the next
 */

const newline = compile('\n');
const encoder = new TextEncoder();

/** @param {Uint8Array} bytes */
const asText = (bytes) => decode(bytes, 'utf-8');

/** @param {Uint8Array} bytes */
export const asHex = (bytes) =>
  Array.from(bytes, (byte) => `${byte.toString(16).padStart(2, '0')} `).join('');

/** @type {(start: number, units: Uint8Array, show?: typeof asHex) => Part} the file's own bytes */
export function bytesPart(start, units, show = asText) {
  return {
    start,
    end: start + units.length,
    units,
    quote: (from, to) => show(units.subarray(from, to)),
    countLines: () => newline.count(units),
    copyFrom: (index) => bytesPart(start + index, units.slice(index), show),
    locate: (end) => ({ offset: start + end, lines: newline.count(units, { end }) }),
  };
}

/** @type {(block: import('./text-file.js').Block) => Part<string>} */
export function textPart({ start, end, read, byteOffsetOf }) {
  const { text, plain } = read();
  return {
    start,
    end,
    units: plain,
    quote: (from, to) => text.slice(from, to),
    countLines: () => newline.count(text),
    locate: (index) => ({
      offset: byteOffsetOf(index),
      lines: newline.count(text, { end: index }),
    }),
  };
}

/** @type {(part: Part<string>, sequences: import('./fasta.js').Sequences) => Part<string>} */
export function sequencesPart(part, sequences) {
  const { units, shown, locate } = sequences.next(part.units);
  return {
    ...part,
    units,
    quote: (from, to) => shown.slice(from, to),
    locate(at) {
      const { index, ...inRecord } = locate(at);
      return { ...part.locate(index), inRecord };
    },
  };
}

/** @type {(part: Part<string>) => Part} */
export function inUtf8(part) {
  const units = encoder.encode(part.units);
  const indexOf = (/** @type {number} */ byte) => asText(units.subarray(0, byte)).length;
  return {
    ...part,
    units,
    quote: (from, to) => part.quote(indexOf(from), indexOf(to)),
    locate: (byte) => part.locate(indexOf(byte)),
  };
}
