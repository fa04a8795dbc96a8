// Reads a source into a scanner or splitter, no faster than the results are consumed.
import { unreadable } from '../input/errors.js';
import { kindOf } from '../input/kinds.js';
import { stringOrBytes } from '../input/text.js';
import { partOf } from '../input/units.js';
import { openerOf } from './source.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../input/kinds.js').Kind} Kind */

/** A chunk is taken in slices, and its results in batches, so that they are never all held at once. */
export const SLICE_UNITS = 1 << 17;
const MATCHES_A_SLICE = 1 << 20;
const NO_BYTES = new Uint8Array(0);

/**
 * Gives the results of a chunk, or without one those of the stream's end.
 * @template Result
 * @typedef {(chunk?: Data, kind?: Kind) => Generator<Result[], void>} Batches
 */

/**
 * Makes a scanner or splitter give its results in batches.
 * @template Match
 * @param {import('./scanner.js').Scanner<Match>} stream
 * @returns {Batches<Match | Data>}
 */
export function inBatches(stream) {
  const { finder } = stream;
  const size = Math.min(Math.ceil(MATCHES_A_SLICE / finder.mostPerUnit), SLICE_UNITS);
  return function* (chunk, kind = 'string') {
    if (chunk === undefined) {
      do yield stream.end();
      while (finder.hasMore?.());
      return;
    }
    for (const slice of slicesOf(chunk, size)) {
      yield stream.push(slice, kind);
      while (finder.hasMore?.()) yield stream.push(kind === 'string' ? '' : NO_BYTES, kind);
    }
  };
}

/**
 * The consumer runs between slices, and may transfer or shrink the chunk's buffer.
 * @param {Data} chunk
 * @param {number} size
 */
function* slicesOf(chunk, size) {
  const { length } = chunk;
  let from = 0;
  do {
    let to = Math.min(from + size, length);
    if (chunk.length < to) throw unreadable('the rest of the chunk');
    // A surrogate pair stays in one slice.
    if (typeof chunk === 'string' && (chunk.codePointAt(to - 1) ?? 0) > 0xffff) to++;
    yield partOf(chunk, from, to);
    from = to;
  } while (from < length);
}

/**
 * Iterates over the results of a source's chunks, and stops the source when the consumer leaves.
 * @template Result
 * @param {unknown} source
 * @param {Batches<Result>} batchesOf
 * @returns {AsyncGenerator<Result>}
 */
export function pump(source, batchesOf) {
  if (!Symbol.asyncIterator) {
    throw new TypeError('this runtime has no Symbol.asyncIterator; use scanner() or splitter()');
  }
  const open = openerOf(source);
  /** @type {import('./source.js').Reader | undefined} */
  let reader;
  let isOver = false;
  /** @type {((step?: undefined) => void) | undefined} */
  let abandonRead;

  // Stopping may take for ever (one branch of a tee waits for the other), so nothing waits for it.
  async function stop() {
    if (isOver) return;
    isOver = true;
    abandonRead?.();
    try {
      await (reader ?? open()).stop();
    } catch {
      // The consumer has left, so nobody is there to tell.
    }
  }

  /** @returns {Promise<{ done: boolean, value?: unknown } | undefined>} nothing once it is over */
  const read = () =>
    new Promise((resolve, reject) => {
      if (isOver) return resolve(undefined);
      abandonRead = resolve;
      reader ??= open();
      Promise.resolve(reader.read()).then(resolve, reject);
    });

  async function* run() {
    try {
      for (let step = await read(); step; step = await read()) {
        if (step.done) {
          isOver = true;
          reader?.release?.();
          for (const batch of batchesOf()) yield* batch;
          return;
        }
        for (const batch of batchesOf(stringOrBytes(step.value, 'chunk'), kindOf(step.value))) {
          for (const result of batch) {
            // Data is never empty, unless its buffer has gone since it was cut.
            if (/** @type {any} */ (result).length === 0) throw unreadable('the rest of the chunk');
            yield result;
          }
        }
      }
    } finally {
      stop();
    }
  }

  // A generator alone would make `return` wait behind a `next`, and fails through a Proxy.
  const results = run();
  const iterator = {
    __proto__: Object.getPrototypeOf(Object.getPrototypeOf(run.prototype)), // for `await using`
    next: () => results.next(),
    return(/** @type {any} */ value) {
      stop();
      return results.return(value);
    },
    throw(/** @type {unknown} */ error) {
      stop();
      return results.throw(error);
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return /** @type {any} */ (iterator);
}
