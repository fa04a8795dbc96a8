// The four ways to search a stream, for one pattern and for a set alike.
import { pump } from './pull.js';
import { Scanner } from './scanner.js';
import { Splitter } from './splitter.js';

/**
 * The key under which a pattern or set has its `NewFinder`. It is a string so that one from another copy
 * of the package works in the stream classes too.
 */
export const NEW_FINDER = 'kmp-wasm finder';

/**
 * Completes a pattern or a set. Its methods are closures, which work through a Proxy as private fields
 * do not.
 * @template Methods
 * @param {Methods} methods those that search a whole text
 * @param {import('./finder.js').NewFinder} newFinder
 * @param {boolean} scannerEnds whether a scanner may have matches left at the end
 * @returns {Methods & Record<'scanner' | 'splitter' | 'scan' | 'split', (...args: any[]) => any>}
 */
export function withStreams(methods, newFinder, scannerEnds) {
  const all = {
    ...methods,
    scanner() {
      const { push, end } = pushedByHand(() => new Scanner(newFinder({})));
      return scannerEnds ? { push, end } : { push };
    },
    splitter: () => pushedByHand(() => new Splitter(newFinder({ cuts: true }))),
    scan: (/** @type {unknown} */ source) =>
      pump(source, new Scanner(newFinder({ batches: true }))),
    split: (/** @type {unknown} */ source) =>
      pump(source, new Splitter(newFinder({ cuts: true, batches: true }))),
  };
  return Object.defineProperty(all, NEW_FINDER, { value: newFinder, configurable: true });
}

/**
 * Two streams take turns. A call works on a copy of the current one, which takes its place as the last step.
 * So a call that throws, even for lack of stack, changes nothing.
 * @template {Scanner} Stream
 * @param {() => Stream} newStream
 */
function pushedByHand(newStream) {
  const [one, other] = [newStream(), newStream()];
  /** @type {Stream | undefined} none once it has ended */
  let current = one;
  /** @param {Stream} stream */
  function spareCopyOf(stream) {
    const spare = stream === one ? other : one;
    spare.copyFrom(stream);
    return spare;
  }
  return {
    /** @param {unknown} chunk */
    push(chunk) {
      if (!current) throw new TypeError('push() after end(): start a new stream');
      const next = spareCopyOf(current);
      next.push(next.read(chunk), false);
      const results = next.take();
      current = next;
      return results;
    },
    end() {
      if (!current) return [];
      const last = spareCopyOf(current);
      last.end();
      const results = last.take();
      current = undefined;
      return results;
    },
  };
}
