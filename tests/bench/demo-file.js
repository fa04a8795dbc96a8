// How fast the demo searches a large file, against merely reading it, in Chromium.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { prose } from '../../web/race/samples.js';
import { launch, serve } from '../support/browser.js';
import { scratch } from '../support/commands.js';

export const MEGABYTES = 350;
const MATCHES_A_MEGABYTE = 14;
const ROUNDS = 3;

function writeLog() {
  const path = join(scratch(), 'large.log');
  const megabyte = `${prose(1e6 / MATCHES_A_MEGABYTE).slice(11)} disk full\n`.repeat(
    MATCHES_A_MEGABYTE,
  );
  for (let k = 0; k < MEGABYTES; k++) appendFileSync(path, megabyte);
  return path;
}

/** In the page: milliseconds from picking a file to the final count, and then to read it alone. */
function watchNextFile(wanted) {
  const [picker, status] = ['file', 'file-status'].map((id) => document.getElementById(id));
  async function time(file, done) {
    const picked = performance.now();
    await new Promise((resolve) => {
      const check = () => /^[\d,]+ matches$/.test(status.textContent) && resolve();
      new MutationObserver(check).observe(status, { childList: true });
    });
    const searched = performance.now();
    const reader = file.stream().getReader({ mode: 'byob' });
    globalThis.reader = reader; // or Chromium may collect it in mid-read
    let read = { value: new Uint8Array(2 ** 20) };
    while (!read.done) read = await reader.read(new Uint8Array(read.value.buffer));
    done({
      isRight: status.textContent === wanted,
      search: searched - picked,
      read: performance.now() - searched,
    });
  }
  globalThis.times = new Promise((done) => {
    addEventListener('change', () => time(picker.files[0], done), { capture: true, once: true });
  });
}

/** The best time of each, in milliseconds. */
export async function demoFileTimes() {
  const [path, browser, server] = [writeLog(), await launch('chromium'), await serve()];
  const best = { search: Infinity, read: Infinity };
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const page = await browser.newPage();
      await page.goto(`${server.url}web/#pattern=disk+full`, { waitUntil: 'networkidle0' });
      await page.evaluate(
        watchNextFile,
        `${(MEGABYTES * MATCHES_A_MEGABYTE).toLocaleString('en')} matches`,
      );
      await (await page.$('#file')).uploadFile(path);
      const times = await page.evaluate(() => globalThis.times);
      if (!times.isRight) throw new Error('the demo miscounts the large file');
      for (const name of ['search', 'read']) best[name] = Math.min(best[name], times[name]);
      await page.close();
    }
    return best;
  } finally {
    await browser.close();
    server.close();
  }
}
