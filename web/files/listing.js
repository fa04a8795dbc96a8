// Gives matches their places and surroundings.
import { characterCount, endOf, startOf, withSymbols } from '../characters.js';
import { compile } from '../package.js';

/**
 * @typedef {import('../../js/api.js').Match} Match
 * @typedef {{ line: number, column: number }} Place each counts from 1
 * @typedef {Partial<Place> & { record?: string, offset?: number, index: number, before: string,
 *   match: string, after: string }} Listed in FASTA, its column is its position in its record
 */

const CONTEXT_UNITS = 40;
const MATCH_UNITS = 160;
const CONTEXT_BYTES = 8;
const MATCH_BYTES = 32;
const lineEnd = compile('\n');

/** @type {(place: Place, text: string) => Place} where a text that starts there ends */
function placeAfter({ line, column }, text) {
  const lastLine = text.slice(lineEnd.findLast(text) + 1);
  const lineEnds = lineEnd.count(text);
  return { line: line + lineEnds, column: (lineEnds > 0 ? 1 : column) + characterCount(lastLine) };
}

/** Lists the matches in a text, of which it keeps only what it may still show. */
export class TextListing {
  /** @type {Match[]} those whose context has not all been read */
  #waiting = [];
  #text = '';
  // Where that text starts, and in FASTA the names of its lines.
  #offset = 0;
  #place = { line: 1, column: 1 };
  #records = [''];
  #keptUnits;

  /** @param {number} longest the longest pattern's length */
  constructor(longest) {
    // A list's match may come late, since it waits for a longer one behind it.
    this.#keptUnits = 2 * (longest + CONTEXT_UNITS + 1);
  }

  /**
   * @param {Match[]} matches
   * @param {import('./text.js').Part} [part] the one that they were found with, or none at the end
   * @returns {Listed[]} those that are now complete
   */
  add(matches, part) {
    this.#text += part?.shown ?? '';
    this.#records = this.#records.concat(part?.records ?? []);
    const last = part ? this.#offset + this.#text.length - CONTEXT_UNITS : Infinity;
    const all = [...this.#waiting, ...matches];
    const listed = all.filter(({ end }) => end <= last).map((match) => this.#listed(match));
    this.#waiting = all.slice(listed.length);
    this.#drop(startOf(this.#text, Math.max(this.#text.length - this.#keptUnits, 0)));
    return listed;
  }

  /** @type {(match: Match) => Listed} */
  #listed({ start, end, index }) {
    const [from, to] = [start - this.#offset, end - this.#offset];
    const [before, match] = [this.#text.slice(0, from), this.#text.slice(from, to)];
    const place = placeAfter(this.#place, before);
    return {
      ...place,
      record: withSymbols(this.#records[place.line - this.#place.line] ?? ''),
      index,
      before: withSymbols(endOf(before, CONTEXT_UNITS).replace(/^.*\n/s, '')),
      match: withSymbols(match.length > MATCH_UNITS ? `${startOf(match, MATCH_UNITS)}…` : match),
      after: withSymbols(startOf(this.#text.slice(to), CONTEXT_UNITS).replace(/\n.*/s, '')),
    };
  }

  /** @param {string} start of the text */
  #drop(start) {
    const place = placeAfter(this.#place, start);
    this.#records = this.#records.slice(place.line - this.#place.line);
    this.#place = place;
    this.#offset += start.length;
    this.#text = this.#text.slice(start.length);
  }
}

/**
 * Lists a match of a hex pattern, whose surroundings it reads from the file again.
 * @param {Blob} file
 * @param {Match} match
 * @returns {Promise<Listed>}
 */
export async function listedInHex(file, { start, end, index }) {
  const from = Math.max(start - CONTEXT_BYTES, 0);
  const bytes = new Uint8Array(await file.slice(from, end + CONTEXT_BYTES).arrayBuffer());
  /** @type {(first: number, last: number) => string} */
  const hexOf = (first, last) =>
    Array.from(
      bytes.subarray(first - from, last - from),
      (byte) => `${byte.toString(16).padStart(2, '0')} `,
    ).join('');
  const match =
    end - start > MATCH_BYTES ? `${hexOf(start, start + MATCH_BYTES)}…` : hexOf(start, end);
  return { offset: start, index, before: hexOf(from, start), match, after: hexOf(end, Infinity) };
}
