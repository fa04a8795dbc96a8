// The demo's search in a file.
import assert from 'node:assert/strict';
import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { awkwardFiles, misreadFiles } from '../../support/awkward-files.js';
import {
  click,
  expectAccessible,
  expectText,
  fill,
  folder,
  inEveryBrowser,
  isShown,
  MARKUP,
  page,
  pick,
  server,
  textOf,
  textsOf,
  ticked,
} from '../../support/demo-page.js';
import { PATTERN, savedFiles } from '../../support/saved-files.js';

const same = assert.deepEqual;

inEveryBrowser((testOnce) => {
  testOnce('FASTA, gzip, packed formats and old encodings', async () => {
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
    same(await textsOf('#first-column, #file-matches td:first-child'), ['Byte', '30', '58']);
    await pick('short.gz', members[0].subarray(0, -4));
    await expectText('#file-status', /gzip file is damaged or cut short/);
    await pick('paper.pdf', '%PDF-1.7 GAATTC');
    await expectText('#file-status', /PDF file, whose text cannot be searched/);
    await fill('#pattern', '表示');
    await pick(
      'old.txt',
      Buffer.concat([Buffer.from('.'), Buffer.alloc(200_000, '955c8ea6', 'hex')]),
    );
    await expectText('#other-readings button', /^Read as Shift_JIS$/);
    await click('#other-readings button');
    await expectText('#file-status', /^50,000 matches$/);
    await expectText('#reading', /Shift_JIS/);
    await page.select('#encoding', 'koi8-r');
    await expectText('#file-status', /No matches/);
  });

  test('files give the same match however they were saved', async () => {
    await fill('#pattern', PATTERN);
    for (const [k, { bytes, offset, encoding, isGuess }] of savedFiles.entries()) {
      await pick(`saved-${k}.txt`, bytes);
      await expectText('#file-status', /^1 match$/);
      same(await textsOf('#file-matches td'), [`${offset}`, '3', 'thé vert, café↵noir “cafe”']);
      await expectText('#reading', RegExp(encoding));
      same(/guess/.test(await textOf('#doubts')), isGuess);
    }
    await page.select('#encoding', 'utf-8');
    await expectText('#file-status', /No matches/);
    await expectText('#doubts', /not valid UTF-8/);
    await click('#file-close');
    await expectText('#count', /No matches/);
  });

  testOnce('awkward files are counted right, or the count is qualified', async () => {
    for (const [k, { bytes, pattern, count, said }] of awkwardFiles.entries()) {
      await fill('#pattern', pattern);
      await pick(`awkward-${k}`, bytes);
      await expectText('#file-status', RegExp(`^${count || 'No'} match`));
      assert.match(await textOf('#reading, #doubts'), said);
      await click('#file-close');
    }
  });

  testOnce(
    'a file that was read the wrong way offers the reading that finds the pattern',
    async () => {
      for (const [k, { bytes, pattern, reading }] of misreadFiles.entries()) {
        await fill('#pattern', pattern);
        await pick(`misread-${k}`, bytes);
        await expectText('#file-status', /^No matches$/);
        const button = (await textsOf('#other-readings button')).indexOf(`Read as ${reading}`);
        assert.ok(button >= 0 && (await isShown('#sample')), reading);
        if (k === 0) await expectAccessible();
        await click(`#other-readings button:nth-of-type(${button + 1})`);
        await expectText('#file-status', /^[12] match/);
        same(
          await textsOf('#other-readings button'),
          reading === 'plain text' ? ['Read as FASTA'] : [],
        );
        if (k === 0) same(await textOf('#sample'), 'Li,女');
        await click('#file-close');
      }
      await pick('markup.txt', `${MARKUP}\n`);
      await expectText('#other-readings', /^No other way to read/);
      same(await textsOf('#sample, img'), [MARKUP]);
    },
  );

  testOnce(
    'a reading is offered beside matches too: for part of a list, and for FASTA',
    async () => {
      await click('#list');
      await fill('#pattern', 'Li\n女');
      await pick('part.csv', misreadFiles[0].bytes);
      await expectText('#file-status', /^1 match$/);
      await click('#other-readings button');
      await expectText('#file-status', /^2 matches$/);
      await fill('#pattern', 'GGCC');
      await pick('odd.fa', '>a\nGGCC?AGG\nCCA\n');
      await expectText('#file-status', /^1 match$/);
      same(await textsOf('#other-readings button'), ['Read as FASTA']);
    },
  );

  testOnce('with whole words, another likely reading is offered beside a count', async () => {
    await click('#whole-word');
    await fill('#pattern', '100');
    await pick(
      'prices.csv',
      Buffer.from('Hélène,Málaga,£100\nJosé,Düsseldorf,100\nRené,Zürich,£200\n', 'latin1'),
    );
    await expectText(
      '#other-readings',
      /^Another likely reading has other words, and finds 1 match:/,
    );
    same(await textOf('#file-status'), '2 matches');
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
    await expectText('#doubts', /binary/);
    await click('#hex');
    await fill('#pattern', '89 5z');
    await expectText('#file-status', /“z” is not a hex digit/);
    await fill('#pattern', '');
    await expectText('#file-status', /Type a pattern/);
    await fill('#pattern', '89 50');
    await expectText('#file-matches td', /^2,1,00 00 89 50 00 $/);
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
    await expectText('#file-matches tr:first-child', /^11ab$/);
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

  test('no read is lost to the garbage collector', async () => {
    const readOften = async (url) => {
      const { chunksOf } = await import(url);
      const [file] = globalThis.picked;
      let bytes = 0;
      const reads = async () => {
        for (let k = 0; k < 600; k++)
          for await (const chunk of chunksOf(file)) bytes += chunk.length;
      };
      await Promise.race([reads(), new Promise((resolve) => setTimeout(resolve, 60_000))]);
      return bytes;
    };
    await page.evaluate(() => {
      addEventListener(
        'change',
        ({ target }) => Object.assign(globalThis, { picked: [...target.files] }),
        true,
      );
    });
    await pick('small.txt', 'abc');
    same(await page.evaluate(readOften, `${server.url}web/files/bytes.js`), 1800);
  });
});
