// The steps from a file to the text that is searched: unpack, decode, clean, and read FASTA.
import { unpacked } from './bytes.js';
import { clean, plainOf, unfinishedEnd, withoutLookAlikes } from './clean.js';
import { asSequence, isFasta, sequenceReader } from './fasta.js';
import { noteText } from './notes.js';

/**
 * @typedef {object} FileQuery
 * @property {Blob} file
 * @property {string[]} patterns as typed
 * @property {boolean} [isHex]
 * @property {boolean} [isFasta] or nothing to tell by the file's start
 * @property {string} [encoding] a label that `TextDecoder` takes
 * @property {import('../../js/api.js').Matching & { wholeWord?: boolean }} [matching]
 *
 * @typedef {object} Part a stretch of the text
 * @property {string} units what is searched
 * @property {string} shown the same, unit for unit, as the file has it
 * @property {string[]} [records] in FASTA, the name of the record that each line end starts
 *
 * @typedef {import('./notes.js').Notes} Notes
 */

// A part has at least this many, so that the first shows whether the file is FASTA.
const PART_UNITS = 1 << 14;
/** @type {Record<string, string>} UTF-8's needs no entry, since its decoder drops it */
const BYTE_ORDER_MARKS = { '255,254': 'UTF-16LE', '254,255': 'UTF-16BE' };

/** @param {Blob} file */
async function encodingOf(file) {
  const start = [];
  for await (const chunk of unpacked(file, { bytesRead: 0 })) {
    if (start.push(...chunk.subarray(0, 2 - start.length)) === 2) break;
  }
  return BYTE_ORDER_MARKS[start.join()] ?? 'UTF-8';
}

/** @type {(query: FileQuery, notes: Notes) => AsyncGenerator<string>} */
async function* cleanTextOf({ file, encoding }, notes) {
  notes.encoding = encoding || (await encodingOf(file));
  const decoder = new TextDecoder(notes.encoding);
  let text = '';
  for await (const chunk of unpacked(file, notes)) {
    text += decoder.decode(chunk, { stream: true });
    if (text.length < PART_UNITS) continue;
    const cut = unfinishedEnd(text);
    yield clean(text.slice(0, cut));
    text = text.slice(cut);
  }
  text += decoder.decode();
  if (text) yield clean(text);
}

/**
 * Reads a file as text, a part at a time.
 * @param {FileQuery} query
 * @param {Notes} notes
 * @returns {AsyncGenerator<Part>}
 */
export async function* partsOf(query, notes) {
  const sequencesIn = sequenceReader();
  let isFirst = true;
  for await (const text of cleanTextOf(query, notes)) {
    if (isFirst) notes.isFasta = query.isFasta ?? isFasta(text);
    isFirst = false;
    noteText(text, notes);
    const part = notes.isFasta ? sequencesIn(text) : { units: text, shown: text };
    yield { ...part, units: withoutLookAlikes(part.units) };
  }
  if (isFirst) throw new Error('The file is empty, so there is nothing to search.');
}

/**
 * Cleans the patterns as the file is cleaned. They are final once its first part has come.
 * @param {FileQuery} query
 * @param {Notes} notes
 * @returns {string[]}
 */
export const patternsOf = ({ patterns }, { isFasta }) =>
  patterns.map((pattern) => (isFasta ? asSequence(plainOf(pattern)) : plainOf(pattern)));

/**
 * Gives all that is searched as one string, or its parts before the one that passes `mostUnits`.
 * @param {FileQuery} query
 * @returns {Promise<{ text: string, patterns: string[], isCut: boolean, notes: Notes }>}
 */
export async function readWhole(query, mostUnits = Infinity) {
  const notes = { bytesRead: 0 };
  const parts = [];
  let length = 0;
  for await (const { units } of partsOf(query, notes)) {
    length += units.length;
    if (length > mostUnits) break;
    parts.push(units);
  }
  const patterns = patternsOf(query, notes);
  return { text: parts.join(''), patterns, isCut: length > mostUnits, notes };
}
