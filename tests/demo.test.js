// The parts of the demo that need no page, and `npm run compare`, which shares them.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { calculateLPS, kmpSearch } from 'kmp-wasm';
import { TextFile } from '../web/read-file.js';
import { parseHex, searchFile } from '../web/search-file.js';
import { trace } from '../web/steps.js';
import { attempt, root, run, scratch } from './support/commands.js';
import { collect } from './support/naive.js';
import { ENCODERS, PATTERN, savedFiles } from './support/saved-files.js';
import './support/subjects.js';

const same = assert.deepEqual;

async function search(parts, pattern, more) {
  return (await collect(searchFile({ file: new Blob(parts), pattern, ...more }))).at(-1);
}
const offsetsOf = ({ listed }) => listed.map(({ offset }) => offset);

for (const { name, bytes, offset, encoding, isGuess } of savedFiles) {
  test(`a file in ${name} reads as the clean one`, async () => {
    for (const pattern of [PATTERN, PATTERN.normalize('NFD').replace('\n', '\r\n')]) {
      const { listed, reading } = await search([bytes], pattern);
      same(listed, [{ offset, line: 3, before: 'thé vert, ', match: PATTERN, after: ' “cafe”' }]);
      assert.ok(reading.summary.startsWith(`Read as ${encoding}:`), reading.summary);
      same(reading.doubts.length, isGuess ? 1 : 0);
    }
    same((await search([bytes], 'cafe')).count, 1); // not the letters under an accent
    same((await search([bytes], '€\n')).count, 1);
  });
}

test('a match keeps its offset, line and context wherever a block ends', async () => {
  const tail = 'e\u0301😀\r\n한'.normalize('NFD');
  for (const [encoding, width] of [
    ['UTF-8', 1],
    ['UTF-16 BE', 2],
  ]) {
    for (let gap = 0; gap < 24; gap++) {
      const head = `\ufeff\r\n${'.'.repeat(2 ** 16 / width - gap)}`;
      const { listed } = await search([ENCODERS[encoding](`${head}${tail}, and on`)], 'é😀\n한');
      const offset = ENCODERS[encoding](head).length;
      same(listed, [
        { offset, line: 2, before: '.'.repeat(40), match: 'é😀\n한', after: ', and on' },
      ]);
    }
  }
});

test('a file longer than one read loses and repeats nothing', async () => {
  const text = 'ñ😀\r\n'.repeat(1_100_000);
  assert.ok((await new TextFile(new Blob(['.', text])).text()) === `.${text.replaceAll('\r', '')}`);
});

test('a code page is noticed however late its first letter comes', async () => {
  const found = await search(['.'.repeat(5e6), ENCODERS['Windows-1252']('café €')], 'é €');
  same(offsetsOf(found), [5e6 + 3]);
  assert.match(found.reading.summary, /Windows-1252/);
});

test('UTF-16 without a mark or Latin letters', async () => {
  for (const text of ['Шерлок Холмс и доктор\n', '一个人在路上，福尔摩斯。\n']) {
    same(offsetsOf(await search([ENCODERS['UTF-16 LE'](text)], text.slice(7, 10))), [14]);
  }
});

test('text with zero bytes between its names is not taken for UTF-16', async () => {
  same(offsetsOf(await search(['./one.txt\0./three.txt\0./five.txt\0'], 'three')), [12]);
});

test('doubt about a file is spoken', async () => {
  const damaged = await search(['é, é', Uint8Array.of(0xff), 'x é'], 'é');
  same(offsetsOf(damaged), [0, 4, 9]);
  assert.match(damaged.reading.doubts[0], /not valid UTF-8/);
  const binary = await search([Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3)], 'text');
  assert.match(binary.reading.doubts.at(-1), /binary/);
  await assert.rejects(search([Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0)], 'a'), /UTF-32/);
  await assert.rejects(search(['\ufeff'], 'a'), /empty/);
});

test("the user's encoding wins", async () => {
  const bytes = Uint8Array.of(0x20, 0xe4, 0xe0);
  same(offsetsOf(await search([bytes], 'да', { encoding: 'windows-1251' })), [1]);
  same(await new TextFile(new Blob([bytes])).text(), ' äà');
});

test('every match is counted and placed, and the first thousand listed', async () => {
  const found = await search(['ab\n'.repeat(50_000), '.'.repeat(150_000)], 'ab');
  same([found.count, found.listed.length], [50_000, 1000]);
  same(found.listed[999], { offset: 2997, line: 1000, before: '', match: 'ab', after: '' });
  same([found.strip.reduce((a, b) => a + b), found.strip.findLastIndex(Boolean)], [50_000, 49]);
});

test('hex patterns', async () => {
  for (const hex of ['00ff0A', ' 00 FF\n0a', '0x00, 0xff, 0x0a', '\\x00\\xff\\x0a', '00:ff:0a']) {
    same([...parseHex(hex)], [0, 255, 10]);
  }
  assert.throws(() => parseHex('0g'), /“g” is not a hex digit/);
  assert.throws(() => parseHex('0 1'), /“0” is not whole bytes/);
  const { listed } = await search([Uint8Array.of(10, 0, 255, 7)], '00ff', { isHex: true });
  same(listed, [{ offset: 1, line: 2, before: '0a ', match: '00 ff ', after: '07 ' }]);
});

test('a trace reaches the same table and matches as the package, within 2n comparisons', () => {
  const word = (maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength });
  const property = (pattern, text) => {
    const { lps, matches, steps } = trace(pattern, text);
    same([lps, matches], [calculateLPS(pattern), kmpSearch(pattern, text)]);
    assert.ok(steps.at(-1).comparisons <= 2 * text.length);
  };
  fc.assert(fc.property(word(5), word(30), property), { numRuns: 500 });
  const { comparisons, naive } = trace('aab', 'aaaaab').steps.at(-1);
  same([comparisons, naive], [9, 12]);
});

test('compare runs with nothing installed', () => {
  const clone = scratch();
  for (const name of ['package.json', 'js', 'web', 'tests']) {
    cpSync(join(root, name), join(clone, name), { recursive: true });
  }
  const output = run('npm', ['run', '--silent', 'compare'], clone);
  assert.match(output, /kmp-wasm .* 1 match \[10\]\n {2}textbook .* 1 match \[10\]/);
  same(output.match(/They agree/g).length, 2);
});

test("compare reads a user's file, or says in one line why not", () => {
  const folder = scratch();
  const compare = (...args) =>
    attempt('node', [join(root, 'tests/bench/compare.js'), ...args], folder);
  writeFileSync(join(folder, 'menu.txt'), savedFiles[4].bytes);
  writeFileSync(join(folder, 'empty.txt'), '');
  assert.match(compare(PATTERN, 'menu.txt').stdout, /UTF-16 BE.*1 match \[27\].*They agree/s);
  for (const [args, message] of [
    [['a'], /file is missing/],
    [['', 'menu.txt'], /pattern is empty/],
    [['a', 'gone.txt'], /gone.txt: no such file/],
    [['a', '.'], /is a folder/],
    [['a', 'empty.txt'], /empty.txt is empty/],
    [['two', 'words', 'menu.txt'], /quote a pattern/],
  ]) {
    const { status, stdout, stderr } = compare(...args);
    same([status, stdout, stderr.trim().split('\n').length], [1, '', 1]);
    assert.match(stderr, message);
  }
});

test('the server prints an address that serves the demo and the package, and nothing else', async (t) => {
  const server = spawn('node', ['web/serve.js'], { cwd: root, env: { ...process.env, PORT: '0' } });
  t.after(() => server.kill());
  const [url] = `${await once(server.stdout, 'data')}`.match(/http:\/\/127\.0\.0\.1\S+/);
  const get = async (path) => (await fetch(new URL(path, url))).text();
  assert.match(await get('.'), /<title>kmp-wasm/);
  assert.match(await get('../js/index.js'), /kmpSearch/);
  same(await get('../package.json'), await get('.'));
});
