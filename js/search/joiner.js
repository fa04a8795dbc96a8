// Puts a splitter's pieces together again.
import { unreadable } from '../input/errors.js';
import { copyAs, viewAs } from '../input/kinds.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../input/kinds.js').Kind} Kind */

/**
 * Tells a splitter's data from its matches.
 * @param {unknown} piece
 * @returns {piece is Data}
 */
export const isData = (piece) => typeof piece === 'string' || ArrayBuffer.isView(piece);

// A runtime adds strings without a copy, at some 32 bytes a piece. Copying takes up to two bytes a
// unit, so it takes less memory only for pieces that are shorter than this.
const SHORT_UNITS = 16;
// Until a text is this long, either way takes little.
const FEW_UNITS = 1024;
const PIECES_A_BATCH = 4096;
// Space for more than this is given back once it is empty.
const KEPT_BYTES = 1 << 20;
const NO_BYTES = new Uint8Array(0);

/** Joins data in linear time. Bytes are copied at once, since their owner may write them again. */
export class Joiner {
  length = 0;
  #text = '';
  /** @type {string[]} the pieces that follow #text */
  #batch = [];
  #bytes = NO_BYTES;
  #shortUnits;

  /**
   * @param {number} [shortUnits] strings are copied where they are on average shorter than this. It
   *   pays to copy longer ones if nothing else keeps them alive.
   */
  constructor(shortUnits = SHORT_UNITS) {
    this.#shortUnits = shortUnits;
  }

  /** @param {Data} piece */
  add(piece) {
    // A splitter's data is never empty, unless its buffer has gone since it was cut.
    if (piece.length === 0) throw unreadable('the rest of the chunk');
    const length = this.length + piece.length;
    if (typeof piece !== 'string') {
      if (length > this.#bytes.length) this.#grow(Math.max(length, 2 * this.#bytes.length));
      this.#bytes.set(piece, this.length);
    } else if (this.length < FEW_UNITS) {
      this.#text += piece;
    } else {
      if (this.#batch.length === PIECES_A_BATCH) this.#joinBatch();
      this.#batch.push(piece);
    }
    this.length = length;
  }

  /**
   * Makes room for the whole, or refuses it if this runtime cannot hold that much.
   * @param {number} length what it will have in the end
   * @param {boolean} inBytes
   */
  reserve(length, inBytes) {
    try {
      if (inBytes) this.#grow(length);
      else ' '.repeat(length); // only to see whether it throws
    } catch (cause) {
      const size = `${length} ${inBytes ? 'bytes' : 'units'}`;
      throw new RangeError(`the result would have ${size}, which the runtime refuses`, { cause });
    }
  }

  /**
   * Hands over all that was added, and starts afresh.
   * @param {Kind} kind
   * @returns {Data}
   */
  take(kind) {
    if (this.#batch.length > 0) this.#joinBatch();
    const joined = kind === 'string' ? this.#text : this.#takeBytes(kind);
    this.#text = '';
    this.length = 0;
    return joined;
  }

  /** @param {Kind} kind */
  #takeBytes(kind) {
    const bytes = this.#bytes;
    if (bytes.length <= KEPT_BYTES) return copyAs(kind, bytes, 0, this.length);
    const joined = (bytes.length === this.length ? viewAs : copyAs)(kind, bytes, 0, this.length);
    this.#bytes = NO_BYTES;
    return joined;
  }

  /** @param {number} size */
  #grow(size) {
    const grown = new Uint8Array(size);
    grown.set(this.#bytes.subarray(0, this.length));
    this.#bytes = grown;
  }

  #joinBatch() {
    const batch = this.#batch;
    const areShort = this.length - this.#text.length < this.#shortUnits * batch.length;
    this.#text += areShort ? batch.join('') : batch.reduce((text, piece) => text + piece);
    this.#batch = [];
  }
}
