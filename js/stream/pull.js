// Reads a source into a scanner or splitter, no faster than the results are consumed.
import { asBytes, partOf, stringOrBytes, unreadable, wrongType } from '../input/text.js';

/**
 * @typedef {object} Reader
 * @property {() => Promise<{ done: boolean, value?: unknown }>} read
 * @property {() => unknown} stop stops the source, even one not yet read or in mid-read
 * @property {() => void} [release] follows the source's own end or error
 */

const SOURCE = 'a string, bytes, a Blob, a ReadableStream or an (async) iterable of chunks';

/**
 * Some hosts' streams are not async-iterable.
 * @type {(stream: ReadableStream) => Reader}
 */
function webReader(stream) {
  const reader = stream.getReader();
  return {
    read: () => reader.read(),
    stop() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled;
    },
    release: () => reader.releaseLock(),
  };
}

/** @type {(source: any) => Reader} */
function iterableReader(source) {
  const isAsync = source[Symbol.asyncIterator];
  const iterator = isAsync ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  let isBetweenReads = false;
  return {
    async read() {
      isBetweenReads = false;
      const { done, value } = await iterator.next();
      isBetweenReads = true;
      return { done, value: isAsync ? value : await value }; // as `for await` does
    },
    stop() {
      if (typeof source.pipe === 'function') {
        source.on?.('error', () => {}); // with no listener, one would end the process
        // A Node stream's iterator stops it best (a server can still reply), but only between reads.
        if (!isBetweenReads) source.destroy?.();
      }
      return iterator.return?.();
    },
  };
}

/**
 * Checks a source at once, and opens it only when asked.
 * @type {(source: any) => () => Reader}
 */
function openerOf(source) {
  const chunk = typeof source === 'string' ? source : asBytes(source, 'source');
  if (chunk !== undefined) return () => iterableReader([source]);
  if (typeof source?.getReader === 'function') return () => webReader(source);
  if (typeof source?.stream === 'function' && 'size' in source) {
    return () => webReader(source.stream());
  }
  const isIterable = source?.[Symbol.asyncIterator] || source?.[Symbol.iterator];
  if (isIterable && !ArrayBuffer.isView(source)) return () => iterableReader(source);
  throw wrongType('source', SOURCE, source);
}

// A larger chunk is taken in slices, so that its results need not all be held at once.
const SLICE_UNITS = 1 << 20;

/**
 * The consumer runs between slices, and may transfer or shrink the chunk's buffer.
 * @param {string | Uint8Array} chunk
 */
function* slicesOf(chunk) {
  const { length } = chunk;
  let from = 0;
  do {
    let to = Math.min(from + SLICE_UNITS, length);
    if (chunk.length < to) throw unreadable('the rest of the chunk');
    if (typeof chunk === 'string' && (chunk.codePointAt(to - 1) ?? 0) > 0xffff) to++;
    yield partOf(chunk, from, to);
    from = to;
  } while (from < length);
}

/**
 * @template Result
 * @param {unknown} source
 * @param {{ push(chunk: string | Uint8Array): Result[], end(): Result[] }} sink
 * @returns {AsyncGenerator<Result>}
 */
export function pump(source, sink) {
  if (!Symbol.asyncIterator) {
    throw new TypeError('this host has no Symbol.asyncIterator; use scanner() or splitter()');
  }
  const open = openerOf(source);
  /** @type {Reader | undefined} */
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
          yield* sink.end();
          return;
        }
        for (const slice of slicesOf(stringOrBytes(step.value, 'chunk'))) {
          for (const result of sink.push(slice)) {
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
