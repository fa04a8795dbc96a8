// `npm run compare`.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { attempt, cloneOf, root, run, scratch } from '../support/commands.js';
import { PATTERN, savedFiles } from '../support/saved-files.js';

const same = assert.deepEqual;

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
