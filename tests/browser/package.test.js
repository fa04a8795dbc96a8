import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { BROWSERS, ISOLATED, launch, serve } from '../support/browser.js';
import { BUILTIN_COPIES, PORTABLE_COPIES } from '../support/portable.js';
import { streamChecks } from '../support/stream-checks.js';

const POLICIES = [
  ['no CSP', {}, 'wasm-simd'],
  ['a strict CSP', { 'content-security-policy': "script-src 'self'" }, 'js'],
];

for (const name of BROWSERS) {
  describe(name, () => {
    let browser;
    before(async () => {
      browser = await launch(name);
    });
    after(() => browser.close());

    test('the stream classes end and fail as plain ones do', async (t) => {
      const server = await serve();
      t.after(server.close);
      const page = await browser.newPage();
      await page.goto(`${server.url}tests/bench/blank.html`);
      async function runInPage(name) {
        const load = (path) => import(new URL(path, location.href));
        const kmp = { ...(await load('../../js/set.js')), ...(await load('../../js/streams.js')) };
        await (await load('../support/stream-checks.js')).streamChecks[name](kmp);
      }
      for (const check of Object.keys(streamChecks)) {
        await t.test(check, () => page.evaluate(runInPage, check));
      }
      await page.close();
    });

    for (const [policy, headers, engine] of POLICIES) {
      test(`under ${policy}, a page and its worker pass every check on ${engine}`, async (t) => {
        const server = await serve({ headers: { ...ISOLATED, ...headers } });
        t.after(server.close);
        const page = await browser.newPage();
        await page.goto(`${server.url}tests/browser/checks.html`, { timeout: 120_000 });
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
