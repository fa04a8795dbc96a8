// The demo's tabs Step by step and Race.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  click,
  copyLink,
  expectText,
  fill,
  inEveryBrowser,
  isShown,
  open,
  page,
  pick,
  propertiesOf,
  server,
  textOf,
  textsOf,
} from '../../support/demo-page.js';

const same = assert.deepEqual;

inEveryBrowser((testOnce) => {
  testOnce(
    'the lesson: naive search beside KMP, the code, the border, and characters of two units',
    async () => {
      await click('#examples button:nth-of-type(2)');
      same(await textOf('#distinct'), "Of the pattern's 55 substrings, 19 are distinct.");
      await click('#steps-tab');
      await click('#to-search');
      await expectText('#phase', /Searching/);
      for (let k = 0; k < 9; k++) await click('#forward');
      same(await textsOf('#code mark'), ['    j = lps[j - 1];\n']);
      same(await textsOf('#stage .here'), ['9', '9']);
      const marked = (selector) =>
        page.$$eval(
          '#stage [data-row="pattern"] > *',
          (all, kind) => all.map((cell) => +cell.matches(kind)).join(''),
          selector,
        );
      same([await marked('.prefix'), await marked('.suffix')], ['1111111100', '0111111110']);
      await expectText('#naive-sentence', /fails at start 0.*steps back to i = 1/);
      await page.keyboard.press('End');
      same(await textsOf('#step-kmp, #step-naive'), [
        '70 so far, 70 in all',
        '70 so far, 310 in all',
      ]);
      await expectText('#naive-sentence', /240 comparisons to go/);
      await click('#examples button:nth-last-of-type(2)');
      same(await textsOf('#stage [data-row="pattern"] > *'), ['🍋', '', '🍒', '']);
      await expectText('#pair-note', /takes two/);
    },
  );

  testOnce(
    'on a phone the last match is whole, and keys step after a click on the sentence',
    async () => {
      await page.setViewport({ width: 390, height: 800 });
      await click('#steps-tab');
      await click('#sentence');
      await page.keyboard.press('End');
      await expectText('#step-number', /^Step 32 of 32/);
      const isWhole = () => {
        const { left, right } = document.getElementById('stage').getBoundingClientRect();
        const cells = [...document.querySelectorAll('#stage .found')].map((cell) =>
          cell.getBoundingClientRect(),
        );
        return cells.length === 9 && cells[0].left >= left - 1 && cells[8].right <= right + 1;
      };
      await page.waitForFunction(isWhole, { polling: 20, timeout: 10_000 });
    },
  );

  testOnce('a list can be turned off in every tab, and no cut splits an emoji', async () => {
    await click('#race-tab');
    await page.select('#race-source', 'typed');
    for (const tab of ['#race-tab', '#steps-tab']) {
      await click(tab);
      await click('#examples button:nth-of-type(3)');
      same([await isShown('#list'), await isShown('#overlap')], [true, false]);
      await click('#list');
      same(await textOf('#pattern-label'), 'Pattern');
    }
    await fill('#text', `${'a'.repeat(199)}🍋`);
    await fill('#scrubber', '9999');
    same((await textsOf('#stage [data-row="upper"] > *')).length, 199);
  });

  testOnce("Enter that confirms an input method's text starts nothing", async () => {
    await click('#steps-tab');
    const playAfter = (keyCode) => {
      document
        .getElementById('pattern')
        .dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode }));
      return document.getElementById('play').textContent;
    };
    same(
      [await page.evaluate(playAfter, 229), await page.evaluate(playAfter, 13)],
      ['Play', 'Pause'],
    );
  });

  testOnce('one of anything is singular', async () => {
    await fill('#pattern', 'a');
    await fill('#text', 'a');
    await click('#steps-tab');
    await expectText('#naive-sentence', /after 1 comparison\./);
    await fill('#pattern', 'ab');
    await expectText('#checked', / 1 comparison to build/);
    await click('#race-tab');
    await page.select('#race-source', 'typed');
    await click('#race-start');
    await expectText('#race-status', /in 1 character\./);
  });

  testOnce(
    'on a laptop the code is beside the moving pattern, and an open file is mentioned',
    async () => {
      await page.setViewport({ width: 1280, height: 650 });
      await click('#steps-tab');
      for (const selector of ['#stage', '#code', '#play']) {
        const bottom = await page.$eval(
          selector,
          (node) => node.getBoundingClientRect().bottom + scrollY,
        );
        assert.ok(bottom <= 650, `${selector} ends at ${bottom}`);
      }
      await pick('open.txt', 'abc');
      await click('#steps-tab');
      await expectText('#steps-note', /not through open\.txt/);
    },
  );

  testOnce('a race shows only the inputs that it uses', async () => {
    const shown = () => Promise.all(['#pattern', '#text', '#file-name'].map(isShown));
    await pick('race.txt', 'ABABCABAB');
    await click('#race-tab');
    same(await shown(), [false, false, false]);
    await page.select('#race-source', 'typed');
    same(await shown(), [true, true, false]);
    await page.select('#race-source', 'file');
    same(await shown(), [true, false, true]);
    await page.focus('#pattern');
    await page.keyboard.press('Enter');
    await expectText('#race-status', /agree. 1 match in 9 characters/);
    await click('#steps-tab');
    same(await shown(), [true, true, false]);
  });

  testOnce('a view that counts otherwise than Search says why', async () => {
    await fill('#pattern', "aa'");
    await fill('#text', "AA' aa’");
    await expectText('#search-note', /In a file, curly quotation marks.* 1 match\.$/);
    await fill('#pattern', 'aa');
    await fill('#text', 'AA aaaa');
    await click('#steps-tab');
    same(await textsOf('#search-note, #steps-note'), ['', '']);
    await click('#search-tab');
    for (const id of ['#ignore-case', '#overlap', '#whole-word']) await click(id);
    const note =
      /case from lower, finds matches inside words, and counts overlapping.*finds 1 match/;
    await click('#steps-tab');
    await expectText('#steps-note', note);
    await click('#race-tab');
    same(await textOf('#race-note'), '');
    await page.select('#race-source', 'typed');
    await expectText('#race-note', note);
  });

  testOnce(
    'the lesson shows the search on screen, the race opens where KMP wins, and links keep their meaning',
    async () => {
      const source = async () => (await propertiesOf('#race-source', 'value'))[0];
      await click('#steps-tab');
      await expectText('#steps-score', /KMP 23, naive 29/);
      await click('#search-tab');
      same(await textOf('#offsets'), '10');
      await click('#race-tab');
      same(await source(), 'hostile');
      const link = await copyLink();
      await click('#race-prose');
      await expectText('#race-status', /agree.* 2,000,000 characters/);
      await open(`${server.url}web/index.html#view=steps&pattern=ab&text=aab`);
      await expectText('#steps-score', /KMP 4, naive 4/);
      await click('#race-tab');
      same(await source(), 'prose');
      await open(link);
      same(await source(), 'hostile');
    },
  );

  test('step by step, by button and by keyboard', async () => {
    await fill('#pattern', 'aab');
    await fill('#text', 'aaab');
    await page.focus('#search-tab');
    await page.keyboard.press('ArrowRight');
    await expectText('#phase', /LPS table/);
    await expectText('#checked', /^✓/);
    await click('#forward');
    same(await textsOf('#step-i, #step-j, #step-jump'), ['2', '1', 'LPS[0] = 0']);
    await page.keyboard.press('End');
    same(await textsOf('#step-found, #step-kmp, #step-naive'), [
      '1',
      '5 so far, 5 in all',
      '5 so far, 6 in all',
    ]);
    await page.keyboard.press('ArrowLeft');
    await click('#back');
    await expectText('#sentence', /“a” differs from “b”, so j falls back to LPS\[1\] = 1/);
    await fill('#scrubber', '6');
    await click('#play');
    same(await textOf('#play'), 'Pause');
    await expectText('#step-number', /Step 8 of 8/);
    same(await textOf('#play'), 'Play');
  });

  testOnce('races agree, and can be cancelled', async () => {
    await click('#race-tab');
    await page.select('#race-source', 'hostile');
    await click('#race-start', { count: 2 });
    same(await textOf('#race-start'), 'Cancel');
    await page.keyboard.press('Enter');
    same(await textsOf('#race-status, #chart li'), ['Cancelled.']);
    await page.select('#race-source', 'typed');
    await fill('#pattern', '🍋');
    await fill('#text', 'é🍋🍋');
    await click('#race-start');
    await expectText('#race-status', /All five agree. 2 matches in 3 characters/);
    same((await textsOf('#chart .time')).length, 5);
    await page.select('#race-source', 'keywords');
    await click('#race-start');
    await expectText('#race-status', /All four agree/);
    await expectText('#chart li:last-child', /alternation/);
  });
});
