// The first step: a file's bytes, in flat memory.
import { cannotLoad } from '../load.js';

/** @typedef {import('./notes.js').Notes} Notes */

const CHUNK_BYTES = 1 << 16;
const GZIP_START = '31,139,8';

/**
 * Reads a file's own bytes, and notes how far it has come.
 * @param {Blob} file
 * @param {Notes} notes
 * @returns {AsyncGenerator<Uint8Array>}
 */
export async function* bytesOf(file, notes) {
  const reader = file.stream().getReader();
  try {
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      // A runtime may hand over the whole file at once.
      for (let at = 0; at < read.value.length; at += CHUNK_BYTES) {
        const chunk = read.value.subarray(at, at + CHUNK_BYTES);
        notes.bytesRead += chunk.length;
        yield chunk;
      }
    }
  } finally {
    reader.cancel().catch(() => {}); // a failed read has thrown already
  }
}

/**
 * Reads a file's bytes, and decompresses them if they are gzip.
 * @param {Blob} file
 * @param {Notes} notes
 * @returns {AsyncGenerator<Uint8Array>} each is good until the next is asked for
 */
export async function* unpacked(file, notes) {
  notes.isGzip = new Uint8Array(await file.slice(0, 3).arrayBuffer()).join() === GZIP_START;
  if (!notes.isGzip) return yield* bytesOf(file, notes);
  const { gunzip } = await import('./gzip.js').catch(cannotLoad);
  yield* gunzip(bytesOf(file, notes), notes);
}
