// `npm run compare`.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { attemptSoon, cloneOf, root, run, scratch } from '../support/commands.js';
import { PATTERN, savedFiles } from '../support/saved-files.js';

const same = assert.deepEqual;

test('compare runs with nothing installed', () => {
  const clone = cloneOf('package.json', 'js', 'web');
  const output = run('npm', ['run', '--silent', 'compare'], clone);
  assert.match(output, /kmp-wasm .* 1 match \[10\]\n {2}textbook .* 1 match \[10\]/);
  same(output.match(/They agree/g).length, 2);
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
  'korean.txt': Buffer.from('b0a18c63', 'hex'),
  'cantonese.txt': Buffer.from('a7da9def', 'hex'),
  'belarusian.txt': Buffer.from('c1ae', 'hex'),
  'reads.fq': '@r\nAC\n+\nII\n',
  'paper.pdf': '%PDF-1.7\n',
})) {
  writeFileSync(join(folder, name), content);
}

// A race takes a fixed time, however many share the processor.
test("compare reads a user's file", async () => {
  const cases = [
    [[PATTERN, 'menu.txt'], /UTF-16 BE.*1 match \[27\].*They agree/s],
    [['GAATTC', 'genes.fa.gz'], /gzip.*FASTA.*1 match.*"one GAATTC" at position 5/s],
    [['GAATTC', 'genes.fa.gz', '--plain'], /plain text.*1 match \[5\]/s],
    [['2G', 'odd.fa'], /No matches.*--fasta +FASTA/s],
    [['2G', 'odd.fa', '--fasta'], /1 match.*"odd" at position 4/s],
    [
      ['да', 'old.txt'],
      /as it was read: {2}äà\n.*No matches.*do find it.* windows-1251 +Windows-1251/s,
    ],
    [['x', 'old.txt'], /No matches.*No other way/s],
    ...['1251', 'CP1251', 'windows-1251'].map((label) => [
      ['да', 'old.txt', label],
      /Windows-1251.*1 match \[1\]/s,
    ]),
    [['à', 'old.txt', 'latin1'], /Windows-1252.*1 match \[2\]/s],
    // Which of the two it says depends on the version of Node.
    [['똠', 'korean.txt', 'cp949'], /1 match|cannot read the character “똠” in EUC-KR/],
    [['嘅', 'cantonese.txt', 'big5'], /1 match|cannot read the character “嘅” in Big5/],
    [['ў', 'belarusian.txt', 'koi8-u'], /1 match|cannot read the character “ў” in KOI8-U/],
    [['A', 'old.txt'], /To name the encoding/],
    [['A', 'reads.fq'], /^(?!.*To name the encoding).*They agree/s],
  ];
  const results = await Promise.all(cases.map(([args]) => compare(args)));
  for (const [k, [, output]] of cases.entries()) assert.match(results[k].stdout, output);
});

test('compare says in one line why it cannot', async () => {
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
    const { status, stdout, stderr } = await compare(args);
    same([status, stdout, stderr.trim().split('\n').length], [1, '', 1]);
    assert.match(stderr, message);
  }
});

test('the benchmark, which shares the reader, loads', () => {
  assert.match(run('node', ['tests/bench/run.js', '--help']), /^usage: make bench/);
});
