// The package in a real extension's content script.
import assert from 'node:assert/strict';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { BROWSERS, launch, serve } from '../support/browser.js';
import { root, scratch } from '../support/commands.js';

const extension = scratch();
const scripts = [{ matches: ['http://127.0.0.1/*'], js: ['kmp-wasm.js', 'checks.js'] }];
const manifest = { manifest_version: 3, name: 'checks', version: '1', content_scripts: scripts };
writeFileSync(join(extension, 'manifest.json'), JSON.stringify(manifest));
cpSync(join(root, 'js/generated/umd/kmp-wasm.js'), join(extension, 'kmp-wasm.js'));
buildSync({
  entryPoints: [join(root, 'tests/browser/content-script.js')],
  bundle: true,
  outfile: join(extension, 'checks.js'),
});

// Chromium installs an extension only over a pipe.
const OPTIONS = { chromium: { enableExtensions: true, pipe: true }, firefox: {} };

for (const name of BROWSERS) {
  test(`${name}: every method takes the page's bytes`, async (t) => {
    const [server, browser] = [await serve(), await launch(name, OPTIONS[name])];
    t.after(() => browser.close().finally(server.close));
    await browser.installExtension(extension);
    const page = await browser.newPage();
    await page.goto(`${server.url}tests/bench/blank.html`);
    const html = await page.waitForSelector('[data-outcome]', { timeout: 120_000 });
    const outcome = JSON.parse(await html.evaluate(({ dataset }) => dataset.outcome));
    assert.deepEqual(outcome, { engine: 'wasm-simd', failures: [] });
  });
}
