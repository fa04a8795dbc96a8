// Replaces a splitter's matches, for `ReplaceStream`.
import { isData, Joiner } from '../stream/joiner.js';
import { readReplacement, replacerOf } from '../stream/replacement.js';

/** @typedef {import('../input/text.js').Data} Data */

/** Joins a splitter's data with a replacement for each of its matches. */
export class Replacer {
  #output = new Joiner();
  #inBytes = false;
  /** @type {Data | undefined} output that has reached its longest */
  #full;
  /** @type {ReturnType<typeof replacerOf> | undefined} made for the first chunk's kind */
  #replace;
  #piecesOf;
  #replacement;
  #longest;

  /**
   * @param {(withText: boolean) => import('../stream/pull.js').Batches<unknown>} split
   * @param {unknown} replacement
   * @param {number} longest in units: where output is cut, between two pieces
   */
  constructor(split, replacement, longest) {
    this.#piecesOf = split(typeof replacement === 'function');
    this.#replacement = readReplacement(replacement);
    this.#longest = longest;
  }

  /**
   * Adds a chunk's output, or without one that of the end. It yields only what would grow too long.
   * @param {Data} [chunk]
   */
  *add(chunk) {
    if (chunk !== undefined && !this.#replace) {
      this.#inBytes = typeof chunk !== 'string';
      this.#replace = replacerOf(this.#replacement, this.#inBytes);
    }
    for (const pieces of this.#piecesOf(chunk)) {
      for (let next = 0; next < pieces.length; this.#full = undefined) {
        next = this.#addUntilFull(pieces, next);
        if (this.#full) yield this.#full;
      }
    }
  }

  /** @type {(pieces: unknown[], from: number) => number} the next piece to add */
  #addUntilFull(pieces, from) {
    const output = this.#output;
    const replace = /** @type {ReturnType<typeof replacerOf>} */ (this.#replace);
    let next = from;
    while (next < pieces.length && !this.#full) {
      const piece = pieces[next++];
      const data = isData(piece) ? piece : replace(piece);
      if (data.length === 0 && data !== piece) continue;
      if (output.length > 0 && output.length + data.length > this.#longest)
        this.#full = this.take();
      output.add(data);
    }
    return next;
  }

  /** All the output since the last time. */
  take() {
    return this.#output.take(this.#inBytes);
  }
}
