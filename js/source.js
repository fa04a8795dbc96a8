// Reads any kind of source, no faster than its results are consumed.
import { asBytes, stringOrBytes, wrongType } from './arguments.js';
import { viewOfRange } from './copy.js';

/** @typedef {Iterable<unknown> | AsyncIterable<unknown>} Chunks */

// A larger chunk is taken in slices, so that its results need not all be held at once.
const SLICE_UNITS = 1 << 20;

/**
 * Some hosts' streams are not async-iterable.
 * @param {() => ReadableStream} open
 */
async function* readAll(open) {
  const reader = open().getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // On a stream that has closed this does nothing, and on one that failed it repeats the error.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}

/**
 * @param {any} source
 * @returns {Chunks}
 */
export function chunksOf(source) {
  const chunk = typeof source === 'string' ? source : asBytes(source, 'source');
  if (chunk !== undefined) return [chunk];
  if (typeof source?.getReader === 'function') return readAll(() => source);
  if (typeof source?.stream === 'function' && 'size' in source)
    return readAll(() => source.stream());
  const isIterable = source?.[Symbol.asyncIterator] || source?.[Symbol.iterator];
  if (isIterable && !ArrayBuffer.isView(source)) return source;
  const expected = 'a string, bytes, a Blob, a ReadableStream or an (async) iterable of chunks';
  throw wrongType('source', expected, source);
}

/**
 * @template Result
 * @param {Chunks} chunks
 * @param {(chunk: string | Uint8Array) => Result[]} push
 * @param {() => Result[]} end
 * @returns {AsyncIterable<Result>}
 */
export async function* pump(chunks, push, end) {
  for await (const value of chunks) {
    const chunk = stringOrBytes(value, 'chunk');
    let from = 0;
    do {
      let to = from + SLICE_UNITS;
      if (typeof chunk === 'string' && (chunk.codePointAt(to - 1) ?? 0) > 0xffff) to++;
      for (const result of push(viewOfRange(chunk, from, to))) yield result;
      from = to;
    } while (from < chunk.length);
  }
  yield* end();
}
