// The four ways to search a stream, for one pattern and for a set alike.
import { kindOf } from '../input/kinds.js';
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
 * `batches` may keep some back. A `replacement` for its matches bears on a set's rule for overlaps.
 * @typedef {{ splits?: boolean, batches?: boolean, replacement?: unknown }} Use
 * @typedef {(use: Use) => import('./scanner.js').Finder<any>} NewFinder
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
      /** @param {unknown} [replacement] */
      const value = (replacement) => splitInBatches(newFinder, replacement);
      return Object.defineProperty(face, IN_BATCHES, { value, configurable: true });
    },
    scan: (source) => pump(source, inBatches(new Scanner(newFinder({ batches: true })))),
    split: (source) => pump(source, splitInBatches(newFinder)),
  };
}

/**
 * Starts a splitter whose pieces come in batches.
 * @param {NewFinder} newFinder
 * @param {unknown} [replacement] for its matches, which come with their text if it is a function
 * @returns {import('./pull.js').Batches<unknown>}
 */
function splitInBatches(newFinder, replacement) {
  const finder = newFinder({ splits: true, batches: true, replacement });
  return inBatches(new Splitter(finder, typeof replacement === 'function'));
}

/** @type {(stream: Scanner<any>, ends: boolean) => object} */
const publicFaceOf = (stream, ends) => ({
  push: (/** @type {unknown} */ chunk) => stream.push(stringOrBytes(chunk, 'chunk'), kindOf(chunk)),
  ...(ends && { end: () => stream.end() }),
});
