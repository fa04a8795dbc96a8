// Puts pieces of data together.
import { copyAs, viewAs } from '../input/kinds.js';
import { NO_BYTES, putBytes } from '../input/units.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../input/kinds.js').Kind} Kind */

// A runtime adds strings without a copy, at some 32 bytes a piece. Copying takes up to two bytes a
// unit, so it takes less memory only for pieces that are shorter than this.
const SHORT_UNITS = 16;
const PIECES_A_BATCH = 4096;
// Space for more than this is given back once it is empty.
const KEPT_BYTES = 1 << 20;

/** Joins data in linear time. Bytes are copied at once, since their owner may write them again. */
export class Joiner {
  length = 0;
  #text = '';
  /** The pieces that follow #text, and how many they are. */
  #batch = '';
  #pieces = 0;
  #bytes = NO_BYTES;
  #shortUnits;

  /**
   * @param {number} [shortUnits] strings are copied where they are on average shorter than this. It
   *   pays to copy longer ones if nothing else keeps them alive.
   */
  constructor(shortUnits = SHORT_UNITS) {
    this.#shortUnits = shortUnits;
  }

  /**
   * Adds data[from, to).
   * @param {Data} data
   */
  add(data, from = 0, to = data.length) {
    const length = this.length + to - from;
    if (typeof data !== 'string') {
      if (length > this.#bytes.length) this.#grow(Math.max(length, 2 * this.#bytes.length));
      putBytes(data, from, to, this.#bytes, this.length);
    } else if (to > from) {
      const piece = data.substring(from, to);
      if (++this.#pieces < PIECES_A_BATCH) this.#batch += piece;
      else this.#endBatch(piece);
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
    const joined = kind === 'string' ? this.#text + this.#batch : this.#takeBytes(kind);
    this.#text = this.#batch = '';
    this.length = this.#pieces = 0;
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

  /** @param {string} piece its last */
  #endBatch(piece) {
    const areShort = this.#batch.length < this.#shortUnits * PIECES_A_BATCH;
    this.#text += areShort ? [this.#batch, piece].join('') : this.#batch + piece;
    this.#batch = '';
    this.#pieces = 0;
  }
}
