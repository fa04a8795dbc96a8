// What is searched in a file, and what for: its text, its sequences if it is FASTA, or its bytes.
import { compile } from '../../js/index.js';
import { chunksOf } from './bytes.js';
import { clean, withoutLookAlikes } from './clean.js';
import { asSequence, isFasta, Sequences, startsLikeFasta } from './fasta.js';
import { TextFile } from './text-file.js';

/**
 * @typedef {object} FileQuery
 * @property {Blob} file
 * @property {string[]} patterns as typed
 * @property {boolean} [isHex]
 * @property {boolean} [isFasta] or nothing to work it out
 * @property {string} [encoding]
 * @property {import('../../js/api.js').Matching} [matching]
 *
 * @typedef {object} Place
 * @property {number} offset in bytes
 * @property {number} lines how many line ends lie before it in its part
 * @property {{ record: string, position: number }} [inRecord] counting from 1
 *
 * @typedef {object} Part
 * @property {number} start the offset of its first byte
 * @property {number} end
 * @property {string | Uint8Array} units what is searched
 * @property {string | Uint8Array} shown the same, as the file has it
 * @property {() => number} countLines
 * @property {(index: number) => Place} locate
 *
 * @typedef {{ summary: string, doubts: string[], isFasta?: boolean }} Reading `isFasta` is set
 *   where there is a choice
 */

const newline = compile('\n');

/** @param {string} hex */
export function parseHex(hex) {
  const groups = hex.split(/[\s,:]+/).map((group) => group.replace(/^0x|\\x/gi, ''));
  for (const group of groups) {
    const stray = group.match(/[^0-9a-f]/iu);
    if (stray) throw new Error(`“${stray[0]}” is not a hex digit. Write bytes like 89 50 4E 47.`);
    if (group.length % 2) throw new Error(`“${group}” is not whole bytes: each takes two digits.`);
  }
  return Uint8Array.from(groups.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export class RawContent {
  bytesRead = 0;
  isGzip = false;

  /** @param {FileQuery} query */
  constructor({ file, patterns }) {
    this.file = file;
    this.patterns = patterns.map(parseHex);
  }

  /** @returns {AsyncGenerator<Part>} */
  async *parts() {
    for await (const chunk of chunksOf(this.file)) {
      const [start, units] = [this.bytesRead, chunk.slice()];
      this.bytesRead += units.length;
      yield {
        start,
        end: this.bytesRead,
        units,
        shown: units,
        countLines: () => newline.count(units),
        locate: (end) => ({ offset: start + end, lines: newline.count(units, { end }) }),
      };
    }
  }

  /** @returns {Reading} */
  describe() {
    return { summary: 'Read as raw bytes.', doubts: [] };
  }
}

export class TextContent {
  /** @type {boolean | undefined} */
  #isFasta;
  #wantsFasta;
  #text;

  /** @param {FileQuery} query */
  constructor({ file, patterns, isFasta, encoding, matching }) {
    /** Final once the first part has come. */
    this.patterns = patterns.map((pattern) => withoutLookAlikes(clean(pattern)));
    const clue = { patterns: this.patterns, ignoreCase: matching?.ignoreCase };
    this.#text = new TextFile(file, encoding, clue);
    this.#wantsFasta = isFasta;
  }

  get bytesRead() {
    return this.#text.bytesRead;
  }

  get isGzip() {
    return this.#text.isGzip;
  }

  /** @returns {AsyncGenerator<Part & { units: string }>} */
  async *parts() {
    const sequences = new Sequences();
    let isFirst = true;
    for await (const { start, end, text, plain, byteOffsetOf } of this.#text.blocks()) {
      if (isFirst && startsLikeFasta(plain)) this.#isFasta = this.#wantsFasta ?? isFasta(plain);
      if (isFirst && this.#isFasta) this.patterns = this.patterns.map(asSequence);
      isFirst = false;
      /** @type {(index: number) => Place} */
      const locate = (index) => ({
        offset: byteOffsetOf(index),
        lines: newline.count(text, { end: index }),
      });
      const part = {
        start,
        end,
        units: plain,
        shown: text,
        countLines: () => newline.count(text),
        locate,
      };
      yield this.#isFasta ? sequencesOf(part, sequences) : part;
    }
    if (!isFirst) return;
    const apart = this.isGzip ? 'once it is decompressed' : 'apart from a byte order mark';
    throw new Error(`The file is empty ${apart}.`);
  }

  /** All that is searched, or its parts up to the one that passes `mostUnits`. */
  async whole(mostUnits = Infinity) {
    const parts = [];
    let length = 0;
    for await (const { units } of this.parts()) {
      length += units.length;
      if (length > mostUnits) return { text: parts.join(''), isCut: true };
      parts.push(units);
    }
    return { text: parts.join(''), isCut: false };
  }

  /** @returns {Reading} */
  describe() {
    const { summary, doubts } = this.#text.describe();
    if (this.#isFasta === undefined) return { summary, doubts };
    const how = this.#isFasta
      ? "It is FASTA: each record's sequence is searched across line ends and in either case, and the headers are not."
      : 'It starts with “>”, but is searched as plain text.';
    return { summary: `${summary} ${how}`, doubts, isFasta: this.#isFasta };
  }
}

/** @type {(part: Part & { units: string }, sequences: Sequences) => Part & { units: string }} */
function sequencesOf(part, sequences) {
  const { units, shown, locate } = sequences.next(part.units);
  /** @type {(at: number) => Place} */
  function locateInRecord(at) {
    const { index, ...inRecord } = locate(at);
    return { ...part.locate(index), inRecord };
  }
  return { ...part, units, shown, locate: locateInRecord };
}
