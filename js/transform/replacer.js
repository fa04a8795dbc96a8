// Replaces a splitter's matches, for `ReplaceStream`.
import { isData, Joiner } from '../search/joiner.js';
import { readReplacement, replacerOf } from '../search/replacer.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../input/kinds.js').Kind} Kind */

/** Joins a splitter's data with a replacement for each of its matches. */
export class Replacer {
  #output = new Joiner();
  /** @type {Kind} the first chunk's */
  #kind = 'string';
  /** @type {Data | undefined} output that has reached its longest */
  #full;
  /** @type {ReturnType<typeof replacerOf> | undefined} made for the first chunk's kind */
  #replace;
  #piecesOf;
  #replacement;
  #longest;

  /**
   * @param {(replacement: Data | Function) => import('../stream/pull.js').Batches<unknown>} split
   * @param {unknown} replacement
   * @param {number} longest in units: where output is cut, between two pieces
   */
  constructor(split, replacement, longest) {
    this.#replacement = readReplacement(replacement);
    this.#piecesOf = split(this.#replacement);
    this.#longest = longest;
  }

  /**
   * Adds a chunk's output, or without one that of the end. It yields only what would grow too long.
   * @param {Data} [chunk]
   * @param {Kind} [kind]
   */
  *add(chunk, kind) {
    if (kind && !this.#replace) {
      this.#kind = kind;
      this.#replace = replacerOf(this.#replacement, kind !== 'string');
    }
    for (const pieces of this.#piecesOf(chunk, kind)) {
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
    return this.#output.take(this.#kind);
  }
}
