// `ignoreCase`, `wholeWord` and `fold` on bytes, for one pattern and for sets.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { counting } from '../../support/counting.js';
import { IS_LONG } from '../../support/effort.js';
import { onEveryEngine, SEED } from '../../support/engines.js';
import { brief, collect, cutUp, scanChunks } from '../../support/naive.js';
import { checkUtf8Case, hex, utf8, utf8Case } from '../../support/utf8.js';

const same = assert.deepEqual;
const ANY_CASE = { ignoreCase: true };
const ANY_WORD = { ignoreCase: true, wholeWord: true };
const KELVIN = '\u212a';

onEveryEngine((kmp) => {
  const { compile, compileSet, kmpSearch, DelimiterStream, ReplaceStream } = kmp;

  test('every method finds the matches of the decoded text, however it is cut', () => {
    for (let k = 0; k < (IS_LONG ? 5000 : 350); k++) checkUtf8Case(kmp, utf8Case(SEED + k, k % 90));
  });

  test('so it does in a text of several blocks', () => {
    for (let k = 0; k < (IS_LONG ? 280 : 7); k++)
      checkUtf8Case(kmp, utf8Case(SEED + k, k % 4 ? 6000 : 40_000));
  });

  test('a lone match is found in each spelling, wherever a long chunk ends', () => {
    const longerForms = { k: KELVIN, s: 'ſ', о: 'ᲂ' };
    const longer = (letters) => letters.replace(/[ksо]/g, (letter) => longerForms[letter]);
    const filler = '.'.repeat(300);
    for (const word of [
      'ok',
      'kabcdefgh',
      'abcdefghk',
      'abs',
      'kskskskskskskskkk',
      'около',
      '一二三四五六七八九十百千万',
    ]) {
      const set = compileSet([word], ANY_WORD);
      for (const kept of new Set([0, 1, word.length - 1, word.length])) {
        const spelling = word.slice(0, kept).toUpperCase() + longer(word.slice(kept));
        const end = 303 + utf8(spelling).length;
        for (const [before, after] of ['——', '語—', '—語']) {
          const text = utf8(filler, before, spelling, after, filler);
          const expected = before === after ? `0@303-${end}` : '';
          for (let cut = 299; cut < end + 30; cut++) {
            same(brief(scanChunks(set, [text.subarray(0, cut), text.subarray(cut)])), expected);
          }
        }
      }
    }
  });

  test('a longer form is found late in a pattern, where the list differs most at its start', () => {
    const set = compileSet(['abcdefghk', `a${' '.repeat(8)}`], ANY_WORD);
    const filler = '.'.repeat(300);
    const matchesAfter = (before) => set.findAll(utf8(filler, before, 'abcdefgh', KELVIN, filler));
    same([brief(matchesAfter('—')), brief(matchesAfter('語'))], ['0@303-314', '']);
  });

  test('no match is made of the two sides of text that was passed over', () => {
    const set = compileSet(['яbc'], ANY_CASE);
    for (const shift of ['', '.', '..']) {
      same(
        set.count(utf8('яbc', shift, 'яb'.repeat(99), '.', 'c'.repeat(300), 'яbc', '.'.repeat(99))),
        2,
      );
    }
  });

  test('one character that is not ASCII is seen anywhere in a block', () => {
    const pattern = compile('k', ANY_CASE);
    for (let at = 0; at < 140; at++)
      same(pattern.findAll(utf8('.'.repeat(at), KELVIN, '.'.repeat(140 - at))), [at]);
  });

  test('replacing keeps a byte order mark and a stray byte', () => {
    const file = utf8('\ufeffcat', [0xe9]);
    same(hex(compileSet(['cat'], { wholeWord: true }).replaceAll(file, '*')), 'efbbbf2ae9');
  });

  test("a match has the text's length", () => {
    const text = utf8(`${KELVIN}s kſ`);
    const lengthOf = ({ start, end, text }) => `${end - start}=${text.length}`;
    for (const sought of [compile('ks', ANY_CASE), compileSet(['ks'], ANY_CASE)]) {
      same(sought.replaceAll(text, lengthOf), utf8('4=4 3=3'));
    }
  });

  test('a stray byte equals no character, and is no word character', () => {
    const set = compileSet(['\ufffd', 'é', 'x'], { wholeWord: /[^ ]/ });
    same(brief(set.findAll(utf8([0xe9], 'x', [0xef, 0xbf], ' \ufffd'))), '2@1-2 0@5-8');
  });

  test('a range leaves out a character that it cuts, which is still a neighbour', () => {
    const [text, set] = [utf8('яxя'), compileSet(['x'], ANY_WORD)];
    same([set.count(text, { start: 1, end: 4 }), set.count(text.subarray(1, 4))], [0, 1]);
    same(kmpSearch('Я', text, { ...ANY_CASE, start: 1 }), [3]);
    same(kmpSearch('Я', text, { ...ANY_CASE, end: 4 }), [0]);
  });

  test('the empty pattern matches between characters', () => {
    const [text, empty] = [utf8('aя😀', [0xe2, 0x84]), compile('', ANY_CASE)];
    same(
      [empty.findAll(text), empty.findAll(text, { start: 2, end: 6 })],
      [[0, 1, 3, 7, 8, 9], [3]],
    );
    same([empty.find(text, { start: 4 }), empty.findLast(text, { end: 6 })], [7, 3]);
    same(empty.count(utf8('語'.repeat(5000))), 5001);
  });

  test('a splitter holds back only the open tail, and a character that is cut', () => {
    for (const sought of [compile('ok!', ANY_CASE), compileSet(['ok!'], ANY_CASE)]) {
      const splitter = sought.splitter();
      const dataOf = (...parts) => hex(utf8(...splitter.push(utf8(...parts))));
      same(
        [dataOf('.', [0xd1]), dataOf([0x8f], 'O', [0xe2, 0x84]), dataOf([0xaa])],
        ['2e', 'd18f', ''],
      );
      same([dataOf([0xe0, 0x80]), dataOf([0xf0, 0x9f])], ['4fe284aae080', '']);
      same(splitter.end(), [Uint8Array.of(0xf0, 0x9f)]);
    }
  });

  test('so it does after a long chunk, most of which is not decoded', () => {
    const splitter = compileSet(['kkkkkkkkkkkk!'], ANY_WORD).splitter();
    for (const tail of ['k', KELVIN, `kk${KELVIN}`, 'K'.repeat(12), KELVIN.repeat(12)]) {
      const data = utf8(...splitter.push(utf8('я '.repeat(999), tail)));
      same([data.length, utf8(...splitter.push(utf8('?')))], [2997, utf8(tail, '?')]);
    }
  });

  test('a word ends at a character that the end of the stream cuts short', () => {
    same(brief(scanChunks(compileSet(['x'], ANY_WORD), [utf8('X', [0xd1])])), '0@0-1');
  });

  test('a match may be longer than a block', () => {
    const [pattern, text] = ['k'.repeat(40_000), utf8('.', `k${KELVIN}`.repeat(20_001), '.')];
    for (const chunks of [[text], cutUp(text, [7, 1])]) {
      same(scanChunks(compile(pattern, ANY_CASE), chunks), [1, 2, 5]);
      same(
        brief(scanChunks(compileSet([pattern], ANY_CASE), chunks)),
        '0@1-80001 0@2-80002 0@5-80005',
      );
    }
  });

  test('both stream classes take them', async () => {
    const through = (stream) =>
      collect(ReadableStream.from(cutUp(utf8([0xe9], 'И или и'), [1])).pipeThrough(stream));
    const word = compileSet(['и'], ANY_WORD);
    const bracket = ({ text }) => utf8('[', text, ']');
    same(utf8(...(await through(new ReplaceStream(word, bracket)))), utf8([0xe9], '[И] или [и]'));
    same(await through(new DelimiterStream(compile('ИЛИ', ANY_CASE))), [
      utf8([0xe9], 'И '),
      utf8(' и'),
    ]);
  });

  test('a pattern must be a string that has a UTF-8 form', () => {
    const bytes = utf8('a');
    for (const [call, message] of [
      [() => kmpSearch(bytes, bytes, ANY_CASE), /^pattern must be a string with ignoreCase/],
      [() => kmpSearch(bytes, 'a', ANY_CASE), /^pattern must be a string with ignoreCase/],
      [() => compile(bytes, ANY_CASE), /^pattern must be a string with ignoreCase/],
      [() => compileSet(['a', bytes], ANY_CASE), /^pattern 1 must be a string with ignoreCase/],
      [() => compileSet([bytes], { wholeWord: /a/ }), /^pattern 0 must be a string with wholeWord/],
      [() => compileSet([bytes], { fold: String }), /^pattern 0 must be a string with fold/],
      [() => kmpSearch('\udc00', bytes, ANY_CASE), /^pattern has a lone surrogate/],
      [
        () => compileSet(['😀', '\udc00'], ANY_WORD).count(bytes),
        /^pattern 1 has a lone surrogate/,
      ],
      [() => compileSet(['a\ud83d', '\ude00'], ANY_WORD).count(bytes), /^pattern 0 has a lone/],
      [() => kmpSearch('😀\ud83d', bytes, ANY_CASE), /^pattern has a lone surrogate/],
    ]) {
      assert.throws(call, { name: 'TypeError', message });
    }
  });
});

test('the search of a short list is spared most of the text, and ASCII stays narrow', async () => {
  await counting(({ compile, compileSet }, tally) => {
    same(
      compileSet(['кот', 'dog'], ANY_WORD).count(utf8(`${'тихо '.repeat(999)}Кот `.repeat(9))),
      9,
    );
    assert.ok(tally.searched < 1000, `${tally.searched} searched`);
    tally.calls.length = 0;
    same(compile('dog', ANY_CASE).count(utf8('hot DOG')), 1);
    same(
      tally.calls.map((args) => args[3]),
      [1],
    );
  });
});

test('chunks of one byte, and stray bytes, are searched once', async () => {
  await counting(({ compile, compileSet }, tally) => {
    const pattern = 'я'.repeat(5000);
    for (const sought of [compile(pattern, ANY_CASE), compileSet([pattern], ANY_CASE)]) {
      tally.searched = 0;
      same(scanChunks(sought, cutUp(utf8('Я'.repeat(5001)), [1])).length, 2);
      same(sought.count(new Uint8Array(70_000).fill(0xd1)), 0);
      assert.ok(tally.searched > 5000 && tally.searched <= 75_001, `${tally.searched} searched`);
    }
  });
});
