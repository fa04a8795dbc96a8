import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import axe from 'axe-core';
import { awkwardFiles, misreadFiles } from '../support/awkward-files.js';
import { BROWSERS, launch, serve } from '../support/browser.js';
import { scratch } from '../support/commands.js';
import { PATTERN, savedFiles } from '../support/saved-files.js';

const same = assert.deepEqual;
const MARKUP = '<img src=x onerror=alert(1)>';
const folder = scratch();
let page;

/** Waits for the code of the view that is shown. */
const loaded = () => page.waitForSelector('main[aria-busy="false"]');

async function click(selector) {
  await page.click(selector);
  await loaded();
}

async function open(url) {
  await page.goto(url);
  await loaded();
}

async function textsOf(selector) {
  await loaded();
  return page.$$eval(selector, (all) => all.map((node) => node.textContent));
}

const isShown = (selector) => page.$eval(selector, (node) => node.checkVisibility());
const ticked = () => page.$$eval('#inputs :checked[id]', (all) => all.map(({ id }) => id));
const textOf = async (selector) => (await textsOf(selector)).join();

async function expectText(selector, pattern) {
  const deadline = Date.now() + 60_000;
  while (!pattern.test(await textOf(selector)) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  assert.match(await textOf(selector), pattern);
}

function fill(selector, value) {
  const enter = (field, text) => {
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  };
  return page.$eval(selector, enter, value);
}

async function pick(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  await (await page.$('#file')).uploadFile(join(folder, name));
  await page.waitForFunction(
    (wanted) => document.getElementById('file-name').textContent.startsWith(wanted),
    {},
    name,
  );
  await loaded();
}

async function expectAccessible() {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  same(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  same(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
}

for (const name of BROWSERS) {
  describe(name, () => {
    let browser;
    let server;
    let problems;
    before(async () => {
      [browser, server] = [await launch(name), await serve()];
    });
    after(() => Promise.all([browser.close(), server.close()]));
    beforeEach(async () => {
      problems = [];
      page = await browser.newPage();
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('request', (sent) => sent.url().startsWith(server.url) || problems.push(sent.url()));
      await page.setViewport({ width: 1000, height: 900 });
      await open(`${server.url}web/`);
    });
    afterEach(async () => {
      await page.close();
      same(problems, []);
    });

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

    test('overlaps, examples and links', async () => {
      await click('#examples button:last-child');
      same(await textOf('#offsets'), '1, 3, 5, 13');
      same(await textsOf('#marked .overlap'), ['a', 'a']);
      await click('#overlap');
      await click('#share');
      await expectText('#share-status', /link/i);
      const link = await page.evaluate(() => location.href);
      await open(`${server.url}web/index.html`);
      await open(link);
      same(await textOf('#offsets'), '1, 5, 13');
    });

    test('ignoring case in every script, and links that ignore only ASCII case', async () => {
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
      await click('#share');
      await expectText('#share-status', /link/i);
      const link = await page.evaluate(() => location.href);
      await open(`${server.url}web/index.html`);
      await open(link);
      same(await textOf('#offsets'), '7');
      await pick('words.txt', 'скот кот\nкот');
      await expectText('#file-status', /^2 matches$/);
      same(await textsOf('#file-matches td:first-child'), ['9', '16']);
    });

    test('a list has a colour and a count for each pattern: typed, in a link and in a file', async () => {
      await click('#list');
      await fill('#pattern', `he\n\nshe\n${MARKUP}\nhe`);
      await fill('#text', 'he, she');
      await click('#share');
      await expectText('#share-status', /link/i);
      const link = await page.evaluate(() => location.href);
      await open(`${server.url}web/index.html`);
      await open(link);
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
    });

    test('FASTA, gzip, packed formats and old encodings', async () => {
      await fill('#pattern', 'GAATTC');
      const members = [`>${MARKUP} GAATTC\nACGTGAA\n`, 'ttcACGT\n>two\nGAATTC\n'].map((part) =>
        gzipSync(part),
      );
      await pick('genes.fa.gz', Buffer.concat(members));
      await expectText('#file-status', /^2 matches$/);
      same(await textsOf('#file-matches td'), [
        `${MARKUP} GAATTC`,
        '5',
        'ACGTGAAttcACGT',
        'two',
        '1',
        'GAATTC',
      ]);
      same(await textsOf('img'), []);
      await expectAccessible();
      await click('#fasta');
      await expectText('#reading', /gzip.*plain text/);
      same(await textsOf('#first-column, #file-matches td:first-child'), ['Byte', '30', '58']);
      await pick('short.gz', members[0].subarray(0, -4));
      await expectText('#file-status', /gzip file is damaged or cut short/);
      await pick('paper.pdf', '%PDF-1.7 GAATTC');
      await expectText('#file-status', /PDF file, whose text cannot be searched/);
      await fill('#pattern', '表示');
      await pick(
        'old.txt',
        Buffer.concat([Buffer.from('.'), Buffer.alloc(200_000, '955c8ea6', 'hex')]),
      );
      await expectText('#other-readings button', /^Read as Shift_JIS$/);
      await click('#other-readings button');
      await expectText('#file-status', /^50,000 matches$/);
      await expectText('#reading', /Shift_JIS/);
      await page.select('#encoding', 'koi8-r');
      await expectText('#file-status', /No matches/);
    });

    test('the lesson: naive search beside KMP, the code, the border, and characters of two units', async () => {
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
    });

    test('one of anything is singular', async () => {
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

    test('a long text is drawn a page of matches at a time', async () => {
      await fill('#pattern', 'ab');
      await fill('#text', 'ab '.repeat(20_000));
      await click('#previous');
      same(await textOf('#position'), 'Match 20,000 of 20,000, at offset 59997');
      same((await textsOf('#marked mark')).length, 500);
    });

    test('markup stays text: typed, in a link, in a file and in its name', async () => {
      const link = new URLSearchParams({ pattern: MARKUP, text: `<b>${MARKUP}` });
      await open(`${server.url}web/index.html#${link}`);
      same(await textsOf('#marked, #marked mark'), [`<b>${MARKUP}`, MARKUP]);
      await click('#steps-tab');
      await click('#search-tab');
      await pick(`${MARKUP}.txt`, `<i>${MARKUP}<i>`);
      await expectText('#file-matches .context', /^<i><img src=x onerror=alert\(1\)><i>$/);
      same(await textsOf('img, i, main b'), []);
    });

    test('files give the same match however they were saved', async () => {
      await fill('#pattern', PATTERN);
      for (const [k, { bytes, offset, encoding, isGuess }] of savedFiles.entries()) {
        await pick(`saved-${k}.txt`, bytes);
        await expectText('#file-status', /^1 match$/);
        same(await textsOf('#file-matches td'), [`${offset}`, '3', 'thé vert, café↵noir “cafe”']);
        await expectText('#reading', RegExp(encoding));
        same(/guess/.test(await textOf('#doubts')), isGuess);
      }
      await page.select('#encoding', 'utf-8');
      await expectText('#file-status', /No matches/);
      await expectText('#doubts', /not valid UTF-8/);
      await click('#file-close');
      await expectText('#count', /No matches/);
    });

    test('awkward files are counted right, or the count is qualified', async () => {
      for (const [k, { bytes, pattern, count, said }] of awkwardFiles.entries()) {
        await fill('#pattern', pattern);
        await pick(`awkward-${k}`, bytes);
        await expectText('#file-status', RegExp(`^${count || 'No'} match`));
        assert.match(await textOf('#reading, #doubts'), said);
        await click('#file-close');
      }
    });

    test('a file that was read the wrong way offers the reading that finds the pattern', async () => {
      for (const [k, { bytes, pattern, reading }] of misreadFiles.entries()) {
        await fill('#pattern', pattern);
        await pick(`misread-${k}`, bytes);
        await expectText('#file-status', /^No matches$/);
        const button = (await textsOf('#other-readings button')).indexOf(`Read as ${reading}`);
        assert.ok(button >= 0 && (await isShown('#sample')), reading);
        if (k === 0) await expectAccessible();
        await click(`#other-readings button:nth-of-type(${button + 1})`);
        await expectText('#file-status', /^[12] match/);
        same(
          await textsOf('#other-readings button'),
          reading === 'plain text' ? ['Read as FASTA'] : [],
        );
        if (k === 0) same(await textOf('#sample'), 'Li,女');
        await click('#file-close');
      }
      await pick('markup.txt', `${MARKUP}\n`);
      await expectText('#other-readings', /^No other way to read/);
      same(await textsOf('#sample, img'), [MARKUP]);
    });

    test('a reading is offered beside matches too: for part of a list, and for FASTA', async () => {
      await click('#list');
      await fill('#pattern', 'Li\n女');
      await pick('part.csv', misreadFiles[0].bytes);
      await expectText('#file-status', /^1 match$/);
      await click('#other-readings button');
      await expectText('#file-status', /^2 matches$/);
      await fill('#pattern', 'GGCC');
      await pick('odd.fa', '>a\nGGCC?AGG\nCCA\n');
      await expectText('#file-status', /^1 match$/);
      same(await textsOf('#other-readings button'), ['Read as FASTA']);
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

    test('an example resets the switches, and only one box for case is ticked', async () => {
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

    test('a switch that is why nothing is found is named', async () => {
      await fill('#text', 'Cats');
      await fill('#pattern', 'cat');
      same(await textOf('#search-note'), 'With “Ignore case”, it would find 1 match.');
      await click('#whole-word');
      await fill('#pattern', 'Cat');
      same(await textOf('#search-note'), 'Without “Whole words”, it would find 1 match.');
      await pick('cats.txt', 'Cats');
      await expectText('#other-readings', /^Without “Whole words”, it would find 1 match\.$/);
    });

    test('on a laptop the code is beside the moving pattern, and an open file is mentioned', async () => {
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
    });

    test('a race shows only the inputs that it uses', async () => {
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

    test('only a large file has a speed', async () => {
      await pick('tiny.txt', 'ABABCABAB');
      await expectText('#throughput', /^Searched 9 B\.$/);
      await pick('large.txt', 'ABABCABAB'.padEnd(2e7, '.\n'));
      await expectText('#throughput', /^Searched 20 MB in .*, at .*B\/s\.$/);
    });

    test('the first load is small, and the rest comes when it is wanted', async (t) => {
      const { url, served } = server;
      await page.goto('about:blank');
      await page.setCacheEnabled(false);
      served.length = 0;
      const has = (part) => served.some(({ path }) => path.includes(part));
      await open(`${url}web/`);
      await page.waitForNetworkIdle();
      const bytes = served.reduce((sum, file) => sum + file.bytes, 0);
      t.diagnostic(`${served.length} requests, ${bytes} bytes`);
      assert.ok(served.length < 50 && bytes > 50_000 && bytes < 250_000);
      same(['worker', 'steps-view', 'race', 'search-file', 'pako'].filter(has), []);
      await pick('plain.txt', 'ABABCABAB');
      await expectText('#file-status', /^1 match$/);
      same(['worker', 'race', 'pako', 'jschardet'].filter(has), ['worker']);
    });

    test('code that fails to load is reported plainly, until the page recovers', async (t) => {
      t.after(() => server.refused.clear());
      await page.setCacheEnabled(false);
      server.refused.add('/web/views/steps-view.js');
      await click('#steps-tab');
      same(await isShown('#load-failure'), true);
      await click('#search-tab');
      same(await isShown('#load-failure'), false);
      for (const [module, bytes] of [
        ['search-file', 'ABABCABAB'],
        ['gzip', gzipSync('ABABCABAB')],
        ['code-page', Buffer.from('ABABCABAB é', 'latin1')],
      ]) {
        server.refused.add(`/web/files/${module}.js`);
        await pick(module, bytes);
        await expectText('#file-status', /^Part of the page could not be loaded/);
        server.refused.clear();
        await click('#file-cancel');
        await expectText('#file-status', /^1 match$/);
      }
      problems = problems.filter((problem) => !/503|module/i.test(problem));
    });

    test('white space around the lines of a list is pointed out, and can be trimmed', async () => {
      await click('#list');
      await fill('#pattern', 'lamp \n\tboat\nsea\n ');
      await fill('#text', 'lamp,boat,sea');
      same(await textOf('#count'), '1 match');
      await expectText('#spaces-note', /^3 lines start or end with white space/);
      await expectAccessible();
      await click('#trim');
      same(await textsOf('#spaces-note, #count'), ['', '3 matches']);
    });

    test('a view that counts otherwise than Search says why', async () => {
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

    test('the lesson shows the search on screen, the race opens where KMP wins, and links keep their meaning', async () => {
      const source = () => page.$eval('#race-source', ({ value }) => value);
      await click('#steps-tab');
      await expectText('#steps-score', /KMP 23, naive 29/);
      await click('#search-tab');
      same(await textOf('#offsets'), '10');
      await click('#race-tab');
      same(await source(), 'hostile');
      await click('#share');
      await expectText('#share-status', /link/i);
      const link = await page.evaluate(() => location.href);
      await click('#race-prose');
      await expectText('#race-status', /agree.* 2,000,000 characters/);
      await open(`${server.url}web/index.html#view=steps&pattern=ab&text=aab`);
      await expectText('#steps-score', /KMP 4, naive 4/);
      await click('#race-tab');
      same(await source(), 'prose');
      await open(link);
      same(await source(), 'hostile');
    });

    describe('typed work', () => {
      const TEXT = 'Кот и пёс.\n\nКОТ, котёл и кот.';
      const inputs = async () => [
        ...(await page.$$eval('textarea', (all) => all.map(({ value }) => value))),
        await ticked(),
      ];
      const WORK = ['кот\nпёс', TEXT, ['overlap', 'ignore-case', 'whole-word', 'list']];
      const hash = () => page.evaluate(() => location.hash);
      const go = (distance) =>
        page.evaluate(
          (by) =>
            new Promise((moved) => {
              addEventListener('popstate', () => moved(), { once: true });
              history.go(by);
            }),
          distance,
        );
      async function reload() {
        await page.reload();
        await loaded();
      }
      beforeEach(async () => {
        for (const id of ['#list', '#ignore-case', '#whole-word']) await click(id);
        await fill('#pattern', WORK[0]);
        await fill('#text', TEXT);
      });

      test('outlasts a reload, however fast it came, and stays out of the address', async () => {
        await reload();
        same([await inputs(), await textOf('#count'), await hash()], [WORK, '4 matches', '']);
        await page.type('#text', 'x'.repeat(300));
        const typed = await inputs();
        await reload();
        same([await inputs(), typed[1].length], [typed, TEXT.length + 300]);
      });

      test('comes back with Back, after an example, a link or another page', async () => {
        await click('#examples button');
        await go(-1);
        same(await inputs(), WORK);
        await go(1);
        same(await textOf('#offsets'), '10');
        await go(-1);
        await page.evaluate(() => location.assign('#view=steps&pattern=ab&text=aab'));
        await expectText('#steps-score', /KMP 4/);
        await go(-1);
        same([await inputs(), await isShown('#count')], [WORK, true]);
        await page.goto('about:blank');
        await page.evaluate(() => void setTimeout(() => history.back()));
        await page.waitForSelector('#legend li');
        same(await inputs(), WORK);
      });

      test('keeps its match, its step and its race across tabs and a reload', async () => {
        await click('#next');
        await click('#steps-tab');
        await click('#forward');
        await click('#race-tab');
        await page.select('#race-source', 'typed');
        await click('#race-start');
        await expectText('#race-status', /agree/);
        const chart = await textOf('#chart');
        for (const between of [() => {}, reload]) {
          await between();
          await click('#search-tab');
          await expectText('#position', /^Match 2 of 4/);
          await click('#steps-tab');
          await expectText('#step-number', /^Step 2 of/);
          await click('#race-tab');
          same(await textOf('#chart'), chart);
        }
        await fill('#text', 'кот');
        same(await textsOf('#race-status, #chart'), ['', '']);
      });

      test('goes into a link up to 2,000 characters in any script, and leaves no older link', async () => {
        const text = `${'я🍋'.repeat(996)}я`; // with the pattern's 7
        await fill('#text', text);
        await click('#share');
        await expectText('#share-status', /^Link copied|^The link is/);
        const link = await page.evaluate(() => location.href);
        await fill('#text', `${text}я`);
        await click('#share');
        await expectText('#share-status', /^Too long for a link.* 2,001 characters/);
        same(await hash(), '');
        await open(`${server.url}web/index.html`);
        await open(link);
        same(await inputs(), WORK.with(1, text));
      });
    });

    test('a dropped binary file, hex, and plain messages', async () => {
      await page.evaluate(() => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.of(0, 0, 0x89, 0x50, 0)], 'a.bin'));
        dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
      });
      await expectText('#doubts', /binary/);
      await click('#hex');
      await fill('#pattern', '89 5z');
      await expectText('#file-status', /“z” is not a hex digit/);
      await fill('#pattern', '');
      await expectText('#file-status', /Type a pattern/);
      await fill('#pattern', '89 50');
      await expectText('#file-matches td', /^2,1,00 00 89 50 00 $/);
      await pick('empty.txt', '');
      same(await ticked(), ['overlap']);
      await expectText('#file-status', /file is empty/);
    });

    test('millions of matches are counted, and a long search can be cancelled', async () => {
      await fill('#pattern', 'ab');
      await pick('many.txt', 'ab\n'.repeat(3e6));
      await expectText('#file-status', /^3,000,000 matches$/);
      same(await textOf('#listed'), 'The first 1,000 matches are listed.');
      const scrollToEnd = () => {
        document.getElementById('listing').scrollTop = 1e6;
        return document.getElementById('file-matches').childElementCount === 1000;
      };
      await page.waitForFunction(scrollToEnd, { polling: 20 });
      await fill('#pattern', 'b');
      await expectText('#file-matches tr:first-child', /^11ab$/);
      same(await page.$eval('#listing', ({ scrollTop }) => scrollTop), 0);
      writeFileSync(join(folder, 'huge.txt'), 'ab\n'.padEnd(1e5, '.\n'));
      truncateSync(join(folder, 'huge.txt'), 2 ** 34); // sparse: it takes no room
      await pick('huge.txt');
      await page.waitForFunction(() => document.getElementById('progress').max > 2 ** 33);
      await expectText('#throughput', /1 match so far/);
      await click('#file-cancel');
      const stopped = await textsOf('#file-status, #throughput');
      assert.match(stopped[0], /^Cancelled after/);
      await expectText('#listed', /^These are the first matches in the part/);
      await new Promise((resolve) => setTimeout(resolve, 400));
      same(await textsOf('#file-status, #throughput'), stopped);
    });

    test('no read is lost to the garbage collector', async () => {
      const readOften = async (url) => {
        const { chunksOf } = await import(url);
        const [file] = globalThis.picked;
        let bytes = 0;
        const reads = async () => {
          for (let k = 0; k < 600; k++)
            for await (const chunk of chunksOf(file)) bytes += chunk.length;
        };
        await Promise.race([reads(), new Promise((resolve) => setTimeout(resolve, 60_000))]);
        return bytes;
      };
      await page.evaluate(() => {
        addEventListener(
          'change',
          ({ target }) => Object.assign(globalThis, { picked: [...target.files] }),
          true,
        );
      });
      await pick('small.txt', 'abc');
      same(await page.evaluate(readOften, `${server.url}web/files/bytes.js`), 1800);
    });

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

    test('races agree, and can be cancelled', async () => {
      await click('#race-tab');
      await page.select('#race-source', 'hostile');
      await click('#race-start');
      await click('#race-start');
      same(await textsOf('#race-status, #chart li'), ['Cancelled.']);
      await page.select('#race-source', 'typed');
      await fill('#pattern', '🍋');
      await fill('#text', 'é🍋🍋');
      await click('#race-start');
      await expectText('#race-status', /All five agree. 2 matches in 5 characters/);
      same((await textsOf('#chart .time')).length, 5);
      await page.select('#race-source', 'keywords');
      await click('#race-start');
      await expectText('#race-status', /All four agree/);
      await expectText('#chart li:last-child', /alternation/);
    });

    test('axe finds no fault in any view, wide or narrow, light or dark', async () => {
      await click('#examples button:last-child');
      const check = async () => {
        for (const [width, scheme] of [
          [360, 'dark'],
          [1000, 'light'],
        ]) {
          await page.setViewport({ width, height: 900 });
          await page.$eval(
            'html',
            (html, only) => html.style.setProperty('color-scheme', only),
            scheme,
          );
          await expectAccessible();
        }
      };
      await check();
      await click('#steps-tab');
      await check();
      await click('#to-search');
      await page.keyboard.press('End');
      await check();
      await click('#race-tab');
      await click('#race-start');
      await expectText('#race-status', /All five agree/);
      await check();
      await click('#search-tab');
      await pick('latin.txt', Buffer.from('banana é\n'.repeat(30), 'latin1'));
      await expectText('#file-status', /60 matches/);
      await check();
      await click('#file-close');
      await click('#list');
      await fill('#pattern', [...'ban dxyz'].join('\n'));
      await check();
    });
  });
}
