// What is searched in a file, and what for: its text, its sequences if it is FASTA, or its bytes.
import { chunksOf } from './bytes.js';
import { clean, withoutLookAlikes } from './clean.js';
import { asSequence, isFasta, Sequences, startsLikeFasta } from './fasta.js';
import { asHex, bytesPart, inUtf8, sequencesPart, textPart } from './parts.js';
import { TextFile } from './text-file.js';

/**
 * @typedef {object} FileQuery
 * @property {Blob} file
 * @property {string[]} patterns as typed
 * @property {boolean} [isHex]
 * @property {boolean} [isFasta] or nothing to work it out
 * @property {string} [encoding]
 * @property {import('../../js/api.js').Matching & { wholeWord?: boolean }} [matching]
 *
 * @typedef {{ summary: string, doubts: string[], isFasta?: boolean }} Reading `isFasta` is set
 *   where there is a choice
 */

/** @typedef {import('./parts.js').Part} Part */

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

  sought() {
    return this.patterns;
  }

  /** @returns {AsyncGenerator<Part>} */
  async *parts() {
    for await (const chunk of chunksOf(this.file)) {
      const part = bytesPart(this.bytesRead, chunk, asHex);
      this.bytesRead = part.end;
      yield part;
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
    /** Bytes are searched fastest, but only strings have words, and cases beyond ASCII. */
    this.inBytes = !matching?.ignoreCase && !matching?.wholeWord;
  }

  get bytesRead() {
    return this.#text.bytesRead;
  }

  get isGzip() {
    return this.#text.isGzip;
  }

  /** The patterns, in the form of the parts. */
  sought() {
    return this.patterns.map((pattern) =>
      this.inBytes ? new TextEncoder().encode(pattern) : pattern,
    );
  }

  /** @returns {AsyncGenerator<Part>} */
  async *parts(inBytes = this.inBytes) {
    const sequences = new Sequences();
    let isFirst = true;
    for await (const block of this.#text.blocks()) {
      if (isFirst) this.#begin(block.read().plain);
      isFirst = false;
      if (inBytes && block.ascii && !this.#isFasta) {
        yield bytesPart(block.start, block.ascii);
      } else {
        const part = this.#isFasta ? sequencesPart(textPart(block), sequences) : textPart(block);
        yield inBytes ? inUtf8(part) : part;
      }
    }
    if (!isFirst) return;
    const apart = this.isGzip ? 'once it is decompressed' : 'apart from a byte order mark';
    throw new Error(`The file is empty ${apart}.`);
  }

  /** @param {string} start */
  #begin(start) {
    if (startsLikeFasta(start)) this.#isFasta = this.#wantsFasta ?? isFasta(start);
    if (this.#isFasta) this.patterns = this.patterns.map(asSequence);
  }

  /** All that is searched, or its parts up to the one that passes `mostUnits`. */
  async whole(mostUnits = Infinity) {
    const parts = [];
    let length = 0;
    for await (const { units } of this.parts(false)) {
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
