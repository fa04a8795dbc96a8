// The demo's search in typed text, and its switches.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  click,
  expectAccessible,
  expectText,
  fill,
  inEveryBrowser,
  isShown,
  MARKUP,
  open,
  page,
  pick,
  reopenByLink,
  server,
  textOf,
  textsOf,
  ticked,
} from '../../support/demo-page.js';

const same = assert.deepEqual;

inEveryBrowser((testOnce) => {
  test('search opens on the worked example, and follows typing', async () => {
    same(await textsOf('#count, #offsets, #engine'), ['wasm-simd', '1 match', '10']);
    same(await textsOf('#marked mark'), ['ABABCABAB']);
    same(await textOf('#lps .value'), '0,0,1,2,0,1,2,3,4');
    await fill('#pattern', '');
    await expectText('#count', /Type a pattern/);
    await page.type('#pattern', 'aba');
    same(await textOf('#count'), 'No matches');
    await click('#ignore-case');
    same(await textOf('#offsets'), '0, 5, 10, 15');
    await click('#previous');
    same(await textOf('#position'), 'Match 4 of 4, at offset 15');
    await click('#next');
    same(await textOf('#position'), 'Match 1 of 4, at offset 0');
  });

  testOnce('overlaps, examples and links', async () => {
    await click('#examples button:last-child');
    same(await textOf('#offsets'), '1, 3, 5, 13');
    same(await textsOf('#marked .overlap'), ['a', 'a']);
    await click('#overlap');
    await reopenByLink();
    same(await textOf('#offsets'), '1, 5, 13');
  });

  testOnce('ignoring case in every script, and links that ignore only ASCII case', async () => {
    const link = new URLSearchParams({ pattern: 'éa', text: 'ÉA éA', ignoreAsciiCase: 'true' });
    await open(`${server.url}web/index.html#${link}`);
    same(await textOf('#offsets'), '3');
    await click('#ignore-case');
    same(await textOf('#offsets'), '0, 3');
  });

  test('whole words: typed, in a link and in a file', async () => {
    await fill('#pattern', 'кот');
    await fill('#text', 'котёл, кот');
    await click('#whole-word');
    await reopenByLink();
    same(await textOf('#offsets'), '7');
    await pick('words.txt', 'скот кот\nкот');
    await expectText('#file-status', /^2 matches$/);
    same(await textsOf('#file-matches td:not(.context)'), ['1', '6', '2', '1']);
  });

  testOnce(
    'a list has a colour and a count for each pattern: typed, in a link and in a file',
    async () => {
      await click('#list');
      await fill('#pattern', `he\n\nshe\n${MARKUP}\nhe`);
      await fill('#text', 'he, she');
      await reopenByLink();
      same(await textsOf('#legend li'), ['he 2', 'she 1', `${MARKUP} 0`, 'he counted above']);
      const colours = (selector) =>
        page.$$eval(selector, (all) => all.map((mark) => getComputedStyle(mark).backgroundColor));
      const [he, she] = await colours('#legend mark');
      assert.notEqual(he, she);
      same(await colours('#marked mark'), [he, she, he]);
      await pick('list.txt', `she ${MARKUP}\n`.repeat(2));
      await expectText('#file-status', /^6 matches$/);
      same((await textsOf('#file-legend b')).slice(0, 3), ['2', '2', '2']);
      same([(await colours('#file-matches mark'))[0], await textsOf('img')], [she, []]);
    },
  );

  testOnce('a long text is drawn a page of matches at a time', async () => {
    await fill('#pattern', 'ab');
    await fill('#text', 'ab '.repeat(20_000));
    await click('#previous');
    same(await textOf('#position'), 'Match 20,000 of 20,000, at offset 59997');
    same((await textsOf('#marked mark')).length, 500);
  });

  test('Enter searches, and white space in a pattern can be seen', async () => {
    await fill('#text', 'ab ab\n');
    await fill('#pattern', '');
    await page.type('#pattern', 'ab\n');
    same(await textsOf('#count, #position'), ['2 matches', 'Match 2 of 2, at offset 3']);
    same(await isShown('#pattern-shown'), false);
    await page.keyboard.down('Shift');
    await page.keyboard.press('Enter');
    await page.keyboard.up('Shift');
    same(
      [await textsOf('#pattern-glyphs, #count'), await isShown('#pattern-shown')],
      [['ab↵', '1 match'], true],
    );
    await fill('#pattern', 'ab ');
    same([await textOf('#pattern-glyphs'), await isShown('#pattern-shown')], ['ab␣', true]);
    await fill('#pattern', '');
    await click('#list');
    await page.type('#pattern', 'a\nb');
    same(await textsOf('#legend li'), ['a 2', 'b 2']);
  });

  testOnce('an example resets the switches, and only one box for case is ticked', async () => {
    for (const id of ['#whole-word', '#overlap', '#ignore-case', '#ignore-ascii-case'])
      await click(id);
    same(await ticked(), ['ignore-ascii-case', 'whole-word']);
    await click('#ignore-case');
    same(await ticked(), ['ignore-case', 'whole-word']);
    await click('#examples button');
    same([await ticked(), await textOf('#count')], [['overlap'], '1 match']);
    await open(`${server.url}web/index.html#pattern=a&ignoreCase=true&ignoreAsciiCase=true`);
    same(await ticked(), ['overlap', 'ignore-case']);
  });

  testOnce('a switch that is why nothing is found is named', async () => {
    await fill('#text', 'Cats');
    await fill('#pattern', 'cat');
    same(await textOf('#search-note'), 'With “Ignore case”, it would find 1 match.');
    await click('#whole-word');
    await fill('#pattern', 'Cat');
    same(await textOf('#search-note'), 'Without “Whole words”, it would find 1 match.');
  });

  testOnce(
    'white space around the lines of a list is pointed out, and can be trimmed',
    async () => {
      await click('#list');
      await fill('#pattern', 'lamp \n\tboat\nsea\n ');
      await fill('#text', 'lamp,boat,sea');
      same(await textOf('#count'), '1 match');
      await expectText('#spaces-note', /^3 lines start or end with white space/);
      await expectAccessible();
      await click('#trim');
      same(await textsOf('#spaces-note, #count'), ['', '3 matches']);
    },
  );
});
