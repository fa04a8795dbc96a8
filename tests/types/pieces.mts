// Pieces have their input's type.
import { compile, type Match, prepare, type Splitter } from 'kmp-wasm';
import { compileSet } from 'kmp-wasm/set';
import { DelimiterStream, ReplaceStream } from 'kmp-wasm/streams';

const pattern = compile('a', { ignoreCase: true });
const decoder = new TextDecoder();
const bytes = new Uint8Array(1);

export async function* tokens() {
  yield 'a';
}

export async function use(response: Response, file: File, shared: SharedArrayBuffer) {
  const body = response.body ?? file.stream();
  for (const pieces of [
    pattern.split(body),
    pattern.split(file),
    pattern.split(bytes),
    pattern.split([bytes]),
    pattern.split(new ArrayBuffer(1)),
  ]) {
    for await (const piece of pieces) {
      if (typeof piece !== 'number') decoder.decode(await new Blob([piece]).arrayBuffer());
      if (typeof piece !== 'number') decoder.decode(piece);
    }
  }
  for (const pieces of [pattern.split('a'), pattern.split(['a']), pattern.split(tokens())]) {
    for await (const piece of pieces) if (typeof piece !== 'number') piece.trim();
  }
  for (const piece of pattern.splitter().push(bytes))
    if (typeof piece !== 'number') new Blob([piece]);
  for (const piece of pattern.splitter().push(shared))
    if (typeof piece !== 'number') piece.byteLength;
  for (const piece of pattern.splitter<string>().end()) if (typeof piece !== 'number') piece.trim();
  // @ts-expect-error this splitter takes strings
  pattern.splitter<string>().push(bytes);
  // @ts-expect-error a string gives no bytes
  pattern.splitter().push('a') satisfies (Uint8Array | number)[];

  const set = compileSet(new Set(['a', bytes]), { overlap: 'merge' });
  set.find('a') satisfies Match | undefined;
  set.splitter().push('a') satisfies (string | Match)[];
  set.scanner().end() satisfies Match[];
  // @ts-expect-error no such rule
  compileSet(['a'], { overlap: 'join' });

  const record = await body.pipeThrough(new DelimiterStream(set)).getReader().read();
  if (record.value) new Blob([record.value.subarray(1)]);
  const text = body.pipeThrough(new TextDecoderStream());
  return text.pipeThrough(
    new ReplaceStream(pattern, ({ start }) => `${start}`),
  ) satisfies ReadableStream<string>;
}

const words = compileSet(['a'], { wholeWord: true });
export const shouted: string = words.replaceAll('a', ({ text }) => text.toUpperCase());
export const masked: string = words.replaceAll(prepare('a'), ({ start, end }) =>
  '*'.repeat(end - start),
);
export const reversed: Uint8Array = compileSet(['a']).replaceAll(new Uint8Array(1), ({ text }) =>
  text.reverse(),
);
// @ts-expect-error a string's match is no bytes
words.replaceAll('a', ({ text }) => text.reverse());
new ReplaceStream<string>('a', ({ text }) => text.toUpperCase());
new ReplaceStream('a', ({ text }) => text);
new ReplaceStream('a', ({ start, index }: { start: number; index: number }) => `${start + index}`);

compileSet(['a'], { wholeWord: /\w/, fold: (character) => character.toUpperCase() });
// @ts-expect-error a fold returns a string
compileSet(['a'], { fold: (character) => character.length });
// @ts-expect-error only a set takes one
compile('a', { fold: String });

pattern.replaceAll('a', ({ text }) => text.toUpperCase()) satisfies string;
pattern.replaceAll(prepare('a'), 'b') satisfies string;
new Blob([pattern.replaceAll(bytes, ({ text }) => text.reverse())]);
// @ts-expect-error a replacement is a string, bytes or a function
pattern.replaceAll('a', 7);
words.findLast('a', { end: 1 }) satisfies Match | undefined;
// @ts-expect-error there may be no match
words.findLast('a').start;

pattern.splitter<string>() satisfies Splitter<string>;
pattern.scan(new ReadableStream<Uint8Array>());
// @ts-expect-error an array is not a text
pattern.findAll([97]);
// @ts-expect-error no such option
compile('a', { caseless: true });

const inferred = pattern.splitter();
inferred.push('a').push(...inferred.end());
inferred.push(bytes);

// biome-ignore lint/suspicious/noExplicitAny: a Node stream's chunks have this type
export async function untyped(readable: AsyncIterable<any>) {
  for (const source of [readable, new ReadableStream()]) {
    for await (const piece of pattern.split(source)) {
      if (typeof piece === 'string') piece.trim();
      else if (typeof piece === 'object') piece.subarray(1);
    }
  }
}
