// Reads a file's bytes in flat memory.

const READ_BYTES = 1 << 20;

// Chromium may collect a BYOB reader while its read is pending, and that read then never ends.
const openReaders = new Set();

/**
 * A reader that brings its own buffer is over twice as fast as `slice().arrayBuffer()`, but not
 * every runtime has one.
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
  #buffer = new Uint8Array(0);

  /** @param {AsyncGenerator<Uint8Array>} chunks */
  constructor(chunks) {
    this.chunks = chunks;
  }

  /** @param {number} wanted it gives this many, or all that are left, good until the next call */
  async peek(wanted) {
    while (this.#bytes.length < wanted) {
      const { done, value } = await this.chunks.next();
      if (done) break;
      const length = this.#bytes.length + value.length;
      if (length > this.#buffer.length) this.#buffer = new Uint8Array(2 * length);
      this.#buffer.set(this.#bytes);
      this.#buffer.set(value, this.#bytes.length);
      this.#bytes = this.#buffer.subarray(0, length);
    }
    return this.#bytes.subarray(0, wanted);
  }

  /** @param {number} count */
  drop(count) {
    this.#bytes = this.#bytes.subarray(count);
    this.start += count;
  }
}

/**
 * Views the same bytes as a DataView.
 * @param {Uint8Array} bytes
 * @returns {DataView}
 */
export const viewOf = (bytes) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/**
 * Passes ASCII that has no zero and no escape, and stops at the first other byte.
 * @param {DataView} view
 * @param {number} at
 * @returns {number}
 */
export function skipPlain(view, at) {
  for (const last = view.byteLength - 16; at <= last; at += 16) {
    const bits =
      marks(view.getInt32(at, true)) |
      marks(view.getInt32(at + 4, true)) |
      marks(view.getInt32(at + 8, true)) |
      marks(view.getInt32(at + 12, true));
    if (bits & 0x80808080) break;
  }
  while (at < view.byteLength && (marks(view.getUint8(at)) & 0x80) === 0) at++;
  return at;
}

/** @type {(bytes: Uint8Array) => boolean} whether all are ASCII, and none a zero or an escape */
export const isAscii = (bytes) => skipPlain(viewOf(bytes), 0) === bytes.length;

/** @param {number} word four bytes; a zero, an escape and one beyond ASCII each set a top bit */
const marks = (word) => word | (word - 0x01010101) | ((word ^ 0x1b1b1b1b) - 0x01010101);
