// Reads a source into a scanner or splitter, no faster than the results are consumed.
import { unreadable } from '../input/errors.js';
import { openerOf } from './source.js';

/**
 * Iterates over the results of a source's chunks, and stops the source when the consumer leaves.
 * @param {unknown} source
 * @param {import('./scanner.js').Scanner} stream
 * @returns {AsyncGenerator<unknown>}
 */
export function pump(source, stream) {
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
          for (const batch of stream.batchesOf()) yield* batch;
          return;
        }
        for (const batch of stream.batchesOf(stream.read(step.value))) {
          for (const result of batch) {
            // Data is never empty, unless its buffer has gone since it was cut.
            if (result.length === 0) throw unreadable('the rest of the chunk');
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
