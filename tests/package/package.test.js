import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import * as kmp from 'kmp-wasm';
import { compile } from 'watr';
import { simdWasm } from '../../js/generated/kmp.js';
import { imports } from '../../js/set/imports.js';
import { checkCase, checkSetCase, strewnCase } from '../portable/api.js';
import {
  attempt,
  checkResolution,
  checkTypes,
  cloneOf,
  installInto,
  root,
  run,
  runModule,
  scratch,
} from '../support/commands.js';
import { AS_IN_A_BROWSER, loadCopy, loadCopyOf } from '../support/engines.js';

const USE = "console.log(kmp.engine, kmp.kmpSearch('aa', 'aaa').join())";

function checkInstalled(folder) {
  const installed = readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.');
  assert.deepEqual(installed, ['kmp-wasm']);
  const imported = runModule(`import * as kmp from 'kmp-wasm'; ${USE}`, { cwd: folder });
  const required = run(process.execPath, ['-e', `const kmp = require('kmp-wasm'); ${USE}`], folder);
  assert.deepEqual([imported, required], ['wasm-simd 0,1', 'wasm-simd 0,1']);
  const others =
    "['set', 'streams'].flatMap((name) => Object.keys(require('kmp-wasm/' + name))).join()";
  assert.equal(
    run(process.execPath, ['-p', others], folder),
    'compileSet,DelimiterStream,ReplaceStream',
  );
}

test('the exports, of the package and of its wasm', () => {
  const names = 'calculateLPS compile countDistinctSubstrings engine kmpSearch prepare';
  assert.equal(Object.keys(kmp).join(' '), names);
  const module = new WebAssembly.Module(simdWasm());
  const exported = WebAssembly.Module.exports(module).map(({ name }) => name);
  assert.ok(exported.includes('kmpSearch') && exported.includes('calculateLPS'));
  const imported = WebAssembly.Module.imports(module).map(({ kind }) => kind);
  assert.deepEqual(imported, ['memory']);
});

test('each build has space for its layout, and both have the sizes that the wrapper asks only one for', async () => {
  for (const core of ['kmp', 'set']) {
    const build = await import(`../../js/generated/${core}.js`);
    const memory = new WebAssembly.Memory({ initial: build.layoutBytes / 65_536, maximum: 999 });
    const module = new WebAssembly.Module(build.simdWasm());
    const env = { ...imports, memory };
    const wasm = new WebAssembly.Instance(module, { env }).exports;
    const js = build.instantiateJs(env);
    const own = core === 'kmp' ? 'kmpSearchBytes' : 'setMostUnits';
    for (const name of [own, 'slackBytes', 'lookupsBytes']) assert.equal(js[name](), wasm[name]());
    for (const { freeAddress, windowAddress } of [wasm, js]) {
      assert.ok(freeAddress() <= build.layoutBytes, `${core} needs ${freeAddress()} bytes`);
      assert.deepEqual([windowAddress() % 4096, freeAddress() % 16], [0, 0]);
    }
  }
});

const fromTarball = scratch();
installInto(fromTarball);

test('installed from a tarball, it runs and its types check', () => {
  const folder = fromTarball;
  checkInstalled(folder);
  const tsc = join(root, 'node_modules/.bin/tsc');
  checkTypes(tsc, folder);
  checkResolution(tsc, folder, ['node16', 'nodenext', 'bundler']);
});

test('require shares one copy with import, and gets the bundle where it cannot', () => {
  const folder = fromTarball;
  const script = `const names = ['kmp-wasm', 'kmp-wasm/set', 'kmp-wasm/streams'];
    const [{ prepare }, { compileSet }] = names.map(require);
    Promise.all(names.map((name) => import(name))).then((imported) => console.log(
      imported.every((entry, k) => Object.keys(entry).every((key) => entry[key] === require(names[k])[key])),
      require.resolve(names[1]).split('/').at(-1),
      compileSet(['a']).count(prepare('aa'))));`;
  const outputWith = (...flags) => run(process.execPath, [...flags, '-e', script], folder);
  assert.equal(outputWith(), 'true set.js 2');
  assert.equal(outputWith('--no-experimental-require-module'), 'false kmp-wasm.js 2');

  for (const contents of ["require('kmp-wasm')", "export * from 'kmp-wasm'"]) {
    const options = { bundle: true, metafile: true, write: false, absWorkingDir: folder };
    const { inputs } = buildSync({ stdin: { contents, resolveDir: folder }, ...options }).metafile;
    assert.ok('node_modules/kmp-wasm/js/pattern/kmp.js' in inputs, contents);
  }
});

test('the bundle defines one global, or an AMD module, even without TransformStream', () => {
  const { unpkg, jsdelivr } = JSON.parse(readFileSync(join(root, 'package.json')));
  assert.equal(jsdelivr, unpkg);
  const source = readFileSync(join(root, unpkg), 'utf8');
  const [plain, amd] = [{}, { define: Object.assign((make) => defined.push(make()), { amd: {} }) }];
  const defined = [];
  for (const globals of [plain, amd]) runInNewContext(source, globals);
  assert.deepEqual([Object.keys(plain), Object.keys(amd)], [['kmpWasm'], ['define']]);
  const names = [...Object.keys(kmp), 'compileSet', 'DelimiterStream', 'ReplaceStream'].sort();
  for (const api of [plain.kmpWasm, ...defined]) {
    assert.deepEqual(Object.keys(api).sort(), names);
    assert.deepEqual([api.engine, api.compileSet(['a']).count('aa')], ['wasm-simd', 2]);
    for (const make of [() => new api.DelimiterStream(';'), () => new api.ReplaceStream('a', '')]) {
      assert.throws(make, { name: 'TypeError', message: /need a global TransformStream/ });
    }
  }
  assert.equal(defined.length, 1);
});

test('installed from a git URL, it runs', () => {
  const repository = cloneOf('package.json', 'package-lock.json', 'Makefile', 'js');
  const folder = scratch();
  const git = (...args) =>
    run('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], repository);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'test');
  installInto(folder, `git+${pathToFileURL(repository)}`);
  checkInstalled(folder);
});

test('the build refuses a result that does not work', () => {
  const clone = cloneOf('package.json', 'js');
  const tryBuild = (engine) =>
    attempt('node', [join(root, 'c/build/try.js'), 'js', engine], clone).status;
  assert.deepEqual([tryBuild('wasm-simd'), tryBuild('js')], [0, 0]);
  const path = join(clone, 'js/generated/set.js');
  writeFileSync(path, readFileSync(path, 'utf8').replace('({ ...env, env })', '({})'));
  assert.deepEqual([tryBuild('wasm-simd'), tryBuild('js')], [0, 1]);
  writeFileSync(
    path,
    readFileSync(join(root, 'js/generated/set.js'), 'utf8').replace('[0,97,115,109,', '['),
  );
  assert.deepEqual([tryBuild('wasm-simd'), tryBuild('js')], [1, 0]);
});

// `tsc` checks the built-in functions that the source calls, by the `lib` in js/tsconfig.json.
test("the oldest browsers in the manual know all of the package's syntax", () => {
  const options = {
    entryPoints: [
      'js/index.js',
      'js/set.js',
      'js/streams.js',
      'js/generated/umd/kmp-wasm.js',
      'js/generated/esm/*.js',
    ],
    absWorkingDir: root,
    bundle: true,
    outdir: '.',
    write: false,
    supported: { 'optional-chain': true }, // Chrome 85 has it, but for a spread in `f?.(...list)`
  };
  const builtFor = (...target) =>
    buildSync({ ...options, target })
      .outputFiles.map(({ text }) => text)
      .join('');
  assert.ok(builtFor('chrome85', 'firefox90', 'safari15') === builtFor('esnext'));
  assert.ok(builtFor('chrome84') !== builtFor('esnext'));
});

test('the build names an import that JavaScript does not supply', () => {
  const clone = cloneOf('package.json', 'js');
  const wasm = compile('(import "wasi_snapshot_preview1" "fd_write" (func))');
  const module = `export const simdWasm = () => Uint8Array.of(${wasm});`;
  writeFileSync(join(clone, 'js/generated/kmp.js'), module);
  const { status, stderr } = attempt(
    'node',
    [join(root, 'c/build/try.js'), 'js', 'wasm-simd'],
    clone,
  );
  assert.equal(status, 1);
  assert.match(stderr, /imports wasi_snapshot_preview1.fd_write.*printf works.*make test-kmp/s);
});

test('npm test says that the build is stale after an edit to the C, but not for other line ends', () => {
  const clone = cloneOf('package.json', 'c', 'js');
  const path = join(clone, 'c/set/skip/teddy.h');
  writeFileSync(path, readFileSync(path, 'utf8').replace(/\r?\n/g, '\r\n'));
  run('node', ['c/build/fingerprint.js', '--check'], clone);
  writeFileSync(path, readFileSync(path, 'utf8').replace('NIBBLES = 6', 'NIBBLES = 5'));
  const { status, stderr } = attempt('npm', ['test', '--ignore-scripts'], clone);
  assert.equal(status, 1);
  assert.match(stderr, /build is stale.*Run `make`/s);
});

test('make runs every file of browser tests', () => {
  const folder = join(root, 'tests/browser');
  const listed = readFileSync(join(folder, 'all.js'), 'utf8').match(/[\w/-]+\.test\.js/g);
  const present = readdirSync(folder, { recursive: true }).filter((name) =>
    name.endsWith('.test.js'),
  );
  assert.deepEqual(listed.map((name) => name.slice(1)).sort(), present.sort());
});

test('nothing runs on install', () => {
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json')));
  const hooks = Object.keys(scripts).filter((name) => /install|prepare|prepack|build/.test(name));
  assert.deepEqual(hooks, []);
});

test('the whole entry, minified and gzipped, is at most 22 KiB', (t) => {
  const options = { bundle: true, minify: true, format: 'esm', write: false };
  const [bundle] = buildSync({ entryPoints: [join(root, 'js/index.js')], ...options }).outputFiles;
  const { length } = gzipSync(bundle.contents);
  t.diagnostic(`${length} bytes`);
  assert.ok(length <= 22 * 1024, `${length} bytes`);
});

test('the main entry loads nothing of the other two', () => {
  const options = { bundle: true, metafile: true, write: false, absWorkingDir: root };
  const loaded = Object.keys(
    buildSync({ entryPoints: ['js/index.js'], ...options }).metafile.inputs,
  );
  assert.ok(loaded.includes('js/generated/kmp.js'));
  assert.deepEqual(
    loaded.filter((path) => /\b(set|transform|streams)\b/.test(path)),
    [],
  );
});

test('a folder imports only from those below it', () => {
  const layers = ['generated', 'input', 'wasm', 'search', 'stream', 'pattern', 'set', 'transform'];
  const entryPoints = ['js/index.js', 'js/set.js', 'js/streams.js'];
  const options = { bundle: true, metafile: true, write: false, absWorkingDir: root, outdir: '.' };
  const { inputs } = buildSync({ entryPoints, ...options }).metafile;
  const layerOf = (path) =>
    entryPoints.includes(path) ? Infinity : layers.indexOf(path.split('/')[1]);
  for (const [path, { imports }] of Object.entries(inputs)) {
    assert.ok(layerOf(path) >= 0, path);
    for (const each of imports)
      assert.ok(layerOf(each.path) <= layerOf(path), `${path}: ${each.path}`);
  }
});

test("the wrapper's shortcuts can be deleted without changing a result", async () => {
  const deleted = [];
  function deleteShortcuts(folder) {
    for (const name of readdirSync(folder, { recursive: true })) {
      if (!name.endsWith('.js') || deleted.includes(join(folder, name))) continue;
      const source = readFileSync(join(folder, name), 'utf8');
      for (const [, path] of source.matchAll(/ from '(.*)'; \/\/ shortcut$/gm)) {
        deleted.push(join(folder, name, '..', path));
        rmSync(deleted.at(-1), { force: true });
      }
      writeFileSync(join(folder, name), source.replace(/^.*\/\/ shortcut$/gm, ''));
    }
  }
  const plain = await loadCopyOf('js', AS_IN_A_BROWSER, deleteShortcuts);
  assert.ok(new Set(deleted).size >= 5);
  for (let seed = 0; seed < 7; seed++) checkCase(plain, strewnCase(seed, 270_000));
  for (let seed = 0; seed < 7; seed++) checkSetCase(plain, seed, 9000);
});

test('the fallback takes over however wasm fails', async () => {
  const { Module, Instance, Memory } = WebAssembly;
  class Refused {
    constructor() {
      throw new Error('refused');
    }
  }
  for (const WebAssembly of [
    undefined,
    { Module: Refused, Instance, Memory },
    { Module, Instance: Refused, Memory },
    { Module, Instance, Memory: Refused },
  ]) {
    const { engine, kmpSearch } = await loadCopy({ WebAssembly });
    assert.deepEqual([engine, kmpSearch('aa', 'aaa')], ['js', [0, 1]]);
  }
  const flags = ['--jitless'];
  assert.equal(runModule(`import * as kmp from 'kmp-wasm'; ${USE}`, { flags }), 'js 0,1');
});
