import { compile } from '../package.js';
import { isAscii } from './bytes.js';
import { clean, joinsPrevious } from './clean.js';
import { decode } from './encodings.js';

export const CHARACTER_BYTES = 4; // at most
// A longer run with nowhere to cut is not text, and is cut anyway.
const LONGEST_CLUSTER_BYTES = 256;
const ESCAPE = 0x1b;
// What a code page's decoder gives for bytes that it has no character for: controls, and private use
// other than x-user-defined's and Apple's logo.
const UNMAPPED = /[\x80-\x9f\ue000-\uf77f\uf800-\uf8fe]/;
const [cr, crLf] = [compile('\r'), compile('\r\n')];

/** @type {(units: string | Uint8Array, end?: number) => number} of those before `end` */
export function loneCrCount(units, end) {
  const all = cr.count(units, { end });
  return all && all - crLf.count(units, { end });
}

/** Some of a file's bytes, which begin on a character. */
export class Span {
  /** @type {string | undefined} */ #text;
  /** @type {boolean | undefined} */ #isAscii;
  /** @type {Span[] | undefined} */ #halves;

  /**
   * @param {number} start their offset
   * @param {Uint8Array} bytes
   * @param {string} encoding
   * @param {number[]} shift in ISO-2022-JP, the escape sequence that is in force at the start
   */
  constructor(start, bytes, encoding, shift) {
    this.start = start;
    this.bytes = bytes;
    this.encoding = encoding;
    this.shift = shift;
  }

  /** @type {(from: number, to?: number) => Span} */
  part(from, to) {
    const { start, bytes, encoding } = this;
    const at = encoding === 'iso-2022-jp' ? bytes.subarray(0, from).lastIndexOf(ESCAPE) : -1;
    const shift = at < 0 ? this.shift : [...bytes.subarray(at, at + 3)];
    return new Span(start + from, bytes.subarray(from, to), encoding, shift);
  }

  /** @param {import('./encodings.js').Decoding} [how] */
  decode(how) {
    const { bytes, shift } = this;
    const isWhole = shift.length === 0 || bytes[0] === ESCAPE;
    return decode(isWhole ? bytes : Uint8Array.from([...shift, ...bytes]), this.encoding, how);
  }

  /** Decoded and cleaned. */
  get text() {
    this.#text ??= clean(this.decode());
    return this.#text;
  }

  isAscii() {
    this.#isAscii ??= isAscii(this.bytes);
    return this.#isAscii;
  }

  hasLoneCr() {
    return loneCrCount(this.encoding.startsWith('utf-16') ? this.decode() : this.bytes) > 0;
  }

  isValid() {
    try {
      if (this.text.includes('\ufffd')) this.decode({ fatal: true });
      return this.encoding.startsWith('utf') || !UNMAPPED.test(this.text);
    } catch {
      return false;
    }
  }

  /** Keeps the way back open once the buffer that it was read into is used again. */
  keep() {
    if (this.text.length < this.bytes.length) this.bytes = this.bytes.slice();
  }

  /** @type {(index: number) => number} the one way back, from the text to the file: by halving */
  offsetOf(index) {
    if (this.text.length === this.bytes.length) return this.start + index;
    if (!this.#halves) {
      const middle = Math.ceil(this.bytes.length / 2);
      const cut = this.nearestCut(middle, -1) ?? this.nearestCut(middle, 1);
      if (cut === undefined) return this.start;
      this.#halves = [this.part(0, cut), this.part(cut)];
    }
    const [left, right] = this.#halves;
    const { length } = left.text;
    return index < length ? left.offsetOf(index) : right.offsetOf(index - length);
  }

  /**
   * The nearest place from `at` on, going in `direction`, where the two sides have the same text
   * apart as together.
   * @type {(at: number, direction: number) => number | undefined}
   */
  nearestCut(at, direction) {
    const width = this.encoding.startsWith('utf-16') ? 2 : 1;
    for (let k = 0; k < LONGEST_CLUSTER_BYTES && at > 0 && at < this.bytes.length; k++) {
      if (this.#startsCharacter(at)) {
        const next = this.part(at, at + CHARACTER_BYTES).decode();
        const endsCrLf = next[0] === '\n' && this.part(at - width, at).decode() === '\r';
        if (!endsCrLf && !joinsPrevious(next)) return at;
      }
      at += direction;
    }
    return undefined;
  }

  /** @param {number} at */
  #startsCharacter(at) {
    const { bytes, encoding } = this;
    if (encoding === 'utf-8') return bytes[at] >> 6 !== 0b10;
    if (encoding === 'utf-16le') return at % 2 === 0 && bytes[at + 1] >> 2 !== 0b110111;
    if (encoding === 'utf-16be') return at % 2 === 0 && bytes[at] >> 2 !== 0b110111;
    if (!/^(gb|big5|euc|shift|iso-2022)/.test(encoding)) return true;
    // Here first and later bytes look alike, so decode from one that can only be a first.
    const isFirst = (/** @type {number} */ byte) =>
      encoding === 'iso-2022-jp' ? byte === ESCAPE : byte < 0x30;
    const before = this.part(Math.max(bytes.subarray(0, at).findLastIndex(isFirst), 0), at);
    return before.decode({ isCut: true }) === before.decode();
  }
}
