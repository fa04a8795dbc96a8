// Decompresses gzip as it is read. A file may hold many members end to end, as `bgzip` and `cat`
// make, which a DecompressionStream refuses.
import * as zlib from '../generated/pako.js';
import { compile } from '../package.js';

const GZIP_ONLY = 16 + 15; // zlib's `windowBits`
const MEMBER_START = Uint8Array.of(0x1f, 0x8b, 8);
const MAGIC_BYTES = 2; // zlib has read this many when it finds that no member starts

/** @param {number} offset */
const damaged = (offset) =>
  new Error(
    `This gzip file is damaged or cut short, which shows at byte ${offset}, so it cannot be searched whole.`,
  );

/**
 * Decompresses chunks of gzip. As `gzip` does, it passes over bytes after the last member, and notes them
 * unless they are zeros. If a member starts among those, though, the one before it has been damaged.
 * @param {AsyncIterable<Uint8Array>} chunks
 * @param {import('./notes.js').Notes} notes
 * @returns {AsyncGenerator<Uint8Array<ArrayBuffer>>} each is good until the next is asked for
 */
export async function* gunzip(chunks, notes) {
  const stream = Object.assign(new zlib.ZStream(), { output: new Uint8Array(1 << 16) });
  zlib.zlibInflateInit2(stream, GZIP_ONLY);
  const laterMembers = compile(MEMBER_START).scanner();
  let [read, lastEnd, isInMember, isPastEnd] = [0, 0, false, false];

  for await (const input of chunks) {
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    read += input.length;
    while (!isPastEnd && (stream.avail_in > 0 || (isInMember && stream.avail_out === 0))) {
      isPastEnd = !isInMember && input[stream.next_in] !== MEMBER_START[0];
      if (isPastEnd) break;

      Object.assign(stream, { next_out: 0, avail_out: stream.output.length });
      const status = zlib.zlibInflate(stream, zlib.Z_NO_FLUSH);
      const reached = read - stream.avail_in;
      isInMember = status === zlib.Z_OK || status === zlib.Z_BUF_ERROR;
      isPastEnd = !isInMember && status !== zlib.Z_STREAM_END;
      if (isPastEnd && reached > lastEnd + MAGIC_BYTES) throw damaged(reached);
      yield stream.output.subarray(0, stream.next_out);
      if (status !== zlib.Z_STREAM_END) continue;
      zlib.zlibInflateReset(stream);
      lastEnd = reached;
    }
    const rest = input.subarray(isPastEnd ? Math.max(lastEnd - read + input.length, 0) : Infinity);
    if (laterMembers.push(rest).length > 0) throw damaged(lastEnd);
    if (rest.some(Boolean)) notes.ignoredFrom = lastEnd;
  }
  if (isInMember) throw damaged(read);
}
