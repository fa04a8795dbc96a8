// Decompresses gzip as it is read. A file may hold many members end to end, as `bgzip` and `cat`
// make, but a DecompressionStream takes only one. So each gets its own.
import { compile } from '../../js/index.js';
import { chunksOf } from './bytes.js';

const MAGIC = Uint8Array.of(0x1f, 0x8b, 8);
const SMALLEST_MEMBER_BYTES = 20;
// A decompressor may inflate all it is given at once, a thousandfold.
const FED_BYTES = 1 << 14;
const MOST_FALSE_STARTS = 16;

/** @param {Uint8Array} bytes the file's first */
export const isGzip = (bytes) => MAGIC.every((byte, i) => bytes[i] === byte);

/**
 * Each later place that looks like a member's header, and then the file's end.
 * @param {Blob} file
 */
async function* possibleEnds(file) {
  const scanner = compile(MAGIC).scanner();
  let base = 0;
  for await (const bytes of chunksOf(file)) {
    for (const at of scanner.push(bytes)) {
      // A field that lies in the next chunk gets the benefit of the doubt.
      const [flags, level, system] = [3, 8, 9].map((field) => bytes[at - base + field] ?? 0);
      const isHeader = flags < 32 && [0, 2, 4].includes(level) && (system <= 13 || system === 255);
      if (isHeader && at >= SMALLEST_MEMBER_BYTES) yield at;
    }
    base += bytes.length;
  }
  yield file.size;
}

/**
 * @param {Blob} member
 * @param {(bytes: number) => void} onFed
 */
async function* inflate(member, onFed) {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  async function feed() {
    let fed = 0;
    for await (const bytes of chunksOf(member)) {
      for (let at = 0; at < bytes.length; at += FED_BYTES) {
        await writer.write(bytes.slice(at, at + FED_BYTES));
        onFed(fed + Math.min(at + FED_BYTES, bytes.length));
      }
      fed += bytes.length;
    }
    await writer.close();
  }
  feed().catch((error) => writer.abort(error).catch(() => {})); // the reader then throws it
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

/**
 * @param {Blob} file
 * @param {(offset: number) => void} onProgress how far into the file it has come
 * @returns {AsyncGenerator<Uint8Array>}
 */
export async function* gunzip(file, onProgress) {
  let [start, given, falseStarts] = [0, 0, 0];
  for await (const end of possibleEnds(file)) {
    try {
      let inflated = 0;
      for await (const bytes of inflate(file.slice(start, end), (fed) => onProgress(start + fed))) {
        if (inflated + bytes.length > given) yield bytes.subarray(Math.max(given - inflated, 0));
        inflated += bytes.length;
        given = Math.max(given, inflated);
      }
      [start, given, falseStarts] = [end, 0, 0];
    } catch (cause) {
      if (cause instanceof DOMException) throw cause;
      // Compressed data may look like a header. The member is then read again, to the next one.
      if (end < file.size && ++falseStarts <= MOST_FALSE_STARTS) continue;
      const message = `This gzip file is damaged or cut short, in the member that starts at byte ${start}, so it cannot be searched whole.`;
      throw new Error(message, { cause });
    }
  }
}
