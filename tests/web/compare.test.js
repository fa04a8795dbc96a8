// The parts of the demo that need no page, and `npm run compare`, which shares them.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { calculateLPS, kmpSearch } from 'kmp-wasm';
import { trace, traceNaive } from '../../web/lesson/trace.js';
import { race } from '../../web/race/race.js';
import { attempt, cloneOf, root, run, scratch } from '../support/commands.js';
import { PATTERN, savedFiles } from '../support/saved-files.js';
import '../support/engines.js';

const same = assert.deepEqual;

test('a trace reaches the same table and matches as the package, within 2n comparisons', () => {
  const word = (maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength });
  const property = (pattern, text) => {
    const { lps, matches, steps } = trace(pattern, text);
    same([lps, matches], [calculateLPS(pattern), kmpSearch(pattern, text)]);
    assert.ok(steps.at(-1).comparisons <= 2 * text.length);
  };
  fc.assert(fc.property(word(5), word(30), property), { numRuns: 500 });
  same(trace('aab', 'aaaaab').steps.at(-1).comparisons, 9);
  same(traceNaive('aab', 'aaaaab').length, 12);
  same(
    traceNaive('aab', 'aaab').map(({ i }) => i),
    [0, 1, 2, 1, 2, 3],
  );
});

test('a race refuses a damaged gzip file, even beyond the part that it runs on', async () => {
  const whole = gzipSync('one fish\n'.repeat(2e6));
  const raceOn = (bytes) => race({ source: 'file', file: new Blob([bytes]), patterns: ['cod'] });
  await assert.rejects(raceOn(whole.subarray(0, -20)).next(), /damaged or cut short/);
  same((await raceOn(whole).next()).value.isCut, true);
});

test('compare runs with nothing installed', () => {
  const clone = cloneOf('package.json', 'js', 'web');
  const output = run('npm', ['run', '--silent', 'compare'], clone);
  assert.match(output, /kmp-wasm .* 1 match \[10\]\n {2}textbook .* 1 match \[10\]/);
  same(output.match(/They agree/g).length, 2);
});

test("compare reads a user's file, or says in one line why not", () => {
  const folder = scratch();
  const compare = (...args) => attempt('node', [join(root, 'web/compare.js'), ...args], folder);
  writeFileSync(join(folder, 'menu.txt'), savedFiles[4].bytes);
  writeFileSync(join(folder, 'empty.txt'), '');
  assert.match(compare(PATTERN, 'menu.txt').stdout, /UTF-16 BE.*1 match \[27\].*They agree/s);
  writeFileSync(join(folder, 'genes.fa.gz'), gzipSync('>one GAATTC\nACGTGAA\nttcACGT\n'));
  assert.match(
    compare('GAATTC', 'genes.fa.gz').stdout,
    /gzip.*FASTA.*1 match.*"one GAATTC" at position 5/s,
  );
  assert.match(compare('GAATTC', 'genes.fa.gz', '--plain').stdout, /plain text.*1 match \[5\]/s);
  writeFileSync(join(folder, 'odd.fa'), '>odd\nAC 12\nGT\n');
  assert.match(compare('2G', 'odd.fa').stdout, /No matches.*--fasta +FASTA/s);
  assert.match(compare('2G', 'odd.fa', '--fasta').stdout, /1 match.*"odd" at position 4/s);
  writeFileSync(join(folder, 'old.txt'), Uint8Array.of(0x20, 0xe4, 0xe0));
  assert.match(
    compare('да', 'old.txt').stdout,
    /as it was read: {2}äà\n.*No matches.*do find it.* windows-1251 +Windows-1251/s,
  );
  assert.match(compare('x', 'old.txt').stdout, /No matches.*No other way/s);
  for (const label of [['1251'], ['CP1251'], ['windows-1251']]) {
    assert.match(compare('да', 'old.txt', ...label).stdout, /Windows-1251.*1 match \[1\]/s);
  }
  assert.match(compare('à', 'old.txt', 'latin1').stdout, /Windows-1252.*1 match \[2\]/s);
  for (const extended of ['8c63', 'a141']) {
    writeFileSync(join(folder, 'korean.txt'), Buffer.from(`b0a1${extended}`, 'hex'));
    assert.match(
      compare('똠', 'korean.txt', 'cp949').stdout,
      /cannot read CP949's extended Hangul/,
    );
  }
  writeFileSync(join(folder, 'reads.fq'), '@r\nAC\n+\nII\n');
  const hints = (name) => compare('A', name).stdout.includes('To name the encoding');
  same([hints('old.txt'), hints('reads.fq')], [true, false]);
  writeFileSync(join(folder, 'paper.pdf'), '%PDF-1.7\n');
  for (const [args, message] of [
    [['a', 'paper.pdf'], /paper.pdf: This is a PDF file/],
    [['a', 'odd.fa', '--fasta', '--plain'], /not both/],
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

test('the benchmark, which shares the reader, loads', () => {
  assert.match(run('node', ['tests/bench/run.js', '--help']), /^usage: make bench/);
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
