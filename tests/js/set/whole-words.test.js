// A set's `wholeWord`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { prose, seeded } from '../../../web/race/samples.js';
import { onEveryEngine } from '../../support/engines.js';
import {
  brief,
  collect,
  cutUp,
  joined,
  naiveSetSearch,
  scanChunks,
  WORD_CHARACTER,
} from '../../support/naive.js';

const same = assert.deepEqual;

onEveryEngine(({ compile, compileSet, kmpSearch, DelimiterStream }) => {
  const wholeWords = (patterns, options) => compileSet(patterns, { wholeWord: true, ...options });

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

  test('a long list in several scripts, in strings and in bytes that are cut anywhere', () => {
    // More letters than the prefilter for first words has bytes for.
    const letters = [
      ...'abcdefghijklmnopqrstuvwxyzαβγδεζηθικλμνξοπρστυφχψωабвгдежзийклмнопрстуфхцчшщэюяაბგდევზთიკლმნოպջռսվտրցւփքօֆ𞤢𞤤',
    ];
    const below = seeded(1);
    const word = () =>
      Array.from({ length: 1 + below(10) }, () => letters[below(letters.length)]).join('');
    const forms = [() => `#${word()}`, () => `${word()}++`, () => `${word()} ${word()}`];
    const patterns = Array.from({ length: 300 }, () => (forms[below(20)] ?? word)());
    const piece = () => (below(2) ? word() : patterns[below(300)].toUpperCase());
    const text = Array.from({ length: 900 }, () => piece() + ['', ' ', ', ', '😀'][below(4)]).join(
      '',
    );
    const options = { ignoreCase: true, wholeWord: true };
    const [set, expected] = [
      compileSet(patterns, options),
      naiveSetSearch(patterns, text, options),
    ];
    assert.ok(expected.length > 200);
    same(set.findAll(text), expected);
    const offset = (place) => Buffer.byteLength(text.slice(0, place));
    const inBytes = expected.map(({ index, start, end }) => ({
      index,
      start: offset(start),
      end: offset(end),
    }));
    for (const size of [7, 2047, 1e6])
      same(scanChunks(set, cutUp(Buffer.from(text), [size])), inBytes);
  });

  test('a match hides one that it overlaps, also while a longer pattern is under way', () => {
    // `+--` is on its way to `+---` when `--` counts, and so hides `-+`.
    const set = wholeWords(['--', '-+', '+---'], { overlap: false });
    const expected = Array.from({ length: 4000 }, (_, k) => `0@${5 * k + 1}-${5 * k + 3}`);
    same(brief(set.findAll('+--+ '.repeat(4000))), expected.join(' '));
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
      unit === '-' || WORD_CHARACTER.test(unit) ? [] : [k, k],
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
      [() => wholeWords(['a'], { wholeWord: 1 }), /^wholeWord must be a boolean/],
      [() => compile('a', { wholeWord: true }), /"wholeWord".*compileSet/],
      [() => kmpSearch('a', 'a', { wholeWord: true }), /"wholeWord".*compileSet/],
    ]) {
      assert.throws(call, { name: 'TypeError', message });
    }
  });
});
