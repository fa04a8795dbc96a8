import { clean } from './clean.js';
import { decode, decoderFor, isMultiByte } from './encodings.js';

export const CHARACTER_BYTES = 4; // at most
// A longer run with nowhere to cut is not text, and is cut anyway.
const LONGEST_CLUSTER_BYTES = 256;
const ESCAPE = 0x1b;

/** Encoded bytes that begin on a character, and the places where they can be cut. */
export class Span {
  /**
   * @param {Uint8Array} bytes
   * @param {string} encoding
   * @param {number[]} shift in ISO-2022-JP, the escape sequence that is in force at the start
   */
  constructor(bytes, encoding, shift = []) {
    this.bytes = bytes;
    this.encoding = encoding;
    this.shift = shift;
  }

  /** @type {(from: number, to?: number) => Span} */
  part(from, to) {
    const { bytes, encoding } = this;
    const isShifted = encoding === 'iso-2022-jp' && from > 0;
    const at = isShifted ? bytes.lastIndexOf(ESCAPE, from - 1) : -1;
    const shift = at < 0 ? this.shift : [...bytes.subarray(at, at + 3)];
    return new Span(bytes.subarray(from, to), encoding, shift);
  }

  /** The bytes, in a form that can be decoded alone. */
  whole() {
    const { bytes, shift } = this;
    return shift.length === 0 || bytes[0] === ESCAPE
      ? bytes
      : Uint8Array.from([...shift, ...bytes]);
  }

  decode() {
    return decode(this.whole(), this.encoding);
  }

  /** @param {number} at */
  #startsCharacter(at) {
    const { bytes, encoding } = this;
    if (encoding === 'utf-8') return bytes[at] >> 6 !== 0b10;
    if (encoding === 'utf-16le') return at % 2 === 0 && bytes[at + 1] >> 2 !== 0b110111;
    if (encoding === 'utf-16be') return at % 2 === 0 && bytes[at] >> 2 !== 0b110111;
    if (!isMultiByte(encoding)) return true;
    // Here first and later bytes look alike, so decode from one that can only be a first.
    const isFirst = (/** @type {number} */ byte) =>
      encoding === 'iso-2022-jp' ? byte === ESCAPE : byte < 0x30;
    const from = Math.max(bytes.subarray(0, at).findLastIndex(isFirst), 0);
    decoderFor(encoding).decode(this.part(from, at).whole(), { stream: true });
    return decoderFor(encoding).decode() === '';
  }

  /**
   * Whether the bytes before and after `at` clean up to the same apart as together.
   * @param {number} at
   */
  #canCut(at) {
    if (!this.#startsCharacter(at)) return false;
    const next = this.part(at, at + CHARACTER_BYTES).decode();
    const width = this.encoding.startsWith('utf-16') ? 2 : 1;
    if (next[0] === '\n')
      return decode(this.bytes.subarray(at - width, at), this.encoding) !== '\r';
    return !/^[\p{M}\u1160-\u11ff]/u.test(next); // accents, and Hangul's vowels and finals
  }

  /**
   * The nearest place to cut from `at` on, going in `direction`, that is inside the bytes.
   * @type {(at: number, direction: number) => number | undefined}
   */
  nearestCut(at, direction) {
    for (let k = 0; k < LONGEST_CLUSTER_BYTES && at > 0 && at < this.bytes.length; k++) {
      if (this.#canCut(at)) return at;
      at += direction;
    }
    return undefined;
  }

  /**
   * The byte offset of the character at `index` in the clean text, found by halving.
   * @type {(index: number) => number}
   */
  byteOffsetOf(index) {
    const middle = Math.ceil(this.bytes.length / 2);
    const cut = this.nearestCut(middle, -1) ?? this.nearestCut(middle, 1);
    if (cut === undefined) return 0;
    const before = this.part(0, cut);
    const { length } = clean(before.decode());
    return index < length
      ? before.byteOffsetOf(index)
      : cut + this.part(cut).byteOffsetOf(index - length);
  }
}
