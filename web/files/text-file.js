// Reads a file of any size as clean text: decompressed, decoded and cut into blocks.
import { isPlainAscii } from './ascii.js';
import { chunksOf, Unread } from './bytes.js';
import { clean, withLineFeeds, withoutLookAlikes } from './clean.js';
import { ENCODINGS, isValid } from './encodings.js';
import { refusePacked } from './formats.js';
import {
  ASCII_SO_FAR,
  byteOrderMark,
  chooseByContent,
  chooseByStart,
  chooseCodePage,
  isAscii,
} from './guess.js';
import { gunzip } from './gzip.js';
import { CHARACTER_BYTES, Span } from './span.js';

/**
 * @typedef {object} Block
 * @property {number} start its first byte's offset in the file, once decompressed
 * @property {number} end
 * @property {Uint8Array} [ascii] its bytes, where they are its text as they stand. They and
 *   `read` are good until the next block.
 * @property {() => { text: string, plain: string }} read its text, with and without look-alikes
 * @property {(index: number) => number} byteOffsetOf
 */

// Finding a match's byte offset costs two more decodings of its block.
const BLOCK_BYTES = 1 << 16;
const SAMPLE_BYTES = 1 << 20;

export class TextFile {
  /** @type {import('./guess.js').Choice} */
  choice = { encoding: 'utf-8', reason: 'it is empty', isGuess: false, isOpen: true };
  isGzip = false;
  /** How much of the file itself has been read. */
  bytesRead = 0;
  hasZeros = false;
  /** @type {number | undefined} the start of the first block that is invalid in its encoding */
  damagedFrom;

  /**
   * @param {Blob} file
   * @param {string} [encoding] a key of ENCODINGS, or nothing to work it out
   * @param {import('./guess.js').Clue} clue
   */
  constructor(file, encoding, clue = { patterns: [] }) {
    this.file = file;
    this.wanted = encoding;
    this.clue = clue;
  }

  /** @returns {AsyncGenerator<Block>} */
  async *blocks() {
    const { file } = this;
    this.isGzip = `${new Uint8Array(await file.slice(0, 3).arrayBuffer())}` === '31,139,8';
    const noteProgress = (/** @type {number} */ offset) => {
      this.bytesRead = offset;
    };
    const unread = new Unread(this.isGzip ? gunzip(chunksOf(file)) : chunksOf(file));
    try {
      unread.drop(this.#begin((await unread.fill(BLOCK_BYTES)).subarray(0, BLOCK_BYTES)));
      /** @type {number[]} */
      let shift = [];
      while ((await unread.fill(BLOCK_BYTES + CHARACTER_BYTES)).length > 0) {
        const rest = new Span(unread.bytes, this.choice.encoding, shift);
        const isLast = rest.bytes.length <= BLOCK_BYTES;
        const cut = isLast ? rest.bytes.length : (rest.nearestCut(BLOCK_BYTES, -1) ?? BLOCK_BYTES);
        const shiftAtCut = rest.part(cut).shift;
        const block = await this.#blockOf(rest.part(0, cut), unread);
        if (!block) continue;
        shift = shiftAtCut;
        unread.drop(cut);
        if (!this.isGzip) noteProgress(block.end);
        yield block;
      }
      noteProgress(file.size);
    } finally {
      await unread.close();
    }
  }

  /** @type {(first: Uint8Array) => number} how many of the first bytes are a byte order mark */
  #begin(first) {
    refusePacked(first, this.isGzip);
    this.choice = this.wanted
      ? { encoding: this.wanted, reason: 'you chose it', isGuess: false }
      : (chooseByStart(first) ?? this.choice);
    const mark = byteOrderMark(first);
    return mark?.encoding === this.choice.encoding ? mark.length : 0;
  }

  /**
   * @param {Span} view of the first unread bytes
   * @param {Unread} unread
   * @returns {Promise<Block | undefined>} nothing if it shows another encoding, to be cut by its rules
   */
  async #blockOf(view, unread) {
    const { bytes, encoding } = view;
    const [start, end] = [unread.start, unread.start + bytes.length];
    if (encoding === 'utf-8' && isPlainAscii(bytes)) {
      if (this.choice.isOpen) this.choice = ASCII_SO_FAR;
      const read = (text = view.decode()) => ({ text, plain: text });
      return { start, end, ascii: bytes, read, byteOffsetOf: (index) => start + index };
    }

    const span = new Span(bytes.slice(), encoding, view.shift);
    const decoded = span.decode();
    if (this.choice.isOpen) {
      this.choice =
        chooseByContent(bytes, decoded) ??
        chooseCodePage((await unread.fill(SAMPLE_BYTES)).subarray(0, SAMPLE_BYTES), this.clue);
      if (this.choice.encoding !== encoding) return undefined;
    }
    this.hasZeros ||= decoded.includes('\0');
    const mayBeDamaged = this.damagedFrom === undefined && decoded.includes('\ufffd');
    if (mayBeDamaged && !isValid(span.whole(), encoding)) this.damagedFrom = start;
    const hasOnlyAscii = encoding === 'utf-8' && isAscii(span.bytes, decoded);
    const text = hasOnlyAscii ? withLineFeeds(decoded) : clean(decoded);
    const read = () => ({ text, plain: hasOnlyAscii ? text : withoutLookAlikes(text) });
    return { start, end, read, byteOffsetOf: (index) => start + span.byteOffsetOf(index) };
  }

  /** How the file has been read so far, and each reason to doubt it, as sentences. */
  describe() {
    const { encoding, reason, isGuess, rivals = [] } = this.choice;
    const name = ENCODINGS[encoding];
    const doubts = [];
    if (isGuess) doubts.push('That is a guess. If letters look wrong, choose another encoding.');
    if (rivals.length > 0) {
      const names = rivals.map((rival) => ENCODINGS[rival]).join(', ');
      doubts[0] += ` The pattern can also be written in ${names}.`;
    }
    if (this.damagedFrom !== undefined) {
      doubts.push(
        `Some bytes at or after offset ${this.damagedFrom} are not valid ${name}, so text there may be missed. It may be damaged, or in another encoding.`,
      );
    }
    if (this.hasZeros) {
      doubts.push('It holds zero bytes, so it may be binary, compressed or in another encoding.');
    }
    const gzip = this.isGzip ? ' It is gzip, so offsets count in the decompressed data.' : '';
    return { summary: `Read as ${name}: ${reason}.${gzip}`, doubts };
  }
}
