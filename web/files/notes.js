// What reading learns about a file, and how that is told.
import { endOf, startOf, withSymbols } from '../characters.js';
import { grouped } from '../format.js';
import { compile } from '../package.js';

/**
 * @typedef {object} Notes
 * @property {number} bytesRead of the file itself
 * @property {boolean} [isGzip]
 * @property {number} [ignoredFrom] where other bytes follow the end of the gzip
 * @property {string} [encoding] none for raw bytes
 * @property {boolean} [isFasta] set where there is a choice
 * @property {number} [lineEnds] how many have been read, up to the first invalid line
 * @property {number} [invalidLine] the first that has U+FFFD or a zero
 * @property {string} [sample] a line as it was read
 *
 * @typedef {{ summary: string, warning: string, sample: string, isFasta?: boolean }} Reading
 */

const SAMPLE_REACH = 40;
const BEYOND_ASCII = /[\x80-\uffff]/;
const lineEnd = compile('\n');

/**
 * Looks at the next stretch of decoded text.
 * @param {string} text
 * @param {Notes} notes
 */
export function noteText(text, notes) {
  if (notes.invalidLine === undefined) {
    // A decoder gives U+FFFD for bytes that it cannot read, and no text has a zero.
    const end = Math.min(
      ...['\ufffd', '\0'].map((sign) => text.indexOf(sign)).filter((at) => at >= 0),
    );
    notes.lineEnds = (notes.lineEnds ?? 0) + lineEnd.count(text, { end });
    if (end < text.length) notes.invalidLine = notes.lineEnds + 1;
  }
  // A wrong encoding shows beyond ASCII, so the first such line takes the place of the first of all.
  if (BEYOND_ASCII.test(notes.sample ?? '')) return;
  const telling = text.search(BEYOND_ASCII);
  if (telling >= 0) notes.sample = lineAround(text, telling);
  else notes.sample ||= lineAround(text, Math.max(text.search(/\S/), 0));
}

/** @type {(text: string, at: number) => string} */
const lineAround = (text, at) =>
  endOf(text.slice(0, at), SAMPLE_REACH).replace(/^.*\n/s, '') +
  startOf(text.slice(at), 2 * SAMPLE_REACH).replace(/\n.*/s, '');

/** @type {(...sentences: unknown[]) => string} of those that apply */
const paragraph = (...sentences) => sentences.filter(Boolean).join(' ');

/**
 * Puts the notes on a file into sentences.
 * @param {Notes} notes
 * @returns {Reading}
 */
export function describe({ isGzip, ignoredFrom, encoding, isFasta, invalidLine, sample = '' }) {
  const summary = paragraph(
    `Read as ${encoding ?? 'raw bytes'}${isGzip ? ', after unpacking its gzip' : ''}.`,
    isFasta &&
      "It is FASTA: each record's sequence is searched across line ends and in either case, and the headers are not.",
    isFasta === false && 'It is searched as plain text, not as FASTA.',
  );
  const warning = paragraph(
    invalidLine &&
      `From line ${grouped(invalidLine)} on, the file is not valid text in ${encoding}, so the count may be too low. Choose its encoding, or unpack the file if it is packed.`,
    ignoredFrom &&
      `The gzip ends at byte ${grouped(ignoredFrom)}, and the bytes after it are not searched.`,
  );
  return { summary, warning, sample: withSymbols(sample), isFasta };
}
