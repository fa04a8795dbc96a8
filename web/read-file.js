// Reads a file of any size as clean text: decoded, with LF line ends and composed accents.
import {
  byteOrderMark,
  chooseByContent,
  chooseByStart,
  decode,
  ENCODINGS,
  isValid,
} from './encodings.js';

/**
 * @typedef {object} Block
 * @property {number} start its first byte's offset in the file
 * @property {Uint8Array} bytes
 * @property {string} encoding
 * @property {string} text
 */

const READ_BYTES = 1 << 22;
// Finding a match's byte offset costs one more decoding of its block.
const BLOCK_BYTES = 1 << 16;
const CHARACTER_BYTES = 4; // at most
// A longer run with nowhere to cut is not text, and is cut anyway.
const LONGEST_CLUSTER_BYTES = 256;

/** @param {string} text */
export function clean(text) {
  return (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).normalize('NFC');
}

/**
 * Whether the bytes before and after `at` clean up to the same apart as together.
 * @type {(bytes: Uint8Array, at: number, encoding: string) => boolean}
 */
function canCut(bytes, at, encoding) {
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  if (at % width !== 0) return false;
  if (encoding === 'utf-8' && bytes[at] >> 6 === 0b10) return false;
  if (width === 2 && bytes[encoding === 'utf-16le' ? at + 1 : at] >> 2 === 0b110111) return false;
  const next = decode(bytes.subarray(at, at + CHARACTER_BYTES), encoding);
  if (next[0] === '\n') return decode(bytes.subarray(at - width, at), encoding) !== '\r';
  return !/^[\p{M}\u1160-\u11ff]/u.test(next); // accents, and Hangul's vowels and finals
}

/**
 * The nearest place to cut from `at` on, going in `direction`, that is inside the bytes.
 * @type {(bytes: Uint8Array, at: number, direction: number, encoding: string) => number | undefined}
 */
function nearestCut(bytes, at, direction, encoding) {
  for (let k = 0; k < LONGEST_CLUSTER_BYTES && at > 0 && at < bytes.length; k++, at += direction) {
    if (canCut(bytes, at, encoding)) return at;
  }
  return undefined;
}

/**
 * The offset in the file of the character at `index` in a block's text, found by halving.
 * @type {(block: Block, index: number) => number}
 */
export function byteOffsetOf({ start, bytes, encoding }, index) {
  for (;;) {
    const middle = Math.ceil(bytes.length / 2);
    const cut = nearestCut(bytes, middle, -1, encoding) ?? nearestCut(bytes, middle, 1, encoding);
    if (cut === undefined) return start;
    const { length } = clean(decode(bytes.subarray(0, cut), encoding));
    if (index < length) {
      bytes = bytes.subarray(0, cut);
    } else {
      [start, bytes, index] = [start + cut, bytes.subarray(cut), index - length];
    }
  }
}

/** @type {(file: Blob, start: number, length: number) => Promise<Uint8Array>} */
async function readBytes(file, start, length) {
  return new Uint8Array(await file.slice(start, start + length).arrayBuffer());
}

/**
 * The file's bytes, in blocks whose length the caller may choose.
 * @param {Blob} file
 * @param {number} start
 * @param {(bytes: Uint8Array) => number | undefined} cutNear called with a little over a block
 */
export async function* byteBlocks(file, start = 0, cutNear = () => undefined) {
  // Reads overlap, so that a block that starts in one also ends in it.
  const readAt = (/** @type {number} */ base) =>
    readBytes(file, base, READ_BYTES + BLOCK_BYTES + CHARACTER_BYTES);
  let reading = readAt(0);
  for (let base = 0; start < file.size; base += READ_BYTES) {
    const read = await reading;
    reading = readAt(base + READ_BYTES); // while this one is searched
    reading.catch(() => {}); // it fails where it is awaited, if it ever is
    while (start < Math.min(base + READ_BYTES, file.size)) {
      const unread = read.subarray(start - base);
      if (unread.length === 0) throw new Error('The file became shorter while it was read.');
      const length = unread.length > BLOCK_BYTES ? (cutNear(unread) ?? BLOCK_BYTES) : unread.length;
      yield { start, bytes: unread.subarray(0, length) };
      start += length;
    }
  }
}

export class TextFile {
  /** @type {import('./encodings.js').Choice} */
  choice = { encoding: 'utf-8', reason: 'it is empty', isGuess: false, isOpen: true };
  hasZeros = false;
  /** @type {number | undefined} the start of the first block that is invalid in its encoding */
  damagedFrom;

  /**
   * @param {Blob} file
   * @param {string} [encoding] a key of ENCODINGS, or nothing to work it out
   */
  constructor(file, encoding) {
    this.file = file;
    this.wanted = encoding;
  }

  /** @returns {AsyncGenerator<Block>} */
  async *blocks() {
    const first = await readBytes(this.file, 0, BLOCK_BYTES);
    this.choice = this.wanted
      ? { encoding: this.wanted, reason: 'you chose it', isGuess: false }
      : (chooseByStart(first) ?? this.choice);
    const mark = byteOrderMark(first);
    const from = mark?.encoding === this.choice.encoding ? mark.length : 0;
    const cut = (/** @type {Uint8Array} */ bytes) =>
      nearestCut(bytes, BLOCK_BYTES, -1, this.choice.encoding);
    for await (const { start, bytes } of byteBlocks(this.file, from, cut)) {
      const text = this.#decode(start, bytes);
      yield { start, bytes, encoding: this.choice.encoding, text: clean(text) };
    }
  }

  /** @type {(start: number, bytes: Uint8Array) => string} */
  #decode(start, bytes) {
    let text = decode(bytes, this.choice.encoding);
    if (this.choice.isOpen) {
      this.choice = chooseByContent(bytes, text);
      if (this.choice.encoding !== 'utf-8') text = decode(bytes, this.choice.encoding);
    }
    this.hasZeros ||= text.includes('\0');
    const mayBeDamaged = this.damagedFrom === undefined && text.includes('\ufffd');
    if (mayBeDamaged && !isValid(bytes, this.choice.encoding)) this.damagedFrom = start;
    return text;
  }

  /** The whole text, or its blocks up to about `mostUnits`. */
  async text(mostUnits = Infinity) {
    const parts = [];
    let length = 0;
    for await (const { text } of this.blocks()) {
      parts.push(text);
      length += text.length;
      if (length >= mostUnits) break;
    }
    return parts.join('');
  }

  /** How the file has been read so far, and each reason to doubt it, as sentences. */
  describe() {
    const { encoding, reason, isGuess } = this.choice;
    const name = ENCODINGS[encoding];
    const doubts = [];
    if (isGuess) doubts.push('That is a guess. If letters look wrong, choose another encoding.');
    if (this.damagedFrom !== undefined) {
      doubts.push(
        `Some bytes at or after offset ${this.damagedFrom} are not valid ${name}, so text there may be missed. It may be damaged, or in another encoding.`,
      );
    }
    if (this.hasZeros) {
      doubts.push('It holds zero bytes, so it may be binary, compressed or in another encoding.');
    }
    return { summary: `Read as ${name}: ${reason}.`, doubts };
  }
}
