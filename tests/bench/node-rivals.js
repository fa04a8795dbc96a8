// The rivals that only Node has.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import replaceStream from 'replacestream';
import split2 from 'split2';
import StreamSearch from 'streamsearch';
import { compile } from '../../js/generated/esm/index.js';
import { DelimiterStream, ReplaceStream } from '../../js/generated/esm/streams.js';
import { cutUp } from '../support/naive.js';
import { race, raceAsync } from './timing.js';

export { AhoCorasick } from '@monyone/aho-corasick/fast';

const CHUNK_BYTES = 65_536;

// `make bench` puts the native rivals there.
const built = new URL('../../.build/bench/', import.meta.url);
const stringzilla = createRequire(built)('stringzilla').default;

function countSplits(pattern, chunks) {
  const splitter = pattern.splitter();
  let matches = 0;
  for (const chunk of chunks) {
    for (const piece of splitter.push(chunk)) if (typeof piece === 'number') matches++;
  }
  return matches;
}

export function raceSplitters(needle, bytes, chunkBytes) {
  const [pattern, chunks] = [compile(needle), cutUp(bytes, [chunkBytes])];
  return race({
    splitter: () => [countSplits(pattern, chunks)],
    streamsearch() {
      const search = new StreamSearch(needle, () => {});
      for (const chunk of chunks) search.push(chunk);
      return [search.matches];
    },
  });
}

export function raceOnBytes(needle, bytes) {
  const pattern = compile(needle);
  const counters = {
    count: () => [pattern.count(bytes)],
    stringzilla: () => [Number(stringzilla.count(bytes, needle, true))],
  };
  return {
    ...race(counters),
    ...raceSplitters(needle, bytes, CHUNK_BYTES),
  };
}

/** Hyperscan's milliseconds, where it is installed. It times itself, in a process of its own. */
export function timeHyperscan(patterns, bytes, expected) {
  const program = fileURLToPath(new URL('hyperscan', built));
  if (!existsSync(program)) return undefined;
  const word = (number) => Buffer.from(Uint32Array.of(number).buffer);
  const items = [bytes, ...patterns.map((pattern) => Buffer.from(pattern))];
  const input = Buffer.concat([
    word(patterns.length),
    ...items.flatMap((item) => [word(item.length), item]),
  ]);
  const [count, milliseconds] = `${execFileSync(program, { input })}`.split(' ').map(Number);
  if (count !== expected) throw new Error('Hyperscan disagrees');
  return milliseconds;
}

async function total(stream, measure) {
  let sum = 0;
  const add = (chunk) => {
    sum += measure(chunk);
  };
  // Events are the fastest way to read a Node stream.
  if (stream.on) await once(stream.on('data', add), 'end');
  else for await (const chunk of stream) add(chunk);
  return sum;
}

export function raceTransforms({ pattern, text, cuts }) {
  const chunks = cutUp(Buffer.from(text), [CHUNK_BYTES]);
  const web = (stream) => ReadableStream.from(chunks).pipeThrough(stream);
  const node = (stream) => Readable.from(chunks).pipe(stream);
  if (cuts) {
    return raceAsync({
      DelimiterStream: () => total(web(new DelimiterStream(pattern)), () => 1),
      split2: () => total(node(split2(pattern)), () => 1),
    });
  }
  return raceAsync({
    ReplaceStream: () => total(web(new ReplaceStream(pattern, '[gone]')), (chunk) => chunk.length),
    replacestream: () =>
      total(node(replaceStream(pattern, '[gone]', { ignoreCase: false })), (chunk) =>
        Buffer.byteLength(chunk),
      ),
  });
}
