import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { test } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import { inEveryMode } from '../../support/engines.js';
import {
  bytesOf,
  collect,
  cutUp,
  joined,
  naiveSearch,
  naiveSplit,
  scanChunks,
  splitChunks,
} from '../../support/naive.js';

const same = assert.deepEqual;
const forms = [(text) => text, bytesOf];

function everyCut(text) {
  if (text.length === 1) return [[text]];
  return everyCut(text.slice(1)).flatMap(([first, ...rest]) => [
    [text[0], first, ...rest],
    [text[0] + first, ...rest],
  ]);
}

function endlessStream(state) {
  const pull = (controller) => {
    state.pulls++;
    controller.enqueue('a-');
  };
  const cancel = () => {
    state.isCancelled = true;
  };
  return new ReadableStream({ pull, cancel });
}

inEveryMode(({ compile }) => {
  test('data held back for a match that then moves on is not lost', () => {
    for (const form of forms) same(splitChunks(compile('aab'), ['aa', 'ab'].map(form)), ['a', 1]);
  });

  test('an empty chunk inside a match changes nothing', () => {
    for (const form of forms) same(splitChunks(compile('##k'), ['##', '', 'k'].map(form)), [0]);
  });

  test('every possible cut gives the same matches', () => {
    const cuts = everyCut('xcatcatcatx');
    same(cuts.length, 1024);
    for (const chunks of cuts) {
      same(scanChunks(compile('cat'), chunks), [1, 4, 7]);
      same(splitChunks(compile('cat'), chunks.map(bytesOf)), ['x', 1, 4, 7, 'x']);
    }
  });

  test('a character cut between byte chunks', () => {
    same(scanChunks(compile('€'), [Buffer.of(0x61, 0xe2), Buffer.of(0x82, 0xac, 0x62)]), [1]);
  });

  test('a long pattern fed one byte at a time', () => {
    const pattern = Uint8Array.from({ length: 300 }, (_, k) => k);
    const chunks = [7, ...pattern].map((byte) => Uint8Array.of(byte));
    same(scanChunks(compile(pattern), chunks), [1]);
    same(splitChunks(compile(pattern), chunks), ['\x07', 1]);
  });

  test('held data keeps its case', () => {
    const pattern = compile('end', { ignoreAsciiCase: true });
    for (const form of forms) same(splitChunks(pattern, ['xEN', 'x'].map(form)), ['xENx']);
    const long = compile(`${'a'.repeat(50_000)}b`, { ignoreAsciiCase: true });
    const text = 'aA'.repeat(90_000);
    same(splitChunks(long, cutUp(text, [7, 30_000])), [text]);
  });

  test('the caller may overwrite its buffer after each push', () => {
    const [splitter, buffer] = [compile('abc').splitter(), Buffer.alloc(2)];
    const pieces = ['xa', 'bx', 'ab', 'ca'].flatMap((chunk) => {
      buffer.write(chunk);
      const copies = splitter
        .push(buffer)
        .map((piece) => (piece.buffer ? Buffer.from(piece) : piece));
      buffer.fill('!');
      return copies;
    });
    same(joined([...pieces, ...splitter.end()]), ['xabx', 4, 'a']);
  });

  test('a piece is never written again', () => {
    same(splitChunks(compile('ab'), [...'aaxayaaz'.repeat(20)].map(bytesOf)), [
      'aaxayaaz'.repeat(20),
    ]);
  });

  test('only the longest tail that may become a match is held back', () => {
    const text = (lengths) => fc.string({ unit: fc.constantFrom('a', 'b', 'A'), ...lengths });
    const property = (pattern, chunks, ignoreAsciiCase, form) => {
      const options = { ignoreAsciiCase };
      const [scanner, splitter] = ['scanner', 'splitter'].map((kind) =>
        compile(pattern, options)[kind](),
      );
      const [offsets, pieces] = [[], []];
      let seen = '';
      for (const chunk of chunks) {
        seen += chunk;
        offsets.push(...scanner.push(form(chunk)));
        pieces.push(...splitter.push(form(chunk)));
        same(offsets, naiveSearch(pattern, seen, options));

        const expected = naiveSplit(pattern, seen, options);
        const tail = typeof expected.at(-1) === 'string' ? expected.pop() : '';
        const opens = (at) => naiveSearch(tail.slice(at), pattern, options)[0] === 0;
        const decided = tail.slice(0, [...Array(tail.length + 1).keys()].find(opens));
        same(joined(pieces), decided ? [...expected, decided] : expected);
      }
      same(joined([...pieces, ...splitter.end()]), naiveSplit(pattern, seen, options));
    };
    const inputs = [text({ minLength: 1, maxLength: 6 }), fc.array(text({ maxLength: 7 }))];
    fc.assert(fc.property(...inputs, fc.boolean(), fc.constantFrom(...forms), property), {
      numRuns: 1000,
    });
  });

  test('a surrogate pair stays in one piece', async () => {
    const splitter = compile('😀!').splitter();
    same([splitter.push('a\ud83d'), splitter.push('\ude01b')], [['a'], ['😁b']]);
    const pieces = await collect(compile('!').split(`.${'😀'.repeat(600_000)}`));
    assert.ok(pieces.length > 1 && pieces.every((piece) => piece.isWellFormed()));
    const beside = await collect(compile('!').split(`${'\uffff'.repeat(2 ** 20)}😀`));
    same(beside.at(-1), '😀');
  });

  test('streams and patterns interleave', () => {
    const patterns = [3, 200, 5000, 70_000].map((length) => `${'-'.repeat(length)}>`);
    const scanners = patterns.flatMap((text) => [compile(text).scanner(), compile(text).scanner()]);
    for (let round = 0; round < 70; round++) {
      for (const scanner of scanners) same(scanner.push('-'.repeat(1000)), []);
    }
    same(
      scanners.flatMap((scanner) => scanner.push('>')),
      [69_997, 69_997, 69_800, 69_800, 65_000, 65_000, 0, 0],
    );
  });

  test('every kind of source', async () => {
    const chunks = () => ['a,', ' b'].map(bytesOf);
    const stream = new Blob(chunks()).stream();
    const notIterable = { getReader: () => stream.getReader() };
    const streams = [Readable.from(chunks()), new Blob(chunks()).stream(), notIterable];
    const whole = ['a, b', bytesOf('a, b'), bytesOf('a, b').buffer, new Blob(chunks())];
    for (const source of [chunks(), chunks().values(), ...streams, ...whole]) {
      same(joined(await collect(compile(', ').split(source))), ['a', 1, 'b']);
    }
    same([await collect(compile('a').scan('')), await collect(compile('a').scan([]))], [[], []]);
    same(stream.locked, false);
  });

  for (const method of ['scan', 'split']) {
    test(`${method} stops reading while its consumer pauses, and cancels on break`, async () => {
      const state = { pulls: 0, isCancelled: false };
      for await (const first of compile('a')[method](endlessStream(state))) {
        for (let turn = 0; turn < 20; turn++) await tick();
        same([first, state.pulls <= 2, state.isCancelled], [0, true, false]);
        break;
      }
      same(state.isCancelled, true);

      const readable = Readable.from(['a', 'a', 'a']);
      for await (const _ of compile('a')[method](readable)) break;
      same(readable.destroyed, true);
    });

    test(`${method} passes on its source's error`, async () => {
      const failure = new Error('the disk went away');
      const web = new ReadableStream({ pull: (controller) => controller.error(failure) });
      const node = new Readable({ read: () => node.destroy(failure) });
      for (const source of [web, node]) {
        await assert.rejects(collect(compile('a')[method](source)), (error) => error === failure);
      }
    });
  }
});
