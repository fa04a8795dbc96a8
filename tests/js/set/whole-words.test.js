// wholeWord, against a naive search.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { prose } from '../../../web/race/samples.js';
import { onEveryEngine } from '../../support/engines.js';
import {
  brief,
  collect,
  cutUp,
  joined,
  naiveSetSearch,
  naiveSetSplit,
  scanChunks,
  splitChunks,
  WORD_UNIT,
} from '../../support/naive.js';

const same = assert.deepEqual;

const cases = fc
  .constantFrom('a ', 'aA -', 'я_\0', 'e\u0301\ud83d\udc1f')
  .map((alphabet) => fc.constantFrom(...alphabet.split('')))
  .chain((unit) =>
    fc.tuple(
      fc.array(fc.string({ unit, minLength: 1, maxLength: 5 }), { maxLength: 6 }),
      fc.string({ unit, maxLength: 60, size: 'max' }),
    ),
  );
const matchings = fc.record({
  overlap: fc.constantFrom(true, false, 'merge'),
  ignoreAsciiCase: fc.boolean(),
  wholeWord: fc.constant(true),
});

onEveryEngine(({ compile, compileSet, kmpSearch, prepare, DelimiterStream }) => {
  const wholeWords = (patterns, options) => compileSet(patterns, { wholeWord: true, ...options });

  test('every rule and range agrees with a naive search', () => {
    const ranges = fc.record({ start: fc.nat(70), end: fc.nat(70) }, { requiredKeys: [] });
    const property = ([patterns, text], matching, range, limit) => {
      const expected = naiveSetSearch(patterns, text, { ...matching, ...range });
      const set = compileSet(patterns, matching);
      for (const form of [text, prepare(text)]) {
        same(set.findAll(form, range), expected);
        same(set.findAll(form, { ...range, limit }), expected.slice(0, limit));
        same([set.find(form, range), set.count(form, range)], [expected[0], expected.length]);
      }
    };
    fc.assert(fc.property(cases, matchings, ranges, fc.nat(3), property), { numRuns: 800 });
  });

  test('streams agree, however they are cut', () => {
    const property = ([patterns, text], matching, sizes) => {
      const [set, chunks] = [compileSet(patterns, matching), cutUp(text, [...sizes, 1])];
      same(scanChunks(set, chunks), naiveSetSearch(patterns, text, matching));
      same(splitChunks(set, chunks), naiveSetSplit(patterns, text, matching));
    };
    fc.assert(fc.property(cases, matchings, fc.array(fc.nat(6)), property), { numRuns: 800 });
  });

  test('long prose, across windows and slices', async () => {
    const text = prose(280_000);
    const patterns = ['the', 'he', 'lantern', 'the lantern', 'an'];
    for (const overlap of [true, false]) {
      const set = wholeWords(patterns, { overlap });
      const expected = naiveSetSearch(patterns, text, { overlap, wholeWord: true });
      assert.ok(expected.length > 100);
      same([set.findAll(text), await collect(set.scan(text))], [expected, expected]);
    }
  });

  test('a match waits for one more unit, and the end is given once', async () => {
    const splitter = wholeWords(['cat', '\0']).splitter();
    same([splitter.push('a cat'), splitter.push('s cat')], [['a '], ['cats ']]);
    same([brief(splitter.end()), splitter.end()], ['0@7-10', []]);
    const records = ReadableStream.from(['sand an', 'd sea and']);
    same(await collect(records.pipeThrough(new DelimiterStream(wholeWords(['and'])))), [
      'sand ',
      ' sea ',
    ]);
    same(joined(await collect(wholeWords(['a']).split(['a', 'a']))), ['aa']);
  });

  test('a word unit is a letter, mark, number or underscore, in either case', () => {
    const units = Array.from({ length: 65_536 }, (_, unit) => String.fromCharCode(unit));
    const text = units.map((unit) => ` --${unit} ${unit}-- `).join('');
    const expected = units.flatMap((unit, k) =>
      unit === '-' || WORD_UNIT.test(unit) ? [] : [k, k],
    );
    for (const ignoreCase of [false, true]) {
      const found = wholeWords(['--'], { ignoreCase }).findAll(text);
      const places = found.map(({ start }) => Math.floor(start / 9));
      same(
        places.filter((unit) => unit !== 0x2d),
        expected,
      );
    }
    same(brief(wholeWords(['ſ'], { ignoreCase: true }).findAll('S \u212as s')), '0@0-1 0@5-6');
  });

  test('an emoji is no part of a word, whatever styles it', () => {
    const [sun, heart] = [wholeWords(['sun']), wholeWords(['❤'])];
    for (const emoji of ['☀️', '✔\ufe0e', '1️⃣', '#\u20e3', '🚬\u20e0', '👍🏽', '🏳️‍🌈', 'ℹ️', 'ℹ']) {
      same(sun.count(`${emoji}sun`), 1, emoji);
    }
    same([heart.count('we ❤️ tea'), sun.count('sunℹ️')], [1, 1]);
    same(sun.count('sun\u0301 \u1820\u180bsun'), 0); // an accent, and a Mongolian letter's variant
  });

  test('bad input is named', () => {
    for (const [call, message] of [
      [
        () => wholeWords(['a']).count(Buffer.from('a')),
        /^wholeWord needs strings.*TextDecoderStream/,
      ],
      [() => wholeWords([Buffer.from('a')]), /^wholeWord needs strings/],
      [() => wholeWords(['a'], { wholeWord: 1 }), /^wholeWord must be a boolean/],
      [() => compile('a', { wholeWord: true }), /"wholeWord".*compileSet/],
      [() => kmpSearch('a', 'a', { wholeWord: true }), /"wholeWord".*compileSet/],
    ]) {
      assert.throws(call, { name: 'TypeError', message });
    }
  });
});
