// The demo's search in a file.
import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import {
  click,
  expectAccessible,
  expectText,
  fill,
  folder,
  inEveryBrowser,
  MARKUP,
  page,
  pick,
  textOf,
  textsOf,
  ticked,
} from '../../support/demo-page.js';
import { PATTERN, prices, savedFiles } from '../../support/saved-files.js';

const same = assert.deepEqual;

inEveryBrowser((testOnce) => {
  testOnce('FASTA and gzip', async () => {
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
    same(await textsOf('#columns .line, #file-matches td:first-child'), ['Line', '1', '5']);
    await pick('short.gz', members[0].subarray(0, -4));
    await expectText('#file-status', /gzip file is damaged or cut short/);
  });

  test('files give the same match however they were saved', async () => {
    await fill('#pattern', PATTERN);
    for (const [k, { bytes, encoding, label }] of savedFiles.entries()) {
      await pick(`saved-${k}.txt`, bytes);
      if (label) await page.select('#encoding', label);
      await expectText('#file-status', /^1 match$/);
      same(await textsOf('#file-matches td'), ['3', '11', 'thé vert, café↵noir “cafe”']);
      same(await textsOf('#reading, #file-warning'), ['', `Read as ${encoding}.`]);
    }
    await click('#file-close');
    await expectText('#count', /No matches/);
  });

  test('a wrong encoding is said beside the count, and one choice mends it', async () => {
    for (const id of ['#list', '#whole-word', '#ignore-case']) await click(id);
    await fill('#pattern', '100\nmüller\njosé');
    await pick('prices.csv', prices);
    await expectText('#file-status', /^2 matches$/);
    await expectText('#file-warning', /^From line 2 on, the file is not valid text in UTF-8/);
    await expectAccessible();
    await page.select('#encoding', 'Windows-1252');
    await expectText('#file-status', /^5 matches$/);
    same(await textsOf('#file-warning, #sample'), ['', 'Müller,£100']);
    const refused = await page.$$eval('#encoding [value=""] ~ option', (options) =>
      options.filter(({ value }) => !new TextDecoder(value).encoding),
    );
    same(refused, []);
  });

  testOnce('only a large file has a speed', async () => {
    await pick('tiny.txt', 'ABABCABAB');
    await expectText('#throughput', /^Searched 9 B\.$/);
    await pick('large.txt', 'ABABCABAB'.padEnd(2e7, '.\n'));
    await expectText('#throughput', /^Searched 20 MB in .*, at .*B\/s\.$/);
  });

  testOnce('a dropped binary file, hex, and plain messages', async () => {
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.of(0, 0, 0x89, 0x50, 0)], 'a.bin'));
      dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    });
    await expectText('#file-warning', /not valid text/);
    await click('#hex');
    await fill('#pattern', '89 5z');
    await expectText('#file-status', /“z” is not a hex digit/);
    await fill('#pattern', '');
    await expectText('#file-status', /Type a pattern/);
    await fill('#pattern', '89 50');
    await expectText('#file-matches td', /^2,00 00 89 50 00 $/);
    await pick('empty.txt', '');
    same(await ticked(), ['overlap']);
    await expectText('#file-status', /file is empty/);
  });

  testOnce('millions of matches are counted, and a long search can be cancelled', async () => {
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
    await expectText('#file-matches tr:first-child', /^12ab$/);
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
});
