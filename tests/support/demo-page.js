// Drives the demo in real browsers. `page` is that of the test under way.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';
import { BROWSERS, serve } from './browser.js';
import { scratch } from './commands.js';
import { IS_LONG } from './effort.js';
import { sharedBrowser } from './shared-browser.js';

const same = assert.deepEqual;
export const MARKUP = '<img src=x onerror=alert(1)>';
export const folder = scratch();
export let page;
export let server;
/** Errors in the console and requests to other hosts, of which a test may leave none. */
export let problems;

// Each helper is one `evaluate`, since `waitForSelector` and `$eval` take several trips to the browser.
// They also keep a handle of the document, which in Firefox can outlive a reload.

/** Waits for the code of the view that is shown. */
export const loaded = () =>
  page.evaluate(async () => {
    for (let tries = 0; !document.querySelector('main[aria-busy="false"]'); tries++) {
      if (tries === 6000) throw new Error('the view has not loaded');
      await new Promise((resolve) => window.setTimeout(resolve, 5));
    }
  });

export async function click(selector, how) {
  const [x, y] = await page.evaluate((one) => {
    const node = document.querySelector(one);
    if (!node.checkVisibility()) throw new Error(`${one} is not shown`);
    node.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = node.getClientRects()[0];
    return [x + width / 2, y + height / 2];
  }, selector);
  await page.mouse.click(x, y, how);
  await loaded();
}

export async function open(url) {
  await page.goto(url);
  await loaded();
}

export async function textsOf(selector) {
  await loaded();
  return propertiesOf(selector, 'textContent');
}

export const isShown = (selector) =>
  page.evaluate((one) => document.querySelector(one).checkVisibility(), selector);
export const propertiesOf = (selector, name) =>
  page.evaluate(
    (all, key) => [...document.querySelectorAll(all)].map((node) => node[key]),
    selector,
    name,
  );
export const ticked = () => propertiesOf('#inputs :checked[id]', 'id');
export const focus = (selector) =>
  page.evaluate((one) => document.querySelector(one).focus(), selector);
export const textOf = async (selector) => (await textsOf(selector)).join();

/** Gives the text once it passes the test, or as it is after half a minute. */
async function waitForText(selector, passes) {
  for (const deadline = Date.now() + 30_000; ; await setTimeout(20)) {
    const text = await textOf(selector);
    if (passes(text) || Date.now() > deadline) return text;
  }
}

export const expectText = async (selector, pattern) =>
  assert.match(await waitForText(selector, (text) => pattern.test(text)), pattern);

export function fill(selector, value) {
  const enter = (one, text) => {
    const field = document.querySelector(one);
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  };
  return page.evaluate(enter, selector, value);
}

export async function pick(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  const input = await page.evaluateHandle(() => document.getElementById('file'));
  await input.uploadFile(join(folder, name));
  const isNamed = (text) => text.startsWith(name);
  assert.ok(isNamed(await waitForText('#file-name', isNamed)), name);
}

/** Presses "Copy link", and gives the link. */
export async function copyLink() {
  await click('#share');
  await expectText('#share-status', /link/i);
  return page.evaluate(() => location.href);
}

/** Goes on from a link to the page as it is, by way of a fresh page. */
export async function reopenByLink() {
  const link = await copyLink();
  await open(`${server.url}web/index.html`);
  await open(link);
}

export async function expectAccessible() {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  same(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  same(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
}

/**
 * Declares the same tests for each browser. Each starts on a fresh page. `declare` gets a form of `test`
 * for the page's own logic, for which one browser will do.
 */
export function inEveryBrowser(declare) {
  for (const name of BROWSERS) {
    describe(name, () => {
      let browser;
      before(async () => {
        [browser, server] = [await sharedBrowser(name), await serve()];
      });
      after(() => server.close());
      beforeEach(async () => {
        problems = [];
        page = await browser.newPage();
        page.on(
          'console',
          (message) => message.type() === 'error' && problems.push(message.text()),
        );
        page.on('pageerror', (error) => problems.push(error.message));
        page.on(
          'request',
          (sent) => sent.url().startsWith(server.url) || problems.push(sent.url()),
        );
        await page.setViewport({ width: 1000, height: 900 });
        await open(`${server.url}web/`);
      });
      afterEach(async () => {
        await page.close();
        same(problems, []);
      });

      declare(name === 'chromium' || IS_LONG ? test : () => {});
    });
  }
}
