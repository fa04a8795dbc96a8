// The steps from a file to what is searched in it: unpack, decode and clean.
import { cannotLoad } from '../load.js';
import { withBytesAsIs } from './as-is.js'; // shortcut
import { chunksOf } from './bytes.js';
import { plainOf } from './clean.js';
import { spansOf } from './decode.js';
import { asSequence, isFasta, sequenceReader } from './fasta.js';
import { caveatOn } from './formats.js';
import { describe, noteSample } from './notes.js';
import { rawPart, textPart } from './parts.js';

/**
 * @typedef {object} FileQuery
 * @property {Blob} file
 * @property {string[]} patterns as typed
 * @property {boolean} [isHex]
 * @property {boolean} [isFasta] or nothing to work it out
 * @property {string} [encoding] likewise
 * @property {import('../../js/api.js').Matching & { wholeWord?: boolean }} [matching]
 *
 * @typedef {import('./notes.js').Notes} Notes
 * @typedef {AsyncGenerator<import('./parts.js').Part>} Parts
 */

/**
 * Cleans the patterns as the file is cleaned. They are final once its first part has come.
 * @param {FileQuery} query
 * @param {Notes} notes
 * @returns {string[]}
 */
export const patternsOf = ({ patterns }, { isFasta }) =>
  patterns.map((pattern) => (isFasta ? asSequence(plainOf(pattern)) : plainOf(pattern)));

/**
 * Reads a file as its own bytes, for a hex pattern.
 * @param {FileQuery} query
 * @param {Notes} notes
 * @returns {Parts}
 */
export async function* rawParts({ file }, notes) {
  for await (const chunk of chunksOf(file, notes)) {
    yield rawPart(notes.bytesRead - chunk.length, chunk);
  }
}

/**
 * Reads a file's bytes, and decompresses them if they are gzip.
 * @param {Blob} file
 * @param {Notes} notes
 * @returns {Promise<AsyncGenerator<Uint8Array<ArrayBuffer>>>} each is good until the next is asked for
 */
export async function unpacked(file, notes) {
  notes.isGzip = new Uint8Array(await file.slice(0, 3).arrayBuffer()).join() === '31,139,8';
  const chunks = chunksOf(file, notes);
  return notes.isGzip
    ? (await import('./gzip.js').catch(cannotLoad)).gunzip(chunks, notes)
    : chunks;
}

/**
 * Reads a file as cleaned text, a part at a time.
 * @param {FileQuery} query
 * @param {Notes} notes
 * @param {boolean} [onlyStrings]
 * @returns {Parts}
 */
export async function* textParts(query, notes, onlyStrings) {
  const chunks = await unpacked(query.file, notes);
  const sequencesOf = sequenceReader();
  /** @type {(span: import('./span.js').Span) => import('./parts.js').Part} */
  let partOf = (span) => {
    notes.hasZeros ||= span.text.includes('\0');
    if (notes.damagedFrom === undefined && !span.isValid()) notes.damagedFrom = span.start;
    return notes.isFasta ? sequencesOf(textPart(span)) : textPart(span);
  };
  if (!onlyStrings) partOf = withBytesAsIs(partOf, query, notes); // shortcut
  let isFirst = true;
  for await (const span of spansOf(chunks, query, notes)) {
    if (isFirst) {
      notes.isFasta = query.isFasta ?? isFasta(span.text);
      notes.caveat = caveatOn(span.text);
    }
    isFirst = false;
    noteSample(span, notes);
    notes.hasLoneCr ||= span.hasLoneCr();
    yield partOf(span);
  }
  if (!isFirst) return;
  const apart = notes.isGzip ? 'once it is decompressed' : 'apart from a byte order mark';
  throw new Error(`The file is empty ${apart}.`);
}

/**
 * All that is searched, as one string, or its parts before the one that passes `mostUnits`.
 * @param {FileQuery} query
 * @returns {Promise<{ text: string, patterns: string[], isCut: boolean, reading: import('./notes.js').Reading }>}
 */
export async function readWhole(query, mostUnits = Infinity) {
  const notes = { bytesRead: 0 };
  const parts = [];
  let length = 0;
  for await (const { units } of textParts(query, notes, true)) {
    length += units.length;
    if (length > mostUnits) break;
    parts.push(units);
  }
  const [text, patterns] = [parts.join(''), patternsOf(query, notes)];
  return { text, patterns, isCut: length > mostUnits, reading: describe(notes) };
}
