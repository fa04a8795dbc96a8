import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { textbookLPS, textbookSearch } from '../../../web/race/textbook.js';
import { checkCase, runChecks, strewnCase } from '../../portable/api.js';
import { IS_LONG } from '../../support/effort.js';
import { inEveryMode, SEED } from '../../support/engines.js';
import { bytesOf, isNarrow, naiveSearch } from '../../support/naive.js';

const same = assert.deepEqual;

const cases = fc
  .constantFrom('ab', 'aAzZ@[`{', '\0\x01', 'a\xe0\xc0', 'A\u0141\u4100', '\ud83d\ude00\ufffd')
  .map((alphabet) => fc.constantFrom(...alphabet.split('')))
  .chain((unit) =>
    fc.tuple(fc.string({ unit, maxLength: 5 }), fc.string({ unit, maxLength: 700, size: 'max' })),
  );
const position = fc.oneof(fc.nat(800), fc.constant(Infinity));
const matchings = fc.record({ overlap: fc.boolean(), ignoreAsciiCase: fc.boolean() });
const ranges = fc.record({ start: position, end: position }, { requiredKeys: [] });

function binaryWords(shortest, longest) {
  const words = [];
  for (let bits = 2 ** shortest; bits < 2 ** (longest + 1); bits++) {
    words.push(bits.toString(2).slice(1));
  }
  return words;
}

test('the textbook version agrees with a naive search', () => {
  fc.assert(
    fc.property(cases, ([pattern, text]) => {
      fc.pre(pattern !== '');
      same(textbookSearch(pattern, text), naiveSearch(pattern, text));
    }),
  );
  assert.throws(() => textbookSearch('', 'a'), RangeError);
});

inEveryMode((kmp, testOnce) => {
  const { kmpSearch, calculateLPS, countDistinctSubstrings, compile, prepare } = kmp;

  test('worked examples', () => {
    same(kmpSearch('ABABCABAB', 'ABABDABACDABABCABAB'), [10]);
    same(kmpSearch('ababd', 'ababcabcabababd'), [10]);
    same(kmpSearch('aaab', 'aaaabaaaaabbbaaaab'), [1, 7, 14]);
    same(calculateLPS('ababaca'), [0, 0, 1, 2, 3, 0, 1]);
    same(calculateLPS('ABABCABAB'), [0, 0, 1, 2, 0, 1, 2, 3, 4]);
  });

  test('every option agrees with a naive search', () => {
    const property = ([pattern, text], matching, range, limit) => {
      const expected = naiveSearch(pattern, text, { ...matching, ...range });
      const last =
        naiveSearch(pattern, text, { ...matching, ...range, overlap: true }).at(-1) ?? -1;
      const forms = [text, prepare(text)].map((form) => [pattern, form]);
      if (isNarrow(pattern + text)) forms.push([bytesOf(pattern), bytesOf(text)]);
      for (const [needle, haystack] of forms) {
        const compiled = compile(needle, matching);
        same(compiled.findAll(haystack, range), expected);
        same(compiled.count(haystack, range), expected.length);
        same(compiled.find(haystack, range), expected[0] ?? -1);
        same(compiled.findLast(haystack, range), last);
        same(
          kmpSearch(needle, haystack, { ...matching, ...range, limit }),
          expected.slice(0, limit),
        );
      }
    };
    fc.assert(fc.property(cases, matchings, ranges, fc.nat(4), property), { numRuns: 600 });
  });

  test('long texts, where the skips take turns', () => {
    for (let k = 0; k < (IS_LONG ? 28 : 7); k++)
      checkCase(kmp, strewnCase(1000 * SEED + k, 200_000));
  });

  testOnce('the checks that other runtimes run', async () =>
    same((await runChecks(kmp, IS_LONG)).skipped, []),
  );

  test('every binary pattern up to 6 units in every short binary text', () => {
    const texts = binaryWords(0, IS_LONG ? 12 : 10);
    for (const pattern of binaryWords(1, 6)) {
      const wrong = (text) => `${kmpSearch(pattern, text)}` !== `${naiveSearch(pattern, text)}`;
      same(texts.find(wrong), undefined, pattern);
    }
  });

  test('a match slides across every vector, batch and window boundary', () => {
    // The filler begins like the pattern, which keeps the runtime's skip out of the way.
    const near = (at) => Array.from({ length: 140 }, (_, k) => at - 100 + k);
    const places = [100, 240, 512, 1536, 3584, 1 << 16, 1 << 17].flatMap(near);
    for (const pattern of ['x!', 'x-needle', 'x-a-pattern-longer-than-its-prefix-is']) {
      for (const at of places) {
        const text = 'x'.repeat(at) + pattern + 'x'.repeat(at % 150);
        same([kmpSearch(pattern, text), kmpSearch(pattern, Buffer.from(text))], [[at], [at]]);
      }
    }
    for (let at = 2 ** 22 - 4; at <= 2 ** 22; at++) {
      const text = `${'.'.repeat(at)}abc.`;
      for (const form of [text, prepare(text), Buffer.from(text)])
        same(kmpSearch('abc', form), [at]);
    }
  });

  test('a wide unit anywhere in a long string is not mistaken for its low byte', () => {
    for (const at of [0, 20, 2000, 40_000, 99_999]) {
      const text = `${'b'.repeat(at)}\u0161${'b'.repeat(99_999 - at)}`;
      for (let round = 0; round < 5; round++) {
        same(kmpSearch('a', text, { ignoreAsciiCase: true }), []);
      }
      same(kmpSearch('\u0161', prepare(text)), [at]);
    }
    same(kmpSearch('\u0161', prepare('a'.repeat(1000))), []);
  });

  test('pieces that the runtime skips between never join into a match', () => {
    const gap = '.'.repeat(5000);
    same(kmpSearch('abab', `${gap}abab${gap}abab${gap}`), [5000, 10_004]);
    same(kmpSearch('\0\x01\0', `${gap}\0\x01\0${gap}\0\x01\0${gap}`), [5000, 10_003]);
  });

  test('a rare first unit, in a long text', () => {
    for (const pattern of ['Wa', 'WWaW', 'Watson']) {
      const sparse = `${'.'.repeat(999)}W`.repeat(1100);
      for (let at = 2 ** 20; at < 2 ** 20 + 30; at++) {
        const text = sparse.slice(0, at) + pattern + sparse.slice(at);
        same([kmpSearch(pattern, text), kmpSearch(pattern, Buffer.from(text))], [[at], [at]]);
      }
    }
  });

  test('findLast finds a match on every seam between its ranges', () => {
    for (const pattern of ['x', 'xyx', 'x'.padEnd(700, 'y')]) {
      const compiled = compile(pattern);
      for (let after = 0; after < 1600; after++)
        same(compiled.findLast(pattern + '.'.repeat(after)), 0);
      for (let after = 0; after < 3700; after++) {
        const text = `${pattern}..${pattern}${'.'.repeat(after)}`;
        same(compiled.findLast(text), pattern.length + 2);
        same(compiled.findLast(text, { start: pattern.length + 3 }), -1);
      }
    }
  });

  test('a search in a prepared text takes nothing over from the one before', () => {
    const prepared = prepare(`b${'.'.repeat(300_000)}a`);
    same([kmpSearch('ab', prepared), kmpSearch('ab', prepared)], [[], []]);
  });

  test('more matches than one window holds', () => {
    const expected = Array.from({ length: 699_999 }, (_, k) => k);
    same(kmpSearch('aa', 'a'.repeat(700_000)), expected);
    same(kmpSearch('aa', 'a'.repeat(700_000), { limit: 400_000 }), expected.slice(0, 400_000));
  });

  test('patterns of every size class', () => {
    for (const length of [31, 32, 33, 128, 129, 1024, 1025, 32_768, 65_536, 65_537, 300_001]) {
      const pattern = `${'ab'.repeat(length).slice(0, length - 1)}c`;
      const text = `abab${pattern}${'.'.repeat(270_000)}${pattern}`;
      for (const form of [text, prepare(text), Buffer.from(text)]) {
        same(kmpSearch(pattern, form), [4, 270_004 + length]);
      }
      same(calculateLPS(pattern), textbookLPS(pattern));
    }
  });

  test('prepared texts keep their case, however many are alive', () => {
    const texts = Array.from({ length: 20 }, (_, k) => prepare(`${'.'.repeat(300_000 + k)}Ab`));
    texts.forEach((text, k) => {
      same(kmpSearch('aB', text, { ignoreAsciiCase: true }), [300_000 + k]);
      same([kmpSearch('ab', text), kmpSearch('Ab', text)], [[], [300_000 + k]]);
      same(text.length, 300_002 + k);
    });
  });

  test('every kind of bytes, from any realm', () => {
    const foreign = runInNewContext('Uint8Array.of(9, 1, 2)');
    const padded = Uint8Array.of(1, 2, 9, 1, 2, 1, 2);
    const views = [padded.subarray(2, 5), new DataView(padded.buffer, 2, 3), Buffer.of(9, 1, 2)];
    for (const bytes of [foreign, foreign.buffer, ...views]) {
      same(kmpSearch(Uint8Array.of(1, 2), bytes), [1]);
      same(kmpSearch(bytes, padded), [2]);
    }
  });

  test('a string is sought in bytes as UTF-8', () => {
    const pattern = compile('é😀');
    same([pattern.findAll('ñé😀'), pattern.findAll(Buffer.from('ñé😀'))], [[1], [2]]);
  });

  test('nothing the caller owns is kept or changed', () => {
    const [pattern, text] = [Buffer.from('AB'), Buffer.from('xAb'.repeat(99))];
    const compiled = compile(pattern, { ignoreAsciiCase: true });
    same(kmpSearch(pattern, text, { ignoreAsciiCase: true }).length, 99);
    same([`${pattern}`, `${text}`], ['AB', 'xAb'.repeat(99)]);
    pattern.fill(0);
    same(compiled.count(text), 99);
  });

  test('the prefix function and the count of distinct substrings', () => {
    const property = ([, long]) => {
      same(calculateLPS(long), textbookLPS(long));
      const text = long.slice(0, 40);
      const substrings = new Set();
      for (let from = 0; from < text.length; from++) {
        for (let to = from + 1; to <= text.length; to++) substrings.add(text.slice(from, to));
      }
      same(countDistinctSubstrings(text), substrings.size);
    };
    fc.assert(fc.property(cases, property));
    same([calculateLPS(''), countDistinctSubstrings('')], [[], 0]);
  });

  test('other calls between two searches do not disturb a compiled pattern', () => {
    const pattern = compile('abab');
    for (const other of [calculateLPS, countDistinctSubstrings, (text) => kmpSearch(text, text)]) {
      same(pattern.findAll('ababab'), [0, 2]);
      other('xxxxxx');
    }
    same(pattern.findAll('ababab'), [0, 2]);
  });
});
