// The manual's recipes on more than their printed examples: other scripts, and the other kind of text.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { text as textOf } from 'node:stream/consumers';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileSet } from 'kmp-wasm/set';
import { collect, cutUp } from '../support/naive.js';
import '../support/properties.js';
import { utf8 } from '../support/utf8.js';

const same = assert.deepEqual;
const page = readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8');
const spans = (matches) => matches.map(({ start, end }) => `${start}-${end}`).join(' ');
const byteByByte = (text) => cutUp(utf8(text), [1]);

/** Runs a recipe in silence, and returns the values that it has under these names. */
function recipe(heading, names) {
  const [, code] = /^```js\n(.*?)^```/ms.exec(page.slice(page.indexOf(`### ${heading}\n`)));
  const resolved = code.replace(/'(kmp-wasm.*?)'/g, (_, name) => `'${import.meta.resolve(name)}'`);
  const source = `const console = { log() {} };\n${resolved}\nexport { ${names} };`;
  return import(`data:text/javascript,${encodeURIComponent(source)}`);
}

test('the list at the top has every recipe, in order', () => {
  const anchors = [...page.slice(0, page.indexOf('\n## ')).matchAll(/\]\(#(.*?)\)/g)].map(
    ([, anchor]) => anchor,
  );
  const headings = page.match(/(?<=^### ).*/gm);
  same(
    anchors,
    headings.map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    ),
  );
});

const DIFFERENT =
  `バカ ハカ, カハ カバ, パン バン, दिल दाल, क कि, फ फ़, ดี ดู, มา ม้า, мои мой, у ў, і ї, г ѓ,
  사 산, 가 과, سال سأل, கல் கால், = ≠`
    .split(/,\s+/)
    .map((pair) => pair.split(' '));

test('passing over characters keeps apart words that differ by a mark, however they are stored', async () => {
  const { searcherOf } = await recipe('Passing over characters', 'searcherOf');
  for (const pair of DIFFERENT) {
    for (const form of ['NFC', 'NFD']) {
      const words = pair.map((word) => word.normalize(form));
      const found = words.map((word) => searcherOf(pair)(word));
      same(
        found,
        words.map(({ length }, index) => [{ start: 0, end: length, index }]),
        `${pair}`,
      );
    }
  }
});

test('it passes over accents and vowel points, and never matches part of a character', async () => {
  const { searcherOf } = await recipe('Passing over characters', 'searcherOf');
  for (const [pattern, text] of [
    ['viet', 'Việt'],
    ['λογος', 'ΛΌΓΟΣ'],
    ['ωδη', 'ᾠδή'],
    ['замок', 'за\u0301мок'],
    ['елка', 'Ёлка'],
    ['בראשית', 'בְּרֵאשִׁ֖ית'],
    ['محمد', 'مُحَمَّد'],
    ['バカ', 'ﾊﾞｶ'],
    ['ß', 'ẞ'],
    ['fin', 'ﬁn'],
    ['❤', '❤️'],
  ]) {
    same(spans(searcherOf([pattern])(text)), `0-${text.length}`, text);
  }
  for (const [pattern, text] of [
    ['s', 'ß'],
    ['in', 'ﬁn'],
    ['1', '½'],
    ['ハ', 'ﾊﾞ'],
    ['ㅅ', '사'],
  ]) {
    same(searcherOf([pattern])(text), [], text);
  }
  assert.throws(() => searcherOf(['a'])(utf8('a')), TypeError);
});

test('ignoring accents keeps letters of other scripts apart, in bytes too', async () => {
  const { plain, marked } = await recipe('Ignoring accents', 'plain, marked');
  for (const pair of ['ий', 'уў', 'ії', 'гѓ', 'ハバ', '사산', 'اأ'])
    assert.notEqual(plain(pair[0]), plain(pair[1]));
  same([...'ёếᾠ'].map(plain), [...'ЕEΩ']);
  same(marked(utf8('DÉJÀ мой')), utf8('[deja] мой'));
});

test('whole characters are those of Intl.Segmenter on the whole text', async () => {
  const { wholeCharacters } = await recipe('Whole characters only', 'wholeCharacters');
  const unit = fc.constantFrom(...'a\u0301\r\n🇩🇪👍🏽\u200d👩क\u094d\u1100\u1161\u0600');
  const list = fc.array(fc.string({ unit, minLength: 1, maxLength: 2 }));
  const property = fc.property(
    list,
    fc.string({ unit, maxLength: 30, size: 'max' }),
    (patterns, text) => {
      const starts = [...new Intl.Segmenter().segment(text)].map(({ index }) => index);
      const isBoundary = (at) => at === text.length || starts.includes(at);
      const matches = compileSet(patterns).findAll(text);
      same(
        wholeCharacters(text, matches),
        matches.filter(({ start, end }) => isBoundary(start) && isBoundary(end)),
      );
    },
  );
  fc.assert(property, { numRuns: 500 });
  assert.throws(() => wholeCharacters(utf8('a'), [{ start: 0, end: 1 }]), TypeError);
});

test('the segmenter is given a long text about once', async (t) => {
  const { wholeCharacters } = await recipe('Whole characters only', 'wholeCharacters');
  const segment = t.mock.method(Intl.Segmenter.prototype, 'segment');
  const text = `${'🇪🇸'.repeat(500)}${'a fine day 🇪🇸 '.repeat(500)}`;
  same(wholeCharacters(text, compileSet(['🇪🇸', '🇸🇪']).findAll(text)).length, 1000);
  const units = segment.mock.calls.reduce((sum, call) => sum + call.arguments[0].length, 0);
  assert.ok(units < 3 * text.length, `${units} units`);
});

test('the find box finds what an editor does', async () => {
  const { findBox } = await recipe("An editor's find box", 'findBox');
  const marked = (query, options, text) => findBox(query, options).replaceAll(text, '$&');
  const whole = { wholeWord: true, ignoreCase: true };
  same(marked('.я', whole, 'а.Я .ял'), 'а$& .ял');
  same(marked('a a', whole, 'ba a a a a'), 'ba $& $&');
  same(marked('sun', whole, '☀️sun sun\u0301'), '☀️$& sun\u0301');
  same(marked('𞤢𞤤', whole, '𞤨𞤢𞤤 𞤀𞤤¹ 𞤢𞤤𝐱'), '𞤨𞤢𞤤 $&¹ 𞤢𞤤𝐱');
  same(marked('кот', { wordStart: true }, 'котик скот'), '$&ик скот');
  const [box, nowhere] = [findBox('ab', whole), { start: 0, end: 9 }];
  same(spans([box.next('ab abc ab', nowhere), box.previous('ab abc ab', nowhere)]), '0-2 7-9');
  same([findBox('', {}).count('a'), findBox('', {}).next('a', nowhere)], [0, undefined]);
  assert.throws(() => findBox('a', {}).replaceAll(utf8('a'), 'b'), TypeError);
});

test('the first in the list wins as in a RegExp', async () => {
  const { firstWins } = await recipe('The first in the list wins', 'firstWins');
  const unit = fc.constantFrom(...'яЯb');
  const list = fc.array(fc.string({ unit, minLength: 1, maxLength: 4 }), { minLength: 1 });
  const property = fc.property(
    list,
    fc.string({ unit, size: 'medium' }),
    fc.boolean(),
    (patterns, text, ignoreCase) => {
      const expected = text.matchAll(RegExp(`(${patterns.join(')|(')})`, ignoreCase ? 'gi' : 'g'));
      const winners = [...expected].map((match) => [
        match.index,
        patterns[match.slice(1).findIndex(Boolean)],
      ]);
      const search = firstWins(patterns, { ignoreCase });
      same(
        search(text).map(({ start, pattern }) => [start, pattern]),
        winners,
      );
      same(
        search(utf8(text)).map(({ pattern }) => pattern),
        winners.map(([, pattern]) => pattern),
      );
    },
  );
  fc.assert(property, { numRuns: 500 });
});

test('the recipes for streams take bytes, cut anywhere', async () => {
  const { answerOf } = await recipe('Stop sequences', 'answerOf');
  same(await answerOf(byteByByte('Да 😀</answer> нет')), 'Да 😀');
  const both = await recipe('Stop sequences together with banned words', 'answerOf');
  same(await both.answerOf(byteByByte('Да, DARN darné</answer>')), 'Да, *** darné');
  const { recordsIn } = await recipe('Keep every record before a dropped connection', 'recordsIn');
  same(await collect(recordsIn(byteByByte('раз\n\nдва'))), ['раз', '', 'два']);
});

test('the other recipes work on the other kind of text, or refuse it', async () => {
  const { rude, stars } = await recipe('Masking words', 'rude, stars');
  same(rude.replaceAll(utf8('Ну, HECK'), stars), utf8('Ну, ****'));
  const { words, mask } = await recipe('A list of exceptions', 'words, mask');
  same(words.replaceAll(utf8('é Class ASS'), mask), utf8('é Class ***'));
  const { termsIn } = await recipe('Some patterns in their own case', 'termsIn');
  same(spans(termsIn(utf8('é who WHO'))), '7-10');
  const { highlight } = await recipe('Highlighting keywords', 'highlight');
  assert.throws(() => highlight(utf8('cat')), TypeError);
});

test('a secret is masked in each form that a log may give it', async () => {
  const { maskerOf } = await recipe('Masking secrets', 'maskerOf');
  const secret = 'па"ss\\ w/rd!\n2';
  const forms = [
    secret,
    secret.replace('\n', '\r\n'),
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret),
    `${new URLSearchParams({ a: secret })}`.slice(2),
  ];
  const log = ReadableStream.from(byteByByte(forms.join(' ключ ')));
  same(await textOf(log.pipeThrough(maskerOf([secret]))), Array(5).fill('***').join(' ключ '));
});

test('messages that are searched together have the matches that each has alone', async () => {
  const { matchesInEach, rude } = await recipe('Many short messages', 'matchesInEach, rude');
  const message = fc.string({ unit: fc.constantFrom('ЧЁРТ', 'darn', ' ', '\n', '😀', 'я') });
  fc.assert(
    fc.property(fc.array(message), (all) =>
      same(
        matchesInEach(all),
        all.map((one) => rude.findAll(one)),
      ),
    ),
  );
  assert.throws(() => matchesInEach([utf8('darn')]), TypeError);
});
