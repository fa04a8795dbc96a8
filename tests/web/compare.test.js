// `npm run compare`.
import assert from 'node:assert/strict';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { attempt, attemptSoon, cloneOf, root, run, scratch } from '../support/commands.js';
import { PATTERN, savedFiles } from '../support/saved-files.js';

const same = assert.deepEqual;

test('compare runs with nothing installed, but not on a stale build', () => {
  const clone = cloneOf('package.json', 'c', 'js', 'web');
  const output = run('npm', ['run', '--silent', 'compare'], clone);
  assert.match(output, /kmp-wasm .* 1 match \[10\]\n {2}textbook .* 1 match \[10\]/);
  same(output.match(/They agree/g).length, 2);
  appendFileSync(join(clone, 'c/kmp.c'), '// edited');
  const { status, stdout, stderr } = attempt('npm', ['run', '--silent', 'compare'], clone);
  same([status, stdout], [1, '']);
  assert.match(stderr, /build is stale/);
});

const folder = scratch();
const compare = (args) =>
  attemptSoon(process.execPath, [join(root, 'web/compare.js'), ...args], folder);
for (const [name, content] of Object.entries({
  'menu.txt': savedFiles[4].bytes,
  'empty.txt': '',
  'genes.fa.gz': gzipSync('>one GAATTC\nACGTGAA\nttcACGT\n'),
  'odd.fa': '>odd\nAC 12\nGT\n',
  'old.txt': Uint8Array.of(0x20, 0xe4, 0xe0),
  'nothing.gz': gzipSync(''),
})) {
  writeFileSync(join(folder, name), content);
}

// A race takes a fixed time, however many share the processor.
test("compare reads a user's file", async () => {
  const cases = [
    [[PATTERN, 'menu.txt'], /UTF-16BE.*1 match \[27\].*They agree/s],
    [['GAATTC', 'genes.fa.gz'], /gzip.*FASTA.*1 match.*"one GAATTC" at position 5/s],
    [['GAATTC', 'genes.fa.gz', '--plain'], /plain text.*1 match \[5\]/s],
    [['2G', 'odd.fa'], /Add --fasta.*No matches/s],
    [['2G', 'odd.fa', '--fasta'], /1 match.*"odd" at position 4/s],
    [['да', 'old.txt'], /No matches.*Warning: From line 1 on.*encoding goes after/s],
    [['да', 'old.txt', 'CP1251'], /as it was read: {2}да\n.*1 match \[1\](?!.*Warning)/s],
    [['à', 'old.txt', 'latin1'], /1 match \[2\]/],
  ];
  const results = await Promise.all(cases.map(([args]) => compare(args)));
  for (const [k, [, output]] of cases.entries()) assert.match(results[k].stdout, output);
});

test('compare says in one line why it cannot', async () => {
  for (const [args, message] of [
    [['a', 'nothing.gz'], /nothing.gz: The file is empty/],
    [['a', 'old.txt', '1251'], /"1251" names no encoding/],
    [['a', 'odd.fa', '--fasta', '--plain'], /not both/],
    [['a'], /file is missing/],
    [['', 'menu.txt'], /pattern is empty/],
    [['a', 'gone.txt'], /gone.txt: no such file/],
    [['a', '.'], /is a folder/],
    [['a', 'empty.txt'], /empty.txt: The file is empty/],
    [['two', 'words', 'menu.txt'], /quote a pattern/],
  ]) {
    const { status, stdout, stderr } = await compare(args);
    same([status, stdout, stderr.trim().split('\n').length], [1, '', 1]);
    assert.match(stderr, message);
  }
});

test('the benchmark, which shares the reader, loads', () => {
  assert.match(run('node', ['tests/bench/run.js', '--help']), /^usage: make bench/);
});
