// Case and whole words, for every character that takes two units.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onEveryEngine } from '../../support/engines.js';
import { cutUp, scanChunks, WORD_CHARACTER } from '../../support/naive.js';

const same = assert.deepEqual;
const everyPair = Array.from({ length: 0x100000 }, (_, k) => String.fromCodePoint(0x10000 + k));
const anyCase = { ignoreCase: true };

onEveryEngine(({ compile, compileSet, kmpSearch, prepare }) => {
  test('each letter equals what a RegExp says it does', () => {
    const cased = everyPair.filter((letter) => letter.toLowerCase() !== letter.toUpperCase());
    const text = `${cased.join('')}𠤀𠐀`;
    assert.ok(cased.length >= 520);
    for (const letter of cased) {
      const expected = [...text.matchAll(RegExp(letter, 'giu'))].map(({ index }) => index);
      same(kmpSearch(letter, text, anyCase), expected, letter);
    }
  });

  test('each is a word character just where a RegExp says so', () => {
    const text = everyPair.map((character) => `${character}x x${character} `).join('');
    for (const wholeWord of [true, /\p{sc=Han}/u]) {
      const isWord = (each) => (wholeWord === true ? WORD_CHARACTER : wholeWord).test(each);
      const boundaries = everyPair.length - everyPair.filter(isWord).length;
      same(compileSet(['x'], { wholeWord }).count(text), 2 * boundaries);
    }
  });

  test('a footnote mark or a fraction ends a word, and a digit or a numeral does not', () => {
    const name = compileSet(['Marta'], { wholeWord: true });
    same(name.replaceAll('Marta¹ Marta₂ Marta½ Marta٢ MartaⅣ', '*'), '*¹ *₂ *½ Marta٢ MartaⅣ');
  });

  test('a window or a chunk may cut a pair', () => {
    const words = compileSet(['𞤢𞤤', 'x'], { ...anyCase, wholeWord: true });
    for (let gap = 0; gap < 14; gap++) {
      const start = 2 ** 17 - gap;
      const text = `${' '.repeat(start)}𞤀𞤂 𞤀𞤂𝐱 x𝐱 𝐱x`;
      const chunks = cutUp(text, [start, ...Array(20).fill(1)]);
      const pattern = compile('𞤢𞤂', anyCase);
      for (const form of [text, prepare(text)]) {
        same(pattern.findAll(form), [start, start + 5]);
        same(words.findAll(form), [{ start, end: start + 4, index: 0 }]);
      }
      same(
        [scanChunks(pattern, chunks), scanChunks(words, chunks)],
        [pattern.findAll(text), words.findAll(text)],
      );
    }
  });

  test('a lone surrogate is compared exactly, or refused where it could not be', () => {
    same(
      ['\udd00', '\udd22', '\ud83a'].map((half) => kmpSearch(half, '𞤀𞤢', anyCase)),
      [[1], [3], [0, 2]],
    );
    const refusal = { name: 'TypeError', message: /lone surrogate that is half of a letter/ };
    assert.throws(() => kmpSearch('\udd00𞤢', '', anyCase), refusal);
    assert.throws(() => compileSet(['𞤀', '\udd22'], anyCase).count(''), refusal);
  });

  test('a RegExp is asked about a frequent emoji once, and about no other', (t) => {
    const set = compileSet(['x'], { wholeWord: /[x-z]/u });
    const exec = t.mock.method(RegExp.prototype, 'exec');
    const count = set.count('x😀'.repeat(9999));
    exec.mock.restore();
    same([count, exec.mock.calls.filter((call) => call.this.source === '[x-z]').length], [9999, 1]);
  });
});
