// Puts a splitter's pieces together again.
import { unreadable } from '../input/errors.js';

/** @typedef {import('../input/text.js').Data} Data */

/**
 * Tells a splitter's data from its matches.
 * @param {unknown} piece
 * @returns {piece is Data}
 */
export const isData = (piece) => typeof piece === 'string' || ArrayBuffer.isView(piece);

// A runtime adds strings without a copy, but at some 32 bytes a piece. So once the text is long,
// short pieces are joined first.
const SHORT_UNITS = 1024;
const PIECES_A_JOIN = 4096;
// Space for more than this is given back once it is empty.
const KEPT_BYTES = 1 << 20;
const NO_BYTES = new Uint8Array(0);

/** Joins data in linear time. Bytes are copied at once, since their owner may write them again. */
export class Joiner {
  length = 0;
  #text = '';
  /** @type {string[]} those that follow #text */
  #short = [];
  #bytes = NO_BYTES;

  /** @param {Data} piece */
  add(piece) {
    // A splitter's data is never empty, unless its buffer has gone since it was cut.
    if (piece.length === 0) throw unreadable('the rest of the chunk');
    const length = this.length + piece.length;
    if (typeof piece === 'string') {
      if (this.length < SHORT_UNITS) this.#text += piece;
      else if (piece.length < SHORT_UNITS && this.#short.length < PIECES_A_JOIN)
        this.#short.push(piece);
      else this.#text = this.#takeText() + piece;
    } else {
      if (length > this.#bytes.length) {
        const grown = new Uint8Array(Math.max(length, 2 * this.#bytes.length));
        grown.set(this.#bytes);
        this.#bytes = grown;
      }
      this.#bytes.set(piece, this.length);
    }
    this.length = length;
  }

  /**
   * Hands over all that was added, and starts afresh.
   * @param {boolean} inBytes
   * @returns {Data}
   */
  take(inBytes) {
    const joined = inBytes ? this.#bytes.slice(0, this.length) : this.#takeText();
    if (this.#bytes.length > KEPT_BYTES) this.#bytes = NO_BYTES;
    this.length = 0;
    return joined;
  }

  #takeText() {
    let text = this.#text;
    this.#text = '';
    if (this.#short.length > 0) {
      text += this.#short.join('');
      this.#short = [];
    }
    return text;
  }
}
