// kmp-wasm/streams.
import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { test } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { compile } from 'kmp-wasm';
import { compileSet } from 'kmp-wasm/set';
import { DelimiterStream, ReplaceStream } from 'kmp-wasm/streams';
import { streamChecks } from '../../portable/stream-classes.js';
import { IS_LONG } from '../../support/effort.js';
import { loadCopy, SEED } from '../../support/engines.js';
import { collect, cutUp } from '../../support/naive.js';

const same = assert.deepEqual;
const through = (chunks, stream) => collect(ReadableStream.from(chunks).pipeThrough(stream));
const textOf = (chunk) => (typeof chunk === 'string' ? chunk : `${Buffer.from(chunk)}`);
const ownsBuffer = (chunk) => chunk.byteOffset === 0 && chunk.length === chunk.buffer.byteLength;

test('they agree with split and replaceAll, however the input is cut', async () => {
  const word = (lengths) => fc.string({ unit: fc.constantFrom('a', 'b', 'ü'), ...lengths });
  const property = async (pattern, text, replacement, sizes, inBytes) => {
    const chunks = cutUp(inBytes ? Buffer.from(text) : text, [...sizes, 1]);
    const parts = text.split(pattern);
    const records = await through(chunks, new DelimiterStream(pattern));
    same(records.map(textOf), parts.at(-1) ? parts : parts.slice(0, -1));
    const output = await through(chunks, new ReplaceStream(pattern, replacement));
    same(inBytes ? `${Buffer.concat(output)}` : output.join(''), parts.join(replacement));
    assert.ok(output.length <= chunks.length + 1 && output.every(({ length }) => length > 0));
    const isRight = inBytes ? ownsBuffer : (chunk) => typeof chunk === 'string';
    assert.ok([...records, ...output].every(isRight));
  };
  const inputs = [word({ minLength: 1, maxLength: 3 }), word({ maxLength: 40, size: 'max' })];
  const more = [fc.constantFrom('', '$&', 'abü'), fc.array(fc.nat(9)), fc.boolean()];
  await fc.assert(fc.asyncProperty(...inputs, ...more, property), { numRuns: 400 });
});

test('a compiled pattern and a replacement function, in a Node pipeline', async () => {
  const seen = [];
  const reused = Buffer.alloc(1);
  const stream = new ReplaceStream(compile('X', { ignoreAsciiCase: true }), (match) =>
    reused.fill(`${seen.push(match)}`),
  );
  const output = await pipeline(Readable.from([Buffer.from('axX.')]), stream, collect);
  same(output.map(textOf), ['a12.']);
  same(seen, [
    { start: 1, end: 2, index: 0, text: Buffer.of(0x78) },
    { start: 2, end: 3, index: 0, text: Buffer.of(0x58) },
  ]);
});

test('a source may reuse its buffer, and the caller its replacement', async () => {
  const buffer = Buffer.alloc(2);
  const stream = new DelimiterStream(';');
  const [records, writer] = [collect(stream.readable), stream.writable.getWriter()];
  for (const text of ['ab', 'cd', ';e']) await writer.write(buffer.fill(text));
  await writer.close();
  same((await records).map(textOf), ['abcd', 'e']);
  const replacing = new ReplaceStream('a', buffer.fill('xy'));
  buffer.fill('!');
  same((await through([Buffer.from('a')], replacing)).map(textOf), ['xy']);
});

test('a record fails as soon as it passes maxLength, and not before', async () => {
  const bounded = () => new DelimiterStream('\r\n', { maxLength: 3 });
  same(await through(['abc\r', '\nde', 'f'], bounded()), ['abc', 'def']);
  const error = { name: 'RangeError', message: /maxLength, which is 3/ };
  for (const chunks of [['abcd\r\n'], ['abc\r'], ['ab', 'cd'].map((text) => Buffer.from(text))]) {
    await assert.rejects(through(chunks, bounded()), error);
  }
  let pulls = 0;
  const endless = new ReadableStream({
    pull: (out) => out.enqueue(new Uint8Array(2 ** 22).fill(100 + pulls++)),
  });
  await assert.rejects(collect(endless.pipeThrough(new DelimiterStream('\n'))), /67108864 bytes/);
  assert.ok(pulls < 21);
});

test('a record of many tiny chunks is copied a bounded number of times', async (t) => {
  const set = Uint8Array.prototype.set;
  let copied = 0;
  Uint8Array.prototype.set = function counted(source, at) {
    copied += source.length;
    set.call(this, source, at);
  };
  t.after(() => delete Uint8Array.prototype.set);
  const [record] = await through(Array(20_000).fill(Uint8Array.of(7)), new DelimiterStream('\n'));
  same(record, new Uint8Array(20_000).fill(7));
  assert.ok(copied >= 20_000 && copied < 80_000, `${copied} bytes copied`);
});

for (const make of [() => new DelimiterStream(','), () => new ReplaceStream(',', ';')]) {
  test(`${make().constructor.name}: backpressure, cancelling and errors`, async () => {
    let [pulls, reason] = [0];
    const source = new ReadableStream({
      pull: (out) => out.enqueue(`${pulls++},`),
      cancel(why) {
        reason = why;
      },
    });
    const reader = source.pipeThrough(make()).getReader();
    assert.match((await reader.read()).value, /^0/);
    for (let turn = 0; turn < 20; turn++) await tick();
    assert.ok(pulls < 6, `${pulls} pulls`);
    await reader.cancel('enough');
    for (let turn = 0; turn < 5; turn++) await tick();
    same(reason, 'enough');

    const failing = new ReadableStream({ pull: (out) => out.error(new Error('disk')) });
    await assert.rejects(collect(failing.pipeThrough(make())), /disk/);
    await assert.rejects(through(['a', Buffer.from('b')], make()), /chunk must be a string/);
  });
}

for (const [name, check] of Object.entries(streamChecks)) {
  test(name, () =>
    check({ compileSet, DelimiterStream, ReplaceStream }, SEED, IS_LONG ? 1000 : 300),
  );
}

test('both sides can be reached through a Proxy', () => {
  const stream = new DelimiterStream(',');
  const { readable, writable } = new Proxy(stream, {});
  assert.ok(readable === stream.readable && writable === stream.writable);
});

const transferred = (stream) => structuredClone(stream, { transfer: [stream] });

/** The output, and then the error's message if there is one. */
async function outcome(chunks, stream) {
  const seen = [];
  try {
    for await (const chunk of ReadableStream.from(chunks).pipeThrough(stream))
      seen.push(textOf(chunk));
  } catch (error) {
    seen.push(`!${error.message}`);
  }
  return seen;
}

test('all that comes before an error arrives, however the input is cut', async () => {
  const text = `${'ab\n'.repeat(1500)}too long\nab\n`;
  const failAtLast = ({ start }) => (start < 4500 ? ';' : assert.fail('no'));
  for (const size of [1, 7, 1536, text.length]) {
    for (const chunks of [cutUp(text, [size]), cutUp(Buffer.from(text), [size])]) {
      const records = await outcome(chunks, new DelimiterStream('\n', { maxLength: 2 }));
      assert.match(records.pop(), /^!a record is longer/);
      same(records, Array(1500).fill('ab'));
      const replaced = await outcome(chunks, new ReplaceStream('\n', failAtLast));
      same(replaced.join(''), `${'ab;'.repeat(1500)}too long!no`);
    }
  }
});

test("a chunk's records are made as they are read, and its write does not wait for that", async (t) => {
  const chunk = Buffer.alloc(300_000, 'ab\n');
  const stream = new DelimiterStream('\n');
  const [reader, writer] = [stream.readable.getReader(), stream.writable.getWriter()];
  const made = t.mock.method(Buffer, 'alloc');
  const first = reader.read();
  await writer.write(chunk);
  chunk.fill('!');
  await writer.close();
  same(textOf((await first).value), 'ab');
  assert.ok(made.mock.callCount() > 0 && made.mock.callCount() < 1000);
  made.mock.restore();
  reader.releaseLock();
  same((await collect(stream.readable)).map(textOf), Array(99_999).fill('ab'));
});

test('cancelling fails the writer, before the first read or in the middle of a chunk', async () => {
  for (const reads of [0, 1]) {
    const stream = new DelimiterStream(',');
    const [reader, writer] = [stream.readable.getReader(), stream.writable.getWriter()];
    writer.write('a,'.repeat(5000)).catch(() => {});
    if (reads) await reader.read();
    await reader.cancel('enough');
    await assert.rejects(writer.closed, (reason) => reason === 'enough');
  }
});

test('they are TransformStreams, also once transferred', async () => {
  const streams = [new DelimiterStream(',', { maxLength: 1 }), new ReplaceStream(',', ';')];
  for (const stream of streams) {
    assert.ok(stream instanceof TransformStream && stream.readable instanceof ReadableStream);
  }
  const [records, replaced] = streams.map(transferred);
  same(await outcome(['a,', 'b'], replaced), ['a;', 'b']);
  same(await outcome([`${'a,'.repeat(600)}b`], records), [...Array(600).fill('a'), 'b']);
});

test('a pattern or set from another copy of the package is taken, with its matched text', async () => {
  const other = await loadCopy();
  const options = { ignoreCase: true };
  for (const sought of [other.compile('ab', options), other.compileSet(['ab'], options)]) {
    const marking = new ReplaceStream(sought, ({ start, text }) => `[${start}${text}]`);
    same(await through(['xA', 'byaB'], marking), ['x', '[1Ab]y[4aB]']);
    same(await through(['xA', 'by'], new DelimiterStream(sought)), ['x', 'y']);
  }
});

test('bad arguments are named', async () => {
  for (const [make, name, message] of [
    [() => new DelimiterStream(7), 'TypeError', /^delimiter must be .* compile/],
    [() => new DelimiterStream(''), 'RangeError', /non-empty/],
    [() => new DelimiterStream(',', { max: 1 }), 'TypeError', /"max".*maxLength/],
    [() => new DelimiterStream(',', { maxLength: -1 }), 'RangeError', /^maxLength must/],
    [
      () => new DelimiterStream({ splitter() {} }),
      'TypeError',
      /^delimiter must be .* this release/,
    ],
    [() => new ReplaceStream(/a/, ''), 'TypeError', /^sought must be/],
    [() => new ReplaceStream('a'), 'TypeError', /^replacement must be .* function/],
  ]) {
    assert.throws(make, { name, message });
  }
  for (const [chunk, replacement, message] of [
    ['a', Buffer.from('b'), /replacement must be a string/],
    ['b', Buffer.from('b'), /replacement must be a string/],
    [Buffer.from('b'), '\ud800', /replacement has a lone surrogate/],
    ['a', async () => 'b', /function's result must be .*; got Promise/],
    [Buffer.from('a'), '\ud800', /replacement has a lone surrogate/],
  ]) {
    await assert.rejects(through([chunk], new ReplaceStream('a', replacement)), message);
  }
});
