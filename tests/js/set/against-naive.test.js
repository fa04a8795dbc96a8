// Every method of a set against a naive search, for each kind of option.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { IS_LONG } from '../../support/effort.js';
import { onEveryEngine } from '../../support/engines.js';
import {
  brief,
  bytesOf,
  cutUp,
  foldOf,
  naiveSetSearch,
  naiveSetSplit,
  scanChunks,
  splitChunks,
} from '../../support/naive.js';

const same = assert.deepEqual;
const atAsA = foldOf({ '@': 'a' });

/** For each kind, the alphabets to draw a list and a text from, and the options. */
const KINDS = {
  'exactly, and ignoring ASCII case': [['aabA'], fc.record({ ignoreAsciiCase: fc.boolean() })],
  'whole words': [
    ['a ', 'aA -', 'a -+', 'я_\0', 'e\u0301\ud83d\udc1f'],
    fc.record({ ignoreAsciiCase: fc.boolean(), wholeWord: fc.constant(true) }),
  ],
  // 𝐱 and 𝛁 share their first half, and only one is a letter. 𠤀 shares its second with 𞤀.
  'characters of two units, and their halves': [
    [[...'𝐱𝛁😀a '], [...'𝐱𝐱𝛁𝛁 ', '\ud835', '\udc31', '\udec1'], ['\ud835', '\udc31', '\udec1']],
    fc.record({ wholeWord: fc.constantFrom(true, /\P{L}/u) }),
  ],
  'letters of two units in any case': [
    [[...'𞤀𞤢𠤀𐐀𐐨aA '], [...'𞤀𞤢𞤢  ', '\ud83a', '\udc31']],
    fc.record({
      ignoreCase: fc.constant(true),
      wholeWord: fc.constantFrom(false, true, /\p{Ll}/u, /\p{Lu}/u),
    }),
  ],
  "a caller's fold and word characters": [
    ['aá語b -\0\ud800'],
    fc.record({
      fold: fc.constantFrom(
        undefined,
        ...[{ á: 'a' }, { a: 'á', b: 'á' }, { '-': 'a' }, { a: ' ', 語: '\0' }].map(foldOf),
      ),
      wholeWord: fc.constantFrom(false, true, /\S/, /[aáb-]/, /[^語]/u, /[á ]/),
    }),
  ],
  'letters that equal both a word character and another kind': [
    ['aaA@b ', 'aaaaaaaa      A@'],
    fc.constantFrom(
      { fold: atAsA, wholeWord: true },
      { fold: atAsA, wholeWord: /@/ },
      { fold: foldOf({ A: ' ' }), wholeWord: true },
      { ignoreAsciiCase: true, wholeWord: /[a-z]/ },
    ),
  ],
};

const unitsOf = (alphabets) =>
  fc
    .constantFrom(...alphabets)
    .map((alphabet) => fc.constantFrom(...(alphabet.split?.('') ?? alphabet)));
const listAndText = (unit) =>
  fc.tuple(
    fc.array(fc.string({ unit, minLength: 1, maxLength: 6 }), { maxLength: 9 }),
    fc.string({ unit, maxLength: 80, size: 'max' }),
  );
// Many short patterns in a text that is long enough for the C to walk it in batches.
const denseListAndText = (unit) =>
  fc.tuple(
    fc.array(fc.string({ unit, minLength: 1, maxLength: 5 }), { minLength: 20, maxLength: 30 }),
    fc.string({ unit, minLength: 300, maxLength: 300 }).map((text) => text.repeat(30)),
  );
// With these, a list of whole words is long enough to get the prefilter for first words.
const PADDING = Array.from({ length: 150 }, (_, k) => `aaaaa${k.toString(36)}`);
const longListAndText = (unit) =>
  listAndText(unit).map(([patterns, text]) => [[...patterns, ...PADDING], text]);
const overlaps = fc.constantFrom(true, false, 'merge');
const ranges = fc.record(
  { start: fc.oneof(fc.nat(9), fc.nat(90)), end: fc.nat(90) },
  { requiredKeys: [] },
);

onEveryEngine(({ compileSet, prepare }) => {
  function property([patterns, text], options, overlap, range, limit, chunkSizes) {
    const matching = { ...options, overlap };
    const set = compileSet(patterns, matching);
    const expected = naiveSetSearch(patterns, text, { ...matching, ...range });
    const takesBytes = !('wholeWord' in options);
    for (const form of [text, prepare(text), ...(takesBytes ? [bytesOf(text)] : [])]) {
      same(set.findAll(form, range), expected);
      same(set.findAll(form, { ...range, limit }), expected.slice(0, limit));
      same([set.find(form, range), set.count(form, range)], [expected[0], expected.length]);
    }
    const [all, chunks] = [
      naiveSetSearch(patterns, text, matching),
      cutUp(text, [...chunkSizes, 1]),
    ];
    same([set.findAll(text), scanChunks(set, chunks)], [all, all]);
    same(splitChunks(set, chunks), naiveSetSplit(patterns, text, matching));
  }

  function findsAll([patterns, text], options) {
    for (const overlap of [true, false, 'merge']) {
      const matching = { ...options, overlap };
      const expected = naiveSetSearch(patterns, text, matching);
      same(brief(compileSet(patterns, matching).findAll(text)), brief(expected));
    }
  }

  for (const [kind, [alphabets, options]] of Object.entries(KINDS)) {
    for (const [title, lists, numRuns] of [
      [kind, listAndText, 600],
      [`${kind}, in a long list`, longListAndText, 60],
    ]) {
      test(title, () => {
        const inputs = [
          unitsOf(alphabets).chain(lists),
          options,
          overlaps,
          ranges,
          fc.nat(4),
          fc.array(fc.nat(6)),
        ];
        fc.assert(fc.property(...inputs, property), { numRuns: (IS_LONG ? 8 : 1) * numRuns });
      });
    }

    test(`${kind}, in a long text that is dense in matches`, () => {
      fc.assert(fc.property(unitsOf(alphabets).chain(denseListAndText), options, findsAll), {
        numRuns: IS_LONG ? 40 : 5,
      });
    });
  }
});
