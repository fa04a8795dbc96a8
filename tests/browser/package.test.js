import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { BROWSERS, ISOLATED, launch, serve } from '../support/browser.js';
import { BUILTIN_COPIES, PORTABLE_COPIES } from '../support/portable.js';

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
