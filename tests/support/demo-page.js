// Drives the demo in real browsers. `page` is that of the test under way.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe } from 'node:test';
import axe from 'axe-core';
import { BROWSERS, launch, serve } from './browser.js';
import { scratch } from './commands.js';

const same = assert.deepEqual;
export const MARKUP = '<img src=x onerror=alert(1)>';
export const folder = scratch();
export let page;
export let server;
/** Errors in the console and requests to other hosts, of which a test may leave none. */
export let problems;

/** Waits for the code of the view that is shown. */
export const loaded = () => page.waitForSelector('main[aria-busy="false"]');

export async function click(selector) {
  await page.click(selector);
  await loaded();
}

export async function open(url) {
  await page.goto(url);
  await loaded();
}

export async function textsOf(selector) {
  await loaded();
  return page.$$eval(selector, (all) => all.map((node) => node.textContent));
}

export const isShown = (selector) => page.$eval(selector, (node) => node.checkVisibility());
export const ticked = () => page.$$eval('#inputs :checked[id]', (all) => all.map(({ id }) => id));
export const textOf = async (selector) => (await textsOf(selector)).join();

export async function expectText(selector, pattern) {
  const deadline = Date.now() + 60_000;
  while (!pattern.test(await textOf(selector)) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
  assert.match(await textOf(selector), pattern);
}

export function fill(selector, value) {
  const enter = (field, text) => {
    field.value = text;
    field.dispatchEvent(new Event('input', { bubbles: true }));
  };
  return page.$eval(selector, enter, value);
}

export async function pick(name, content) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  await (await page.$('#file')).uploadFile(join(folder, name));
  await page.waitForFunction(
    (wanted) => document.getElementById('file-name').textContent.startsWith(wanted),
    {},
    name,
  );
  await loaded();
}

export async function expectAccessible() {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run({ preload: false }));
  same(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  same(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), true);
}

/** Declares the same tests for each browser. Each starts on a fresh page. */
export function inEveryBrowser(declare) {
  for (const name of BROWSERS) {
    describe(name, () => {
      let browser;
      before(async () => {
        [browser, server] = [await launch(name), await serve()];
      });
      after(() => Promise.all([browser.close(), server.close()]));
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

      declare();
    });
  }
}
