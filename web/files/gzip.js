// Decompresses gzip as it is read. A file may hold many members end to end, as `bgzip` and `cat`
// make, which a DecompressionStream refuses.
import * as zlib from '../generated/pako.js';

const GZIP_ONLY = 16 + 15; // zlib's `windowBits`

/**
 * Decompresses chunks of gzip.
 * @param {AsyncIterable<Uint8Array>} chunks
 * @returns {AsyncGenerator<Uint8Array<ArrayBuffer>>} each is good until the next is asked for
 */
export async function* gunzip(chunks) {
  const stream = Object.assign(new zlib.ZStream(), { output: new Uint8Array(1 << 16) });
  zlib.zlibInflateInit2(stream, GZIP_ONLY);
  let [read, isInMember, isPadding] = [0, false, false];
  const damaged = (ahead = 0) =>
    new Error(
      `This gzip file is damaged or cut short, which shows at byte ${read - stream.avail_in + ahead}, so it cannot be searched whole.`,
    );

  for await (const input of chunks) {
    Object.assign(stream, { input, next_in: 0, avail_in: input.length });
    read += input.length;
    while (stream.avail_in > 0 || (isInMember && stream.avail_out === 0)) {
      // Zeros may follow the last member, and nothing may follow them.
      isPadding ||= !isInMember && input[stream.next_in] === 0;
      const stray = isPadding ? input.subarray(stream.next_in).findIndex(Boolean) : -1;
      if (stray >= 0) throw damaged(stray);
      if (isPadding) break;

      Object.assign(stream, { next_out: 0, avail_out: stream.output.length });
      const status = zlib.zlibInflate(stream, zlib.Z_NO_FLUSH);
      isInMember = status !== zlib.Z_STREAM_END;
      if (isInMember && status !== zlib.Z_OK && status !== zlib.Z_BUF_ERROR) throw damaged();
      yield stream.output.subarray(0, stream.next_out);
      if (!isInMember) zlib.zlibInflateReset(stream);
    }
  }
  if (isInMember) throw damaged();
}
