// The demo as a whole: its history, what it loads, markup in its inputs, and accessibility.
import assert from 'node:assert/strict';
import { beforeEach, describe, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import {
  click,
  copyLink,
  expectAccessible,
  expectText,
  fill,
  focus,
  inEveryBrowser,
  isShown,
  loaded,
  MARKUP,
  open,
  page,
  pick,
  problems,
  propertiesOf,
  reopenByLink,
  server,
  textOf,
  textsOf,
  ticked,
} from '../../support/demo-page.js';

const same = assert.deepEqual;

inEveryBrowser((testOnce) => {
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

  testOnce('the first load is small, and the rest comes when it is wanted', async (t) => {
    const { url, served } = server;
    await page.goto('about:blank');
    await page.setCacheEnabled(false);
    served.length = 0;
    const has = (part) => served.some(({ path }) => path.includes(part));
    await open(`${url}web/`);
    await page.waitForNetworkIdle();
    const bytes = served.reduce((sum, file) => sum + file.bytes, 0);
    t.diagnostic(`${served.length} requests, ${bytes} bytes`);
    assert.ok(served.length < 50 && bytes > 50_000 && bytes < 330_000);
    same(['worker', 'steps-view', 'race', 'search-file', 'pako'].filter(has), []);
    await pick('plain.txt', 'ABABCABAB');
    await expectText('#file-status', /^1 match$/);
    same(['worker', 'race', 'pako'].filter(has), ['worker']);
  });

  test('the second click of a double click does not land on what has moved under it', async () => {
    // Wherever the page puts it, a switch is under the pointer after the first click.
    await page.evaluate(() => {
      const cover = () => {
        document.getElementById('ignore-case').parentNode.style.cssText =
          'position: fixed; inset: 0; z-index: 9';
      };
      addEventListener('click', cover, { once: true });
    });
    await click('#examples button:nth-of-type(3)', { count: 2 });
    same(await ticked(), ['overlap', 'list']);
  });

  testOnce('“Link copied.” goes once another race is chosen', async () => {
    await click('#race-tab');
    await copyLink();
    await page.select('#race-source', 'dna');
    same(await textOf('#share-status'), '');
  });

  testOnce('a pattern that matched is in the legend, however many did not', async () => {
    await click('#list');
    await fill('#pattern', `${Array.from({ length: 400 }, (_, k) => k).join('\n')}\nCAB`);
    same((await textsOf('#legend li')).slice(-2), ['CAB 1', 'and 101 more patterns']);
  });

  testOnce(
    "on a phone, the lesson's sentence and its Play button are on the first screen",
    async () => {
      await page.setViewport({ width: 390, height: 844 });
      await click('#steps-tab');
      const bottoms = await page.$$eval('#sentence, #play', (all) =>
        all.map((node) => node.getBoundingClientRect().bottom + scrollY),
      );
      assert.ok(Math.max(...bottoms) <= 844, `${bottoms}`);
    },
  );

  testOnce('code that fails to load is reported plainly, until the page recovers', async (t) => {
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
    ]) {
      server.refused.add(`/web/files/${module}.js`);
      await pick(module, bytes);
      await expectText('#file-status', /^Part of the page could not be loaded/);
      server.refused.clear();
      await click('#file-cancel');
      await expectText('#file-status', /^1 match$/);
    }
    same(
      problems.splice(0).filter((problem) => !/503|module/i.test(problem)),
      [],
    );
  });

  describe('typed work', () => {
    const TEXT = 'Кот и пёс.\n\nКОТ, котёл и кот.';
    const inputs = async () => [...(await propertiesOf('textarea', 'value')), await ticked()];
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
      await focus('#text');
      await page.keyboard.type('x');
      await page.evaluate(async () => {
        for (let k = 1; k < 300; k++) {
          document.execCommand('insertText', false, 'x');
          await new Promise((resolve) => setTimeout(resolve));
        }
      });
      const typed = await inputs();
      const reloaded = new Promise((resolve) => page.once('load', resolve));
      const typeAndReload = () => {
        for (let k = 0; k < 40; k++) document.execCommand('insertText', false, 'y');
        for (let id = setTimeout(() => {}); id > 0; id--) clearTimeout(id); // as if none had the time
        setTimeout(() => location.reload());
      };
      await page.evaluate(typeAndReload);
      await reloaded;
      await loaded();
      const after = await inputs();
      same(
        [after.with(1, after[1].replace(/y{40}/, '')), after[1].length],
        [typed, TEXT.length + 340],
      );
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

    test('comes back after Back at once, a flood of examples or a double click', async () => {
      const typeAndGo = (by) =>
        new Promise((moved) => {
          document.getElementById('text').focus();
          for (let k = 0; k < 40; k++) document.execCommand('insertText', false, 'y');
          addEventListener('popstate', () => moved(), { once: true });
          history.go(by);
        });
      const clickExamples = (order) => {
        for (const k of order) document.querySelectorAll('#examples button')[k].click();
      };
      const typedIn = async () => (await inputs())[1].replace(/[^y]/g, '').length;
      await page.evaluate(clickExamples, [0, 0]);
      await page.evaluate(typeAndGo, -1);
      same(await inputs(), WORK);
      await go(1);
      same(await typedIn(), 40);
      await page.evaluate(clickExamples, [...Array.from({ length: 250 }, (_, k) => k % 2), 4]);
      await page.waitForFunction(() => history.state.pattern === 'TATA', { polling: 50 });
    });

    testOnce(
      'is saved when the page is hidden, and linked from a path that starts with //',
      async () => {
        const base = server.url.replace('/some', '//some');
        await open(`${base}web/`);
        const seen = await page.evaluate(async () => {
          const saved = [];
          document.getElementById('text').select();
          for (const [target, name] of [
            [window, 'pagehide'],
            [document, 'visibilitychange'],
          ]) {
            for (let k = 0; k < 40; k++) document.execCommand('insertText', false, 'y');
            target.dispatchEvent(new Event(name));
            saved.push(history.state.text.length);
          }
          history.replaceState = () => {}; // as when the browser ignores it
          const link = await new Promise((copied) => {
            navigator.clipboard.writeText = async (text) => copied(text);
            document.getElementById('share').click();
          });
          return [
            ...saved,
            link.startsWith(`${location.href}#`) && link.includes(`text=${'y'.repeat(80)}&`),
          ];
        });
        same(seen, [40, 80, true]);
        same(
          problems.splice(0).filter((problem) => !problem.startsWith(base)),
          [],
        );
      },
    );

    testOnce('stays out of the link to a preset race, however long it is', async () => {
      await fill('#text', 'x'.repeat(3000));
      await click('#race-tab');
      await page.select('#race-source', 'dna');
      same(new URL(await copyLink()).hash, '#view=race&race=dna');
      await reopenByLink();
      same(await propertiesOf('#race-source', 'value'), ['dna']);
    });

    testOnce('keeps its match, its step and its race across tabs and a reload', async () => {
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

  testOnce('axe finds no fault in any view, wide or narrow, light or dark', async () => {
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
