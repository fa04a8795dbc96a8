// The four ways to search a stream, for one pattern and for a set alike.
import { stringOrBytes } from '../input/text.js';
import { inBatches, pump } from './pull.js';
import { Scanner } from './scanner.js';
import { Splitter } from './splitter.js';

/**
 * The key of a splitter's hidden method, which calls `splitInBatches`. It is a string so that a
 * pattern from one copy of the package works in the stream classes of another.
 */
export const IN_BATCHES = 'kmp-wasm batches';

/**
 * Makes the finder for one stream. One that `splits` must find no overlapping matches, and one for
 * `batches` may keep some back.
 * @typedef {(use: { splits?: boolean, batches?: boolean }) => import('./scanner.js').Finder<any>} NewFinder
 */

/**
 * Makes the methods `scanner`, `splitter`, `scan` and `split`. They are closures, which work through a
 * Proxy as private fields do not.
 * @param {NewFinder} newFinder
 * @param {boolean} [scannerEnds] whether a scanner may have matches left at the end
 * @returns {Record<'scanner' | 'splitter' | 'scan' | 'split', (source?: unknown) => any>}
 */
export function streamMethods(newFinder, scannerEnds = false) {
  return {
    scanner: () => publicFaceOf(new Scanner(newFinder({})), scannerEnds),
    splitter() {
      const face = publicFaceOf(new Splitter(newFinder({ splits: true })), true);
      /** @param {unknown} [withText] */
      const value = (withText) => splitInBatches(newFinder, Boolean(withText));
      return Object.defineProperty(face, IN_BATCHES, { value, configurable: true });
    },
    scan: (source) => pump(source, inBatches(new Scanner(newFinder({ batches: true })))),
    split: (source) => pump(source, splitInBatches(newFinder)),
  };
}

/**
 * Starts a splitter whose pieces come in batches.
 * @param {NewFinder} newFinder
 * @param {boolean} [withText] whether matches come with their text
 * @returns {import('./pull.js').Batches<unknown>}
 */
const splitInBatches = (newFinder, withText) =>
  inBatches(new Splitter(newFinder({ splits: true, batches: true }), withText));

/** @type {(stream: Scanner<any>, ends: boolean) => object} */
const publicFaceOf = (stream, ends) => ({
  push: (/** @type {unknown} */ chunk) => stream.push(stringOrBytes(chunk, 'chunk')),
  ...(ends && { end: () => stream.end() }),
});
