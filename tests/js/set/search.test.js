// kmp-wasm/set.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkSetCase } from '../../portable/api.js';
import { IS_LONG } from '../../support/effort.js';
import { onEveryEngine, SEED } from '../../support/engines.js';
import {
  brief,
  bytesOf,
  collect,
  cutUp,
  joined,
  naiveSetSearch,
  naiveSetSplit,
  scanChunks,
  splitChunks,
} from '../../support/naive.js';

const same = assert.deepEqual;
const through = (chunks, stream) => collect(ReadableStream.from(chunks).pipeThrough(stream));

const word = (lengths) => fc.string({ unit: fc.constantFrom('a', 'a', 'b', 'A'), ...lengths });
const lists = fc.array(word({ minLength: 1, maxLength: 5 }), { maxLength: 6 });
const matchings = fc.record({
  overlap: fc.constantFrom(true, false, 'merge'),
  ignoreAsciiCase: fc.boolean(),
});

onEveryEngine((kmp, testOnce) => {
  const { compileSet, prepare, DelimiterStream, ReplaceStream } = kmp;

  test('findLast gives the longest of the occurrences that end last, whatever the rule', () => {
    const letters = fc.constantFrom(
      {},
      { wholeWord: /a/ },
      { wholeWord: /a/, ignoreAsciiCase: true },
    );
    // The gap puts the end of the first text near the start of a span.
    const gaps = fc.constantFrom(0, 500, 508, 511, 513, 1530, 9000);
    const property = (patterns, [first, second], gap, [{ overlap }, matching], start, cut) => {
      const text = first + '.'.repeat(gap) + second;
      const range = { start, end: Math.max(text.length - cut, 0) };
      const all = naiveSetSearch(patterns, text, { ...matching, ...range });
      const expected = all.find(({ end }) => end === all.at(-1).end);
      const set = compileSet(patterns, { ...matching, overlap });
      for (const form of [text, prepare(text), ...(matching.wholeWord ? [] : [bytesOf(text)])]) {
        same(set.findLast(form, range), expected);
      }
    };
    const texts = fc.tuple(word({ maxLength: 20 }), word({ maxLength: 3 }));
    const inputs = [lists, texts, gaps, fc.tuple(matchings, letters), fc.nat(4), fc.nat(4)];
    fc.assert(fc.property(...inputs, property), { numRuns: 800 });
    const inUtf8 = compileSet(['я'.repeat(600), 'я']);
    same(
      brief([inUtf8.findLast(Buffer.from(`${'я'.repeat(999)}${'.'.repeat(700)}`))]),
      '0@798-1998',
    );
  });

  test('long texts, through both filters', () => {
    for (let k = 0; k < (IS_LONG ? 14 : 7); k++)
      checkSetCase(kmp, 1000 * SEED + k, k % 7 === k >> 2 ? 140_000 : 9000);
  });

  test('a stream loses nothing, and holds back only what some pattern would extend', () => {
    const property = (patterns, chunks, { overlap }) => {
      const set = compileSet(patterns, { overlap });
      const text = chunks.join('');
      same(scanChunks(set, chunks), naiveSetSearch(patterns, text, { overlap }));
      const [splitter, pieces] = [set.splitter(), []];
      let seen = '';
      for (const chunk of chunks) {
        seen += chunk;
        pieces.push(...splitter.push(chunk));
        const opens = (at) =>
          patterns.some((p) => p.length > seen.length - at && p.startsWith(seen.slice(at)));
        const open = [...Array(seen.length).keys()].find(opens) ?? seen.length;
        const growing = naiveSetSearch(patterns, seen, { overlap: 'merge' }).find(
          ({ end }) => end > open,
        );
        const done = pieces.reduce((at, piece) => piece.end ?? at + piece.length, 0);
        assert.ok(done >= Math.min(open, overlap === 'merge' ? (growing?.start ?? open) : open));
      }
      same(joined([...pieces, ...splitter.end()]), naiveSetSplit(patterns, text, { overlap }));
    };
    const chunks = fc.array(word({ maxLength: 5 }));
    fc.assert(fc.property(lists, chunks, matchings, property), { numRuns: 1000 });
  });

  test('a secret leaves no part of itself, however it is cut or overlaps another', async () => {
    const secrets = compileSet(['tok', 'token-1', '1234'], { overlap: 'merge' });
    for (let size = 1; size < 12; size++) {
      const chunks = cutUp('a token-1; token-1234; toktok; 123', [size]);
      same((await through(chunks, new ReplaceStream(secrets, '#'))).join(''), 'a #; #; ##; 123');
    }
  });

  test('the stop sequence that starts first wins, wherever it is listed', () => {
    const stops = compileSet(['er:', '\nUser: '], { overlap: false });
    same(splitChunks(stops, ['ok\nUser', ':', ' hi']), [
      'ok',
      { start: 2, end: 9, index: 1 },
      'hi',
    ]);
  });

  test('a short match inside a longer candidate that fails is found', () => {
    const set = compileSet(['abcde', 'b', 'cd', 'c'], { overlap: false });
    same(
      [brief(set.findAll('abcd!')), brief(scanChunks(set, [...'abcd']))],
      ['1@1-2 2@2-4', '1@1-2 2@2-4'],
    );
  });

  test('three kinds of line end, and a replacement for each pattern', async () => {
    const ends = compileSet(['\r', '\n', '\r\n']);
    same(await through(['1\r', '\n2\r', '\r3\n'], new DelimiterStream(ends)), ['1', '2', '', '3']);
    const named = new ReplaceStream(ends, ({ start, index }) => `[${index}@${start}]`);
    same((await through(['1\r', '\n2\r'], named)).join(''), '1[2@1]2[0@4]');
  });

  test('provisional matches are covered, joined and counted across windows', () => {
    const run = 'a'.repeat(300_000);
    const patterns = ['a', `${'a'.repeat(200_000)}b`];
    const longest = compileSet(patterns, { overlap: false });
    same([longest.count(run), longest.count(`${run}b`)], [300_000, 100_001]);
    same(brief(longest.findAll(`${run}b`).slice(-2)), '0@99999-100000 1@100000-300001');
    same(brief([longest.find(`${run.slice(100_000)}b`)]), '1@0-200001');
    const merged = compileSet(['aa', 'a'], { overlap: 'merge' });
    same(merged.count(`a.${run}`), 2);
    same([merged.count(run), brief([merged.find(run)])], [1, '0@0-300000']);
    same(splitChunks(merged, cutUp(`.${run}.`, [9999])), [
      '.',
      { start: 1, end: 300_001, index: 0 },
      '.',
    ]);
  });

  testOnce('a backlog of undecided matches arrives whole, with the data between', async () => {
    const text = `${'a.'.repeat(17_000)}c.a`; // more matches than a batch
    const patterns = ['a', `${'a.'.repeat(17_000)}b`];
    for (const overlap of [false, 'merge']) {
      const set = compileSet(patterns, { overlap });
      for (const chunks of [[text], [text.slice(0, -3)], cutUp(bytesOf(text), [30_001])]) {
        same(await collect(set.scan(chunks)), scanChunks(set, chunks));
        same(joined(await collect(set.split(chunks))), splitChunks(set, chunks));
      }
    }
  });

  test('more matches than the output can hold at once', () => {
    const nested = compileSet(Array.from({ length: 1000 }, (_, k) => 'я'.repeat(k + 1)));
    const matches = nested.findAll('я'.repeat(1000));
    same([matches.length, brief(matches.slice(-2))], [500_500, '1@998-1000 0@999-1000']);
    same(nested.count('я'.repeat(2000)), 1_500_500);
  });

  test('the list: mixed kinds, repeats, iterators and nothing at all', () => {
    same(
      brief(compileSet(['ü', Uint8Array.of(0xbc), 'ü']).findAll(Buffer.from('ü'))),
      '0@0-2 1@1-2',
    );
    function* refilled(buffer) {
      for (const letter of 'ab') yield buffer.fill(letter);
    }
    same(brief(compileSet(refilled(Buffer.alloc(1))).findAll(Buffer.from('ba'))), '1@0-1 0@1-2');
    const none = compileSet([]);
    same(
      [none.findAll('a'.repeat(99)), splitChunks(none, ['a']), none.scanner().end()],
      [[], ['a'], []],
    );
    const folded = compileSet(['Straße', 'ſ', 'S'], { ignoreCase: true });
    same(brief(folded.findAll('sTRAẞE')), '1@0-1 0@0-6');
  });

  test('sets and their streams interleave', () => {
    const sets = Array.from({ length: 300 }, (_, k) =>
      compileSet([`<${k}>`, `<${k}`], { overlap: false }),
    );
    const scanners = sets.map((set) => set.scanner());
    for (const [k, scanner] of scanners.entries()) same(scanner.push(`.<${k}`), []);
    for (const [k, scanner] of scanners.entries())
      same(brief(scanner.push('>')), `0@1-${`.<${k}>`.length}`);
  });

  test('bad input is named', () => {
    const ended = compileSet(['a']).scanner();
    ended.end();
    for (const [call, name, message] of [
      [() => compileSet('ab'), 'TypeError', /^patterns must be a list/],
      [() => compileSet(Buffer.from('ab')), 'TypeError', /^patterns must be a list/],
      [() => compileSet(['a', 7]), 'TypeError', /^pattern 1 must be a string or bytes/],
      [() => compileSet(['a', 'b', '']), 'RangeError', /^pattern 2 is empty/],
      [() => compileSet([], { overlap: 'all' }), 'TypeError', /^overlap must be .*'merge'/],
      [() => compileSet(['a', Buffer.of(1)]).find('a'), 'TypeError', /^pattern 1: a byte pattern/],
      [
        () => compileSet(['a\ud83d', '\ude00']).find(Buffer.of()),
        'TypeError',
        /^pattern 0 has a lone/,
      ],
      [() => compileSet(['a'.repeat(2 ** 24), 'a']), 'RangeError', /limit is 16777216/],
      [() => compileSet(['€'.repeat(2 ** 23)]).find(Buffer.of()), 'RangeError', /UTF-8.*16777216/],
      [() => ended.push('a'), 'TypeError', /after end/],
    ]) {
      assert.throws(call, { name, message });
    }
  });
});
