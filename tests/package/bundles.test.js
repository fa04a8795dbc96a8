// The files that a user's `import` gets.
import assert from 'node:assert/strict';
import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { runChecks } from '../portable/api.js';
import { attempt, cloneOf, root, run, runModule } from '../support/commands.js';
import { counting } from '../support/counting.js';
import { loadCopyOf } from '../support/engines.js';

const same = assert.deepEqual;

function filesLoadedBy(contents, options) {
  const stdin = { contents, resolveDir: root };
  const { metafile } = buildSync({
    stdin,
    absWorkingDir: root,
    bundle: true,
    metafile: true,
    write: false,
    ...options,
  });
  return Object.keys(metafile.inputs)
    .filter((path) => path !== '<stdin>')
    .sort();
}

test('they are made of the sources as they are, and an edit shows', () => {
  const clone = cloneOf('package.json', 'js');
  const check = () => attempt('node', ['c/build/bundle.js', join(clone, 'js'), '--check']);
  same([check().stderr, check().status], ['', 0]);
  const path = join(clone, 'js/search/tail.js');
  appendFileSync(path, 'globalThis.edited = true;');
  assert.match(check().stderr, /build is stale.*Run `make`/s);
  run('node', ['c/build/bundle.js', join(clone, 'js')]);
  same(check().status, 0);
});

test('each entry is two or three files, and the main one has nothing of the other two', () => {
  for (const [condition, folder] of [
    ['node', 'node'],
    ['browser', 'esm'],
  ]) {
    const filesOf = (entry) =>
      filesLoadedBy(`export * from '${entry}'`, { platform: 'neutral', conditions: [condition] });
    const inFolder = (...names) => names.map((name) => `js/generated/${folder}/${name}.js`);
    same(filesOf('kmp-wasm'), inFolder('index', 'shared'));
    same(filesOf('kmp-wasm/set'), inFolder('set', 'shared'));
    same(filesOf('kmp-wasm/streams'), inFolder('index', 'shared', 'streams'));
    for (const path of filesOf('kmp-wasm')) {
      const { sources } = JSON.parse(readFileSync(join(root, `${path}.map`)));
      same(
        sources.filter((source) => /\b(set|transform|streams)\b/.test(source)),
        [],
      );
    }
  }
  same(import.meta.resolve('kmp-wasm/set').split('/').slice(-2), ['node', 'set.js']);
});

test('a bundler gets the source, and drops what is unused', () => {
  const stdin = { contents: "export { calculateLPS } from 'kmp-wasm'", resolveDir: root };
  const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;
  same(
    ['pattern/kmp.js', 'stream/splitter.js'].map((path) => text.includes(path)),
    [true, false],
  );
});

test('the source runs as it stands', async () => {
  same((await runChecks(await loadCopyOf('js'), false)).engine, 'wasm-simd');
});

test('a stack trace names functions, and with source maps their files and lines', () => {
  const script = (entry) => `const { kmpSearch } = await import('${entry}');
    try { kmpSearch('a', 'a', { start: -1 }); } catch (error) { console.log(error.stack); }`;
  assert.match(runModule(script('kmp-wasm')), /at quantity .*at readSearchOptions .*at kmpSearch/s);
  const lines = readFileSync(join(root, 'js/input/options.js'), 'utf8').split('\n');
  const line = 1 + lines.findIndex((each) => each.includes('new RangeError'));
  for (const entry of ['kmp-wasm', './js/generated/esm/index.js']) {
    const stack = runModule(script(entry), { flags: ['--enable-source-maps'] });
    assert.ok(stack.includes(`${join(root, 'js/input/options.js')}:${line}:`), stack);
  }
});

test("Node's classes keep their names", async () => {
  const { DelimiterStream, ReplaceStream } = await import('kmp-wasm/streams');
  same([DelimiterStream.name, ReplaceStream.name], ['DelimiterStream', 'ReplaceStream']);
});

test('an uncaught error does not print a page of minified code', () => {
  const script = "(await import('kmp-wasm')).kmpSearch('a', 1)";
  const { stderr } = attempt('node', ['--input-type=module', '--eval', script]);
  assert.match(stderr, /TypeError: text must be/);
  assert.ok(stderr.length < 2000, stderr);
});

test("Node's fallback runs where no code may be made from text, as in workerd", () => {
  const script = `delete globalThis.WebAssembly;
    process.getBuiltinModule('node:vm').runInThisContext = undefined;
    const [{ engine }, { compileSet }] = [await import('kmp-wasm'), await import('kmp-wasm/set')];
    console.log(engine, compileSet(['a']).count('aa'));`;
  same(runModule(script, { flags: ['--disallow-code-generation-from-strings'] }), 'js 2');
});

test('each core is compiled once, however many entries and pools use it', async () => {
  await counting(({ compileSet, DelimiterStream }, tally) => {
    for (let k = 0; k < 7; k++) same(compileSet(['a'], { fold: (each) => each }).count('a'), 1);
    new DelimiterStream(',');
    same([tally.memories.length, new Set(tally.modules).size], [3, 2]);
  });
});
