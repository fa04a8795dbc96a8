// Reads each kind of source that `scan` and `split` take, in one way.
import { asBytes } from '../input/bytes.js';
import { wrongType } from '../input/errors.js';

/**
 * @typedef {object} Reader
 * @property {() => Promise<{ done: boolean, value?: unknown }>} read
 * @property {() => unknown} stop stops the source, even one not yet read or in mid-read
 * @property {() => void} [release] follows the source's own end or error
 */

const SOURCE = 'a string, bytes, a Blob, a ReadableStream or an (async) iterable of chunks';

/**
 * Some runtimes' streams are not async-iterable.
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
 * Checks a source at once, and leaves opening it for later.
 * @param {any} source
 * @returns {() => Reader} the function that opens it
 */
export function openerOf(source) {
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
