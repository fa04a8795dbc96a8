// Gigabytes of text, and millions of matches.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { attempt, root, scratch } from '../support/commands.js';
import { counting } from '../support/counting.js';
import { IS_LONG } from '../support/effort.js';
import { loadCopy, onEveryEngine } from '../support/engines.js';
import { brief } from '../support/naive.js';

const same = assert.deepEqual;

test('a 1 GB buffer needs no more wasm memory than a small one', async () => {
  await counting(({ kmpSearch }, tally) => {
    const size = () => tally.memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
    kmpSearch('\0!', new Uint8Array(9));
    const small = size();
    const huge = new Uint8Array(2 ** 30);
    huge[huge.length - 1] = 0x21;
    assert.deepEqual(kmpSearch('\0!', huge), [2 ** 30 - 2]);
    assert.deepEqual([size(), tally.searched > 2 ** 30], [small, true]);
  });
});

test('offsets in one buffer are exact past 2^31', async () => {
  const { kmpSearch } = await loadCopy();
  const [huge, places] = [
    new Uint8Array(2 ** 31 + 2 ** 18),
    [5, 2 ** 30 + 2 ** 17 - 1, 2 ** 31 + 9],
  ];
  for (const at of places) huge.set([1, 2], at);
  assert.deepEqual(kmpSearch(Uint8Array.of(1, 2), huge), places);
});

onEveryEngine(({ compile }, testOnce) => {
  testOnce('offsets are exact past 2^31 and 2^32, in flat memory', () => {
    const scanner = compile('MARK').scanner();
    const [plain, marked] = [Buffer.alloc(2 ** 24), Buffer.alloc(2 ** 24)];
    marked.write('MARK', 7);
    const before = process.memoryUsage().rss;
    const offsets = [];
    for (let at = 0; at < 5 * 2 ** 30; at += plain.length) {
      offsets.push(...scanner.push(at === 2 ** 31 || at === 2 ** 32 ? marked : plain));
    }
    same(offsets, [2 ** 31 + 7, 2 ** 32 + 7]);
    assert.ok(process.memoryUsage().rss - before < 2 ** 27);
  });
});

test('a chunk with too many matches is refused, and leaves the stream as it was', async () => {
  const { compileSet } = await import('kmp-wasm/set');
  const set = compileSet(['a', 'xy', 'xyz'], { overlap: false });
  const [scanner, text] = [set.scanner(), 'a'.repeat(2 ** 23 + 1)];
  same(scanner.push('xy'), []);
  assert.throws(() => scanner.push(text), {
    name: 'RangeError',
    message: /8388608 matches.*count/,
  });
  same([brief(scanner.push('z')), set.count(text)], ['2@0-3', text.length]);
});

test('a merged match is exact past 2^32', async () => {
  const { compileSet } = await import('kmp-wasm/set');
  const scanner = compileSet(['b', 'aa'], { overlap: 'merge' }).scanner();
  const [plain, run] = [Buffer.alloc(2 ** 24), Buffer.alloc(2 ** 24, 'a')];
  const start = IS_LONG ? 250 : 255; // in chunks: the match is of over 2^29 units, or of two chunks
  const runs = IS_LONG ? 34 : 2;
  for (let k = 0; k < start; k++) same(scanner.push(plain), []);
  for (let k = 0; k < runs; k++) same(scanner.push(run), []);
  const end = (start + runs) * 2 ** 24;
  same(brief(scanner.push(Buffer.from('b'))), `1@${start * 2 ** 24}-${end} 0@${end}-${end + 1}`);
});

test('compare says in one line that a file is too large', () => {
  const path = join(scratch(), 'huge.gz');
  writeFileSync(path, Buffer.concat(Array(500).fill(gzipSync(Buffer.alloc(2 ** 24, 'a')))));
  const { status, stdout, stderr } = attempt('node', [join(root, 'web/compare.js'), 'a', path]);
  same([status, stdout, stderr.trim().split('\n').length], [1, '', 1]);
  assert.match(stderr, /too large/);
});
