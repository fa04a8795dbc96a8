// A set's `fold`, and a RegExp for `wholeWord`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { loadCopy, onEveryEngine, withGlobals } from '../../support/engines.js';
import { brief, cutUp, foldOf, scanChunks } from '../../support/naive.js';

const same = assert.deepEqual;
const leet = foldOf({ '@': 'a', 4: 'a', $: 's' });

onEveryEngine(({ compile, compileSet }, testOnce) => {
  const marked = (text, patterns, options) =>
    compileSet(patterns, options).replaceAll(text, (match) => `[${match.text}]`);

  test('each character is tested alone, whatever the flags or the realm', () => {
    for (const wholeWord of [/a/gy, /^a$/, /a*/, /A/i, runInNewContext('/a/')]) {
      same(marked('aab b cb', ['b'], { wholeWord }), 'aab [b] c[b]');
    }
    same(marked('a 🐟a', ['a'], { wholeWord: /[^ ]/ }), '[a] 🐟a');
  });

  test('a neighbour is judged before it is folded', () => {
    const options = { fold: leet, wholeWord: true };
    same(
      marked('sp@m $p4m me@spam spam@ aspam spam4', ['spam'], options),
      '[sp@m] [$p4m] me@[spam] [spam]@ aspam spam4',
    );
    same(marked('aspam me@spam', ['ask', 'spam'], options), 'aspam me@[spam]');
  });

  test('a letter that equals a word character and another kind hides no word, and cuts none', () => {
    for (const [text, patterns, options, expected] of [
      ['me @spam', ['ask', 'spam'], { fold: leet, wholeWord: true }, 'me @[spam]'],
      ['a concat', ['cat', 'concatenate'], { ignoreCase: true, wholeWord: /[a-z]/ }, 'a concat'],
      ['conCat', ['at', 'concatenate'], { ignoreCase: true, wholeWord: /[a-z]/ }, 'conC[at]'],
    ]) {
      for (const tail of ['', '.'.repeat(99)]) {
        same(marked(text + tail, patterns, options), expected + tail);
        same(compileSet(patterns, options).count(text + tail), expected.split('[').length - 1);
      }
    }
  });

  test('a word of such letters may be longer than a window, and cut anywhere', () => {
    const long = 'a'.repeat(140_000);
    const set = compileSet([long, `${long}ab`], { fold: leet, wholeWord: true });
    const text = `a${long} a@${long}`;
    for (const found of [set.findAll(text), scanChunks(set, cutUp(text, [1, 999]))]) {
      same(brief(found), '0@140004-280004');
    }
  });

  test('with such letters, a splitter holds back only what may become a whole word', () => {
    const options = { fold: leet, wholeWord: true, overlap: false };
    const splitter = compileSet(['a b', 'b cd', 'cat'], options).splitter();
    same(splitter.push('a b c'), [{ start: 0, end: 3, index: 0 }, ' ']);
    same(splitter.push('ac'), ['cac']);
  });

  test('a function is asked about each character once, and never about a surrogate', () => {
    const asked = [];
    const fold = (character) => `${asked.push(character) && ''}`;
    for (const pattern of ['ab', '🐟']) same(compileSet([pattern], { fold }).count('xy🐠🐟'), 1);
    same([asked.length, new Set(asked).size], [63_488, 63_488]);
    assert.ok(asked.every((character) => character.length === 1 && character.isWellFormed()));
  });

  test('a function that throws leaves nothing half made', () => {
    let fails = true;
    const fold = (character) => (fails && character === 'x' ? assert.fail('no') : leet(character));
    assert.throws(() => compileSet(['a'], { fold }), /no/);
    fails = false;
    same(marked('@x', ['ax'], { fold }), '[@x]');
  });

  testOnce('more tables than an instance holds take turns', () => {
    const letters = [...'abcdefghijklmnopqrst'];
    const sets = letters.map((letter) =>
      compileSet(['?'], { fold: foldOf({ [letter]: '?' }), wholeWord: RegExp(`[^ ${letter}]`) }),
    );
    for (let round = 0; round < 3; round++) {
      same(
        sets.map((set) => brief(set.findAll(letters.join(' ')))),
        letters.map((_, k) => `0@${2 * k}-${2 * k + 1}`),
      );
    }
  });

  test('bad input is named', () => {
    for (const [call, message] of [
      [() => compileSet(['a'], { fold: 'lower' }), /^fold must be a function; got string/],
      [
        () => compileSet(['a'], { fold: () => {} }),
        /^what fold returns for "\\u0000" must be a string/,
      ],
      [
        () => compileSet(['a'], { fold: leet, ignoreAsciiCase: true }),
        /fold the case in the function/,
      ],
      [() => compileSet(['a'], { wholeWord: '\\w' }), /^wholeWord must be a boolean or a RegExp/],
      [() => compile('a', { fold: leet }), /"fold".*compileSet/],
    ]) {
      assert.throws(call, { name: 'TypeError', message });
    }
  });
});

test('where a RegExp cannot have \\p, the error points to giving one', async () => {
  const { compileSet } = await loadCopy();
  class WithoutProperties extends RegExp {
    constructor(source, flags) {
      if (`${source}`.includes('\\p')) throw new SyntaxError('Invalid escape');
      super(source, flags);
    }
  }
  await withGlobals({ RegExp: WithoutProperties }, () => {
    assert.throws(() => compileSet(['a'], { wholeWord: true }), /give wholeWord a RegExp/);
    same(compileSet(['a'], { wholeWord: /\w/ }).count('a ab'), 1);
  });
});
