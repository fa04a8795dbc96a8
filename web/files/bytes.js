// Reads a file's bytes in flat memory.

const READ_BYTES = 1 << 20;

// Chromium may collect a BYOB reader while its read is pending, and that read then never ends.
const openReaders = new Set();

/**
 * A reader that brings its own buffer is over twice as fast as `slice().arrayBuffer()`, but not
 * every host has one.
 * @param {Blob} file
 * @param {{ bytesRead: number }} [progress]
 * @returns {AsyncGenerator<Uint8Array<ArrayBuffer>>} each is good until the next is asked for
 */
export async function* chunksOf(file, progress) {
  const stream = file.stream();
  let reader;
  try {
    reader = stream.getReader({ mode: 'byob' });
  } catch {
    reader = stream.getReader();
  }
  openReaders.add(reader);
  const bringsBuffer = !(reader instanceof ReadableStreamDefaultReader);
  try {
    for (let buffer = new ArrayBuffer(READ_BYTES); ; ) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return;
      if (progress) progress.bytesRead += value.length;
      yield value;
      if (bringsBuffer) buffer = value.buffer;
    }
  } finally {
    openReaders.delete(reader);
    reader.cancel().catch(() => {});
  }
}

/** The bytes that have arrived and are not yet used, in one piece. */
export class Unread {
  /** Their offset in the stream. */
  start = 0;
  #bytes = new Uint8Array(0);
  #room = new Uint8Array(0);
  #chunks;

  /** @param {AsyncGenerator<Uint8Array>} chunks */
  constructor(chunks) {
    this.#chunks = chunks;
  }

  /** @param {number} wanted it gives this many, or all that are left, good until the next call */
  async peek(wanted) {
    while (this.#bytes.length < wanted) {
      const { done, value } = await this.#chunks.next();
      if (done) break;
      const length = this.#bytes.length + value.length;
      if (length > this.#room.length) this.#room = new Uint8Array(2 * length);
      this.#room.set(this.#bytes);
      this.#room.set(value, this.#bytes.length);
      this.#bytes = this.#room.subarray(0, length);
    }
    return this.#bytes.subarray(0, wanted);
  }

  /** @param {number} count */
  drop(count) {
    this.#bytes = this.#bytes.subarray(count);
    this.start += count;
  }
}

/** @type {(bytes: Uint8Array, at: number) => number} the first place from `at` on that is not ASCII */
export function asciiEnd(bytes, at) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const bitsAt = (/** @type {number} */ i) => view.getInt32(i, true) | view.getInt32(i + 4, true);
  while (at + 16 <= bytes.length && ((bitsAt(at) | bitsAt(at + 8)) & 0x80808080) === 0) at += 16;
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at;
}
