// Runs every JavaScript block in the manual as printed.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, run, scratch } from './support/commands.js';
import { naiveSearch } from './support/naive.js';

const folder = scratch();
mkdirSync(join(folder, 'node_modules'));
symlinkSync(root, join(folder, 'node_modules/kmp-wasm'), 'junction');

// Matches lie across the ends of read chunks, and on and beside the ends of four equal shares.
const filler = Buffer.alloc(4 * 2 ** 20, 'all is well\n');
for (const at of [0, 2 ** 20 - 1, 2 * 2 ** 20, 3 * 2 ** 20 - 5, 4 * 2 ** 20 - 5]) {
  filler.write('ERROR', at);
}
for (const at of [40, 2 ** 16 - 3]) filler.write('hunter2', at);
const log = `${filler}`;
writeFileSync(join(folder, 'server.log'), log);

const listsErrors = (output) => assert.equal(output, naiveSearch('ERROR', log).join('\n'));
const CHECKS = {
  'Search a huge file in Node': listsErrors,
  'Share one file among workers': listsErrors,
  'Replace in a stream': () =>
    assert.ok(
      readFileSync(join(folder, 'redacted.log'), 'utf8') === log.replaceAll('hunter2', '*******'),
    ),
};

for (const page of ['README.md', 'docs/api.md', 'docs/sets.md', 'docs/streams.md']) {
  const markdown = readFileSync(join(root, page), 'utf8');
  for (const { 1: code, index } of markdown.matchAll(/^```js\n(.*?)^```/gms)) {
    const [, heading] = [...markdown.slice(0, index).matchAll(/^#+ (.*)/gm)].at(-1);
    test(`${page}: ${heading}`, () => {
      writeFileSync(join(folder, 'example.mjs'), code);
      const output = run(process.execPath, ['example.mjs'], folder);
      if (CHECKS[heading]) return CHECKS[heading](output);
      const promised = [...code.matchAll(/^console\.log.*; \/\/ (.*)/gm)].map(([, line]) => line);
      assert.notEqual(promised.length, 0);
      assert.equal(output, promised.join('\n'));
    });
  }
}
