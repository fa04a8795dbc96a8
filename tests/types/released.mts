// What compiled against the first release must go on compiling.
import type { Chunk, Pattern, Piece, Source, Splitter } from 'kmp-wasm';
import { compile, kmpSearch, prepare } from 'kmp-wasm';

export const offsets: number[] = kmpSearch('a', prepare('a'), { limit: 1, overlap: false });
export const fromBlob: AsyncIterable<Piece> = compile(new Uint8Array(1)).split(new Blob([]));
compile('a').scan(new ReadableStream<Uint8Array>());
// @ts-expect-error an array is not a text
kmpSearch('a', [97]);
// @ts-expect-error no such option
compile('a', { caseless: true });

const splitter: Splitter = compile('a').splitter();
export const standIn: Splitter = { push: (chunk: Chunk) => splitter.push(chunk), end: () => [] };
export const ownSplitter: ReturnType<Pattern['splitter']> = compile('a').splitter();

const inferred = compile('a').splitter();
let pieces = inferred.push('a');
pieces.push(...inferred.end());
pieces = pieces.concat(inferred.end());
pieces = inferred.end();
inferred.push(new Uint8Array(1));

export function size(piece: Piece) {
  if (typeof piece === 'number') return 0;
  return typeof piece === 'string' ? piece.length : piece.byteLength;
}

// biome-ignore lint/suspicious/noExplicitAny: a Node stream's chunks have this type
export async function untyped(source: Source, readable: AsyncIterable<any>, chunk: Chunk) {
  for await (const piece of compile('a').split(source)) size(piece);
  for await (const piece of compile('a').split(readable)) {
    if (typeof piece === 'string') piece.trim();
    else if (typeof piece === 'object') piece.subarray(1);
  }
  for await (const piece of compile('a').split(new ReadableStream())) {
    if (typeof piece === 'string') piece.trim();
    else if (typeof piece === 'object') piece.subarray(1);
  }
  return [...inferred.push(chunk), ...inferred.end()].map(size);
}
