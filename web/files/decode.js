// Finds a file's encoding, and cuts its bytes into spans that can each be decoded alone.
import { Unread } from './bytes.js';
import { refusePacked } from './formats.js';
import { ASCII_SO_FAR, byteOrderMark, chooseByContent, chooseByStart, isPlain } from './guess.js';
import { CHARACTER_BYTES, Span } from './span.js';

const SPAN_BYTES = 1 << 16;
const SAMPLE_BYTES = 1 << 20;

/**
 * Cuts chunks into spans, and notes which encoding they are read in.
 * @param {AsyncGenerator<Uint8Array>} chunks
 * @param {import('./content.js').FileQuery} query
 * @param {import('./notes.js').Notes} notes
 * @returns {AsyncGenerator<Span>} each is good until the next is asked for
 */
export async function* spansOf(chunks, query, notes) {
  const unread = new Unread(chunks);
  try {
    const first = await unread.peek(SPAN_BYTES);
    refusePacked(first, notes.isGzip);
    notes.choice = query.encoding
      ? { encoding: query.encoding, reason: 'you chose it' }
      : chooseByStart(first);
    const mark = byteOrderMark(first);
    notes.markedAs = mark?.encoding;
    if (mark?.encoding === notes.choice.encoding) unread.drop(mark.length);

    /** @type {number[]} */
    let shift = [];
    for (;;) {
      const bytes = await unread.peek(SPAN_BYTES + CHARACTER_BYTES);
      if (bytes.length === 0) break;
      const ahead = new Span(unread.start, bytes, notes.choice.encoding, shift);
      const cut = bytes.length > SPAN_BYTES ? cutIn(ahead) : bytes.length;
      const span = ahead.part(0, cut);
      // An escape sequence may lie across the cut.
      if (notes.choice === ASCII_SO_FAR && !span.isAscii() && !isPlain(ahead)) {
        const sample = await unread.peek(SAMPLE_BYTES);
        notes.choice = await chooseByContent(sample, sample.length === SAMPLE_BYTES);
        continue; // to cut it again, in that encoding
      }
      shift = ahead.part(cut).shift;
      yield span;
      unread.drop(cut);
    }
  } finally {
    await chunks.return(undefined);
  }
}

/** @type {(span: Span) => number} after a line end, if one is near */
function cutIn(span) {
  const lineEnd = span.bytes.lastIndexOf(10, SPAN_BYTES - 1) + 1;
  return span.nearestCut(lineEnd > SPAN_BYTES / 2 ? lineEnd : SPAN_BYTES, -1) ?? SPAN_BYTES;
}
