// ignoreCase, against a RegExp with the `iu` flags.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { onEveryEngine } from '../../support/engines.js';
import { cutUp, scanChunks, splitChunks } from '../../support/naive.js';

const same = assert.deepEqual;
const escaped = (text) => text.replace(/./gs, (unit) => `\\u{${unit.charCodeAt(0).toString(16)}}`);
const byRegExp = (pattern, text) =>
  [...text.matchAll(RegExp(`(?=${escaped(pattern)})`, 'giu'))].map(({ index }) => index);

// Low surrogates come first, so that no two make a pair.
const units = Array.from({ length: 65_536 }, (_, k) =>
  String.fromCharCode(k >> 11 === 0x1b ? k ^ 0x400 : k),
);
const plane = units.join('');
// With `i`, a class takes in every unit that equals one of its own.
const relatives = (some) => plane.match(RegExp(`[${escaped(some.join(''))}]`, 'giu'));
const expected = new Map();
for (let at = 0; at < units.length; at += 64) {
  const block = units.slice(at, at + 64);
  const text = relatives(block).join('');
  const hasEquals = /(.).*\1/isu.test(text);
  for (const unit of block)
    expected.set(unit, hasEquals ? text.match(RegExp(escaped(unit), 'giu')) : [unit]);
}
const letters = units.filter((unit) => expected.get(unit).length > 1).join('');

onEveryEngine(({ kmpSearch, compile, prepare }, testOnce) => {
  testOnce('every unit of the Basic Multilingual Plane equals just what RegExp says', () => {
    assert.ok(letters.length > 2000);
    const prepared = prepare(letters);
    for (const unit of units) {
      const pattern = compile(unit, { ignoreCase: true });
      const found = pattern.findAll(prepared).map((at) => letters[at]);
      const forms = expected.get(unit);
      same([found.join(''), pattern.count(unit)], [forms.length > 1 ? forms.join('') : '', 1]);
    }
    same(kmpSearch(plane, plane, { ignoreCase: true }), [0]);
  });

  test('random words agree with RegExp, whole, prepared and in chunks', () => {
    const words = fc
      .constantFrom('sSſkK\u212a', 'вВᲀрР', 'σΣςµΜμ', 'ÿŸåÅ\u212b', 'iIıİ', 'ǲǱǳßẞ', 'aA!\x01')
      .map((alphabet) => fc.constantFrom(...alphabet))
      .chain((unit) =>
        fc.tuple(
          fc.string({ unit, minLength: 1, maxLength: 4 }),
          fc.string({ unit, maxLength: 900, size: 'max' }),
        ),
      );
    const property = ([pattern, text], size) => {
      const compiled = compile(pattern, { ignoreCase: true });
      const want = byRegExp(pattern, text);
      same([compiled.findAll(text), compiled.findAll(prepare(text))], [want, want]);
      same(scanChunks(compiled, cutUp(text, [size])), want);
      same(compiled.findLast(text), want.at(-1) ?? -1);
    };
    fc.assert(fc.property(words, fc.integer({ min: 1, max: 300 }), property), { numRuns: 400 });
  });

  test('a wide form finds a narrow one, in a long narrow text', () => {
    const text = Buffer.from(`${'.'.repeat(300_000)}ÿµåsk`, 'latin1').toString('latin1');
    for (const form of [text, prepare(text)]) {
      same(kmpSearch('ŸΜ\u212bſ\u212a', form, { ignoreCase: true }), [300_000]);
    }
  });

  test('the two kinds of ignoring case do not mix', () => {
    for (let round = 0; round < 2; round++) {
      same(kmpSearch('ké', 'KÉ \u212aé Ké', { ignoreCase: true }), [0, 3, 6]);
      same(kmpSearch('ké', 'KÉ \u212aé Ké', { ignoreAsciiCase: true }), [6]);
    }
    same(kmpSearch('é', 'É', { ignoreCase: true, ignoreAsciiCase: true }), [0]);
    same(kmpSearch('𐐀', '𐐨𐐀', { ignoreCase: true }), [0, 2]);
  });

  test('pieces keep their case', () => {
    const pattern = compile('стоп', { ignoreCase: true });
    same(splitChunks(pattern, ['а СТ', 'Ол, Ст', 'ОП!']), ['а СТОл, ', 8, '!']);
  });
});
