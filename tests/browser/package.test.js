import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { BUILTIN_COPIES, PORTABLE_COPIES } from '../portable/api.js';
import { streamChecks } from '../portable/stream-classes.js';
import { BROWSERS, ISOLATED, serve } from '../support/browser.js';
import { installInto, root, scratch } from '../support/commands.js';
import { IS_LONG } from '../support/effort.js';
import { sharedBrowser } from '../support/shared-browser.js';

const POLICIES = [
  ['no CSP', {}, 'wasm-simd'],
  ['a strict CSP', { 'content-security-policy': "script-src 'self'" }, 'js'],
];

// A user's folder: the packed package, the README's page, and a classic worker.
const folder = scratch();
installInto(folder);
const [, readmePage] = readFileSync(join(root, 'README.md'), 'utf8').match(/^```html\n(.*?)^```/ms);
const [, script] = readmePage.match(/src="(.*?)"/);
writeFileSync(join(folder, 'page.html'), readmePage);
writeFileSync(
  join(folder, 'worker.js'),
  `importScripts('${script}'); postMessage([kmpWasm.engine, kmpWasm.kmpSearch('a', 'ba')]);`,
);

for (const name of BROWSERS) {
  describe(name, () => {
    let browser;
    before(async () => {
      browser = await sharedBrowser(name);
    });

    test("the README's page works when it is opened from disk", async () => {
      const page = await browser.newPage();
      await page.goto(`${pathToFileURL(join(folder, 'page.html'))}`);
      const shown = () => page.$eval('output', ({ value }) => value);
      assert.equal(await shown(), '1, 3');
      await page.focus('input');
      await page.keyboard.press('End');
      await page.keyboard.type('na');
      assert.equal(await shown(), '1, 3, 5');
      assert.equal(await page.evaluate(() => kmpWasm.engine), 'wasm-simd');
      await page.close();
    });

    test('the script is one request, passes every check, and loads by importScripts', async (t) => {
      const server = await serve({ folder, headers: ISOLATED });
      t.after(server.close);
      const options = { bundle: true, globalName: 'portable', write: false, absWorkingDir: root };
      const [checks] = buildSync({
        entryPoints: ['tests/portable/api.js'],
        ...options,
      }).outputFiles;
      const page = await browser.newPage();
      await page.goto(`${server.url}page.html`);
      const scripts = await page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .flatMap(({ name }) => name.match(/[^/]*js$/) ?? []),
      );
      assert.deepEqual(scripts, ['kmp-wasm.js']);
      await page.addScriptTag({ content: checks.text });
      assert.deepEqual(
        await page.evaluate((isLong) => portable.runChecks(kmpWasm, isLong), IS_LONG),
        {
          engine: 'wasm-simd',
          skipped: [],
          copies: BUILTIN_COPIES,
        },
      );
      const fromWorker = () =>
        new Promise((resolve, reject) => {
          const worker = new Worker('worker.js');
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        });
      assert.deepEqual(await page.evaluate(fromWorker), ['wasm-simd', [1]]);
      await page.close();
    });

    test('the stream classes end and fail as plain ones do', async (t) => {
      const server = await serve();
      t.after(server.close);
      const page = await browser.newPage();
      await page.goto(`${server.url}tests/bench/blank.html`);
      async function runInPage(name, runs) {
        const load = (path) => import(new URL(path, location.href));
        const kmp = {
          ...(await load('../../js/generated/esm/set.js')),
          ...(await load('../../js/generated/esm/streams.js')),
        };
        await (await load('../portable/stream-classes.js')).streamChecks[name](kmp, 1, runs);
      }
      for (const check of Object.keys(streamChecks)) {
        await t.test(check, () => page.evaluate(runInPage, check, IS_LONG ? 1000 : 300));
      }
      await page.close();
    });

    // The fallback is plain JavaScript, so one browser will do for it.
    const policies = name === 'chromium' || IS_LONG ? POLICIES : POLICIES.slice(0, 1);
    for (const [policy, headers, engine] of policies) {
      test(`under ${policy}, a page and its worker pass every check on ${engine}`, async (t) => {
        const server = await serve({ headers: { ...ISOLATED, ...headers } });
        t.after(server.close);
        const page = await browser.newPage();
        await page.goto(`${server.url}tests/browser/checks.html${IS_LONG ? '' : '?short'}`, {
          timeout: 120_000,
        });
        const body = await page.waitForSelector('[data-outcomes]', { timeout: 120_000 });
        const outcomes = JSON.parse(await body.evaluate(({ dataset }) => dataset.outcomes));
        const passed = {
          engine,
          skipped: [],
          copies: engine === 'js' ? PORTABLE_COPIES : BUILTIN_COPIES,
        };
        assert.deepEqual(outcomes, { page: passed, worker: passed });
        await page.close();
      });
    }
  });
}
