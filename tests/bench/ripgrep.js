// Counting whole words in any case in a large file, against ripgrep, both as whole processes.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure } from '../../web/format.js';
import { root, scratch } from '../support/commands.js';
import { invented } from './cases.js';
import { NEWEST_NODE } from './hosts.js';
import { cell, table } from './report.js';

const MEGABYTES = 200;
const PROCESSES = 5;
const ONCE_SECONDS = 5; // a process this slow is run only once

const COUNT = `import { openSync, readFileSync, readSync } from 'node:fs';
  import { compileSet } from 'kmp-wasm/set';
  const [list, path] = process.argv.slice(1);
  const options = { ignoreCase: true, wholeWord: true, overlap: false };
  const scanner = compileSet(readFileSync(list, 'utf8').split('\\n'), options).scanner();
  const [file, buffer] = [openSync(path), new Uint8Array(1 << 17)];
  let count = 0;
  for (let size; (size = readSync(file, buffer)); ) count += scanner.push(buffer.subarray(0, size)).length;
  console.log(count + scanner.end().length);`;

/** The least seconds that each command takes. They must print the same. */
function secondsOf(commands) {
  const [least, outputs] = [commands.map(() => Infinity), new Set()];
  for (let round = 0; round < PROCESSES; round++) {
    commands.forEach(([program, ...args], k) => {
      if (round > 0 && least[k] > ONCE_SECONDS) return;
      const start = performance.now();
      outputs.add(`${execFileSync(program, args, { cwd: root })}`);
      least[k] = Math.min(least[k], (performance.now() - start) / 1000);
    });
  }
  if (outputs.size > 1) throw new Error('ripgrep disagrees');
  return least;
}

function rowsIn(folder, seed) {
  const [list, path] = ['list', 'text'].map((name) => join(folder, name));
  return invented(seed).flatMap(({ script, text, drawList, drawBlocklist }) => {
    const part = Buffer.from(`${text}\n`);
    writeFileSync(
      path,
      Buffer.concat(Array(Math.ceil((MEGABYTES * 1e6) / part.length)).fill(part)),
    );
    const lists = [
      ...[5, 50, 500].map((count) => [`${count} ${script} words`, drawList(count)]),
      ...[50, 200, 5000].map((count) => [
        `${figure(count)} ${script} words, mostly absent`,
        drawBlocklist(count),
      ]),
    ];
    return lists.map(([name, words]) => {
      writeFileSync(list, words.join('\n'));
      const [ours, theirs] = secondsOf([
        [NEWEST_NODE, '--input-type=module', '-e', COUNT, list, path],
        ['rg', '-j1', '-iwF', '--count-matches', '-f', list, path],
      ]);
      return [name, `${figure(ours)} s`, `${figure(theirs)} s`, cell(theirs / ours)];
    });
  });
}

/** The section of the report. */
export function ripgrepReport(seed) {
  console.error('A large file, against ripgrep');
  const [version] = `${execFileSync('rg', ['--version'])}`.split('\n');
  return `### Against ripgrep

Each process counts whole words in any case in ${MEGABYTES} MB of the text of "keywords in bytes". Ours starts the
newest Node and pushes the file to a set's scanner. The rival is \`rg -j1 -iwF --count-matches -f LIST\`.
A time is the least of ${PROCESSES} processes, or that of one where it is over ${ONCE_SECONDS} s.

${table(['', 'kmp-wasm', version, 'Ratio'], rowsIn(scratch(), seed))}`;
}
