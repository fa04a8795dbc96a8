// What both transforms need: a splitter's pieces, and a way to join them.
import { STRING_OR_BYTES, stringOrBytes, unreadable } from '../input/text.js';
import { compile } from '../pattern/api.js';

/** @typedef {string | Uint8Array} Data */
/** @typedef {number | { start: number, index: number }} Match a pattern's, or a set's */

const SOUGHT = `${STRING_OR_BYTES}, or the result of compile() or compileSet()`;

/**
 * @type {(sought: any, name: string) =>
 *   { push(chunk: unknown): (Data | Match)[], end(): (Data | Match)[] }}
 */
export function splitterOf(sought, name) {
  const isCompiled = typeof sought?.splitter === 'function';
  return (isCompiled ? sought : compile(stringOrBytes(sought, name, SOUGHT))).splitter();
}

/** @type {(piece: Data | Match) => piece is Data} */
export const isData = (piece) => typeof piece === 'string' || piece instanceof Uint8Array;

// Room for more than this is given back once it is empty.
const KEPT_BYTES = 1 << 20;

/** Joins data in linear time. Bytes are copied at once, since their owner may write them again. */
export class Joiner {
  length = 0;
  #text = '';
  #bytes = new Uint8Array(0);

  /** @param {Data} piece */
  add(piece) {
    // A splitter's data is never empty, unless its buffer has gone since it was cut.
    if (piece.length === 0) throw unreadable('the rest of the chunk');
    const length = this.length + piece.length;
    if (typeof piece === 'string') {
      this.#text += piece;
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

  /** @param {boolean} inBytes */
  take(inBytes) {
    const joined = inBytes ? this.#bytes.slice(0, this.length) : this.#text;
    if (this.#bytes.length > KEPT_BYTES) this.#bytes = new Uint8Array(0);
    this.#text = '';
    this.length = 0;
    return joined;
  }
}
