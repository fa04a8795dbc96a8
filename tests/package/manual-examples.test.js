// Runs every example in the manual as printed.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root, run, scratch } from '../support/commands.js';
import { naiveSearch } from '../support/naive.js';
import { utf8 } from '../support/utf8.js';

const folder = scratch();
mkdirSync(join(folder, 'node_modules/@types'), { recursive: true });
symlinkSync(root, join(folder, 'node_modules/kmp-wasm'), 'junction');
for (const name of ['c', '.build']) symlinkSync(join(root, name), join(folder, name), 'junction');

// Matches lie across the ends of read chunks, and on and beside the ends of four equal shares.
const filler = Buffer.alloc(4 * 2 ** 20, 'all is well\n');
for (const at of [0, 2 ** 20 - 1, 2 * 2 ** 20, 3 * 2 ** 20 - 5, 4 * 2 ** 20 - 5]) {
  filler.write('ERROR', at);
}
for (const at of [40, 2 ** 16 - 3]) filler.write('hunter2', at);
const log = `${filler}`;
writeFileSync(join(folder, 'server.log'), log);

const listsErrors = (output) => assert.equal(output, naiveSearch('ERROR', log).join('\n'));
function redacts() {
  const path = join(folder, 'redacted.log');
  assert.ok(readFileSync(path, 'utf8') === log.replaceAll('hunter2', '*******'));
  rmSync(path);
  for (const types of ['@types/node', 'types-node-24']) checkExampleWith(types);
}

const blockOf = (page, language) =>
  RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(readFileSync(join(root, page), 'utf8'))[1];

test('docs/c.md: From C, and from C++', () => {
  const code = blockOf('docs/c.md', 'c');
  const promised = [...code.matchAll(/printf.*; \/\/ (.*)/g)].map(([, line]) => line).join('\n');
  writeFileSync(join(folder, 'example.c'), code);
  assert.equal(run('sh', ['-c', blockOf('docs/c.md', 'sh')], folder), promised);
  writeFileSync(
    join(folder, 'example.cc'),
    `#include "set/set.h"\n${code.replace('{\n', '{\n  if (setMostUnits() == 0) return 1;\n')}`,
  );
  writeFileSync(join(folder, 'set.c'), 'unsigned setMostUnits(void) { return 1; }'); // shows the linkage
  const strict = '-std=c++20 -Wall -Wextra -pedantic -Werror';
  const command = `cc -c c/kmp.c set.c && clang++ ${strict} -Ic example.cc kmp.o set.o -o example && ./example`;
  assert.equal(run('sh', ['-c', command], folder), promised);
});

test("the README's loop is that of c/kmp.c", () => {
  const linesOf = (code) =>
    code
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => line && !/^assert|^\/\/|shortcut$/.test(line))
      .join('\n');
  assert.ok(
    linesOf(readFileSync(join(root, 'c/kmp.c'), 'utf8')).includes(
      linesOf(blockOf('README.md', 'c')),
    ),
  );
});

test('the cast that docs/streams.md shows gives bytes', () => {
  const [, call] = /`(split\(request as .*\))`/.exec(
    readFileSync(join(root, 'docs/streams.md'), 'utf8'),
  );
  writeFileSync(
    join(folder, 'example.mts'),
    `import { compile } from 'kmp-wasm';
    declare const request: import('node:http').IncomingMessage;
    compile('a').${call} satisfies AsyncIterable<Buffer | number>;`,
  );
  checkExampleWith('@types/node', 'example.mts');
});

test('the types give Buffers for a Buffer, and only for one', () => {
  writeFileSync(
    join(folder, 'example.mts'),
    `import { compile } from 'kmp-wasm';
    import { DelimiterStream } from 'kmp-wasm/streams';
    const [pattern, buffer] = [compile('a'), Buffer.from('a')];
    pattern.replaceAll(buffer, ({ text }) => text.toString('hex')) satisfies Buffer<ArrayBuffer>;
    pattern.splitter().push(buffer) satisfies (Buffer | number)[];
    pattern.splitter<Buffer>().end() satisfies (Buffer | number)[];
    pattern.split([buffer]) satisfies AsyncIterable<Buffer | number>;
    (await new DelimiterStream<Buffer>(',').readable.getReader().read()).value?.readUInt8();
    // @ts-expect-error
    pattern.replaceAll(new Uint8Array(1), '').readUInt8();`,
  );
  for (const types of ['@types/node', 'types-node-24']) checkExampleWith(types, 'example.mts');
});

test('the recipe that prints lines ends quietly once its reader has had enough', () => {
  const page = readFileSync(join(root, 'docs/recipes.md'), 'utf8');
  const [, code] = /### Print the lines.*?^```js\n(.*?)^```/ms.exec(page);
  writeFileSync(join(folder, 'example.mjs'), code);
  const command = `set -o pipefail; "${process.execPath}" example.mjs 2>&1 | head -1 | wc -l`;
  assert.equal(run('bash', ['-c', command], folder), '1');
});

function checkExampleWith(nodeTypes, file = 'example.mjs') {
  const link = join(folder, 'node_modules/@types/node');
  rmSync(link, { force: true });
  symlinkSync(join(root, 'node_modules', nodeTypes), link, 'junction');
  const compilerOptions = { strict: true, checkJs: true, noEmit: true, skipLibCheck: true };
  for (const lib of [['es2023'], ['es2023', 'dom']]) {
    Object.assign(compilerOptions, { module: 'nodenext', types: ['node'], lib });
    const project = { compilerOptions, files: [file] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(project));
    run(join(root, 'node_modules/.bin/tsc'), ['-p', '.'], folder);
  }
}

// The file starts with a byte order mark. One line is longer than a read chunk, and the last has no end.
writeFileSync(join(folder, 'words.txt'), '\ufeffкот\r\nCAT\r\n\r\nNew York\r\nYork City\r\n');
const chatWith = (cat, city) => [
  utf8('\ufeff', cat('cat'), [0xe9], '\n'),
  utf8('котик, concat\n'.repeat(50_000)),
  utf8(cat('КОТ'), ' и ', cat('Кот'), '\r\n'),
  utf8('\n猫cat\n'),
  utf8('я '.repeat(400_000), cat('cat'), '—я'.repeat(200_000), '\n'),
  utf8([0xff], city),
];
const chat = chatWith(String, 'new yor\u212a city');
writeFileSync(join(folder, 'chat.log'), utf8(...chat));

const CHECKS = {
  'Print the lines that have a word': (output) =>
    assert.ok(output === `${Buffer.concat([chat[0], chat[2], chat[4], chat[5]])}`.trim()),
  'Mask words in a file': () =>
    assert.ok(
      readFileSync(join(folder, 'masked.log')).equals(utf8(...chatWith(() => '***', '***'))),
    ),
  'Search a huge file in Node': listsErrors,
  'Share one file among workers': listsErrors,
  'Replace in a Node stream': redacts,
  'Replace in a Node stream of short chunks': redacts,
};

for (const page of [
  'README.md',
  'docs/api.md',
  'docs/sets.md',
  'docs/streams.md',
  'docs/recipes.md',
  'docs/c.md',
]) {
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
