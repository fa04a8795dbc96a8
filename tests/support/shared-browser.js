// Starting a browser takes seconds, so the tests of one process share it.
import { after } from 'node:test';
import { launch, pathOf } from './browser.js';
import { IS_LONG } from './effort.js';

// Chromium without its own windows and menus takes a quarter less time.
const executablePath = !IS_LONG && pathOf('chromium-headless-shell');
const OPTIONS = { chromium: executablePath ? { executablePath, headless: 'shell' } : {} };

const launched = {};

export function sharedBrowser(name) {
  launched[name] ??= launch(name, OPTIONS[name]);
  return launched[name];
}

after(() => Promise.all(Object.values(launched).map(async (browser) => (await browser).close())));
