// Runtimes that lack a global, refuse memory, or have a function that does not work.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { BUILTIN_COPIES, copiesTaken, NATIVE_COPIES, PORTABLE_COPIES } from '../../portable/api.js';
import { root, run } from '../../support/commands.js';
import { loadCopy, withGlobals } from '../../support/engines.js';

const same = assert.deepEqual;
test('a realm with few globals, and no Symbol.asyncIterator, can do all but scan and split', () => {
  const options = { bundle: true, format: 'iife', globalName: 'kmp', write: false };
  const stdin = {
    contents: "export * from 'kmp-wasm'; export * from 'kmp-wasm/set'",
    resolveDir: root,
  };
  const [{ text: bundle }] = buildSync({ stdin, ...options }).outputFiles;
  const needed = `globalThis undefined Infinity Object Array String Symbol JSON encodeURI unescape Math RegExp Map Set Boolean WeakMap Error
    TypeError RangeError ArrayBuffer Int8Array Uint8Array Int16Array Uint16Array Int32Array Uint32Array Float64Array Number`;
  for (const [engine, more] of [
    ['js', ''],
    ['wasm-simd', ' WebAssembly'],
  ]) {
    const realm = createContext({ needed: `${needed}${more}`.split(/\s+/) });
    const script = `for (const name of Object.getOwnPropertyNames(globalThis)) {
        if (name !== 'needed' && !needed.includes(name)) delete globalThis[name];
      }
      Symbol = Object.assign(Symbol.bind(), { toStringTag: Symbol.toStringTag, iterator: Symbol.iterator });
      ${bundle}
      const text = 'ab'.repeat(200000) + 'É';
      const splitter = kmp.compile('é€').splitter();
      let refusal;
      try { kmp.compile('a').scan('a'); } catch (error) { refusal = error.message; }
      [kmp.engine, kmp.kmpSearch('bÉ', text), kmp.kmpSearch('Bé', kmp.prepare(text), { ignoreCase: true }),
        splitter.push(Uint8Array.of(7, 195).buffer), splitter.end(), kmp.calculateLPS('aa'),
        kmp.compileSet(['a', 'É']).count(text), refusal].join(' ');`;
    same(
      runInContext(script, realm),
      `${engine} 399999 399999 7 195 0,1 200001 this runtime has no Symbol.asyncIterator; use scanner() or splitter()`,
    );
  }
});

test('a text that one copy of the package has prepared is searched by another', async () => {
  const inAnotherRealm = createContext();
  runInContext(readFileSync(`${root}/js/generated/umd/kmp-wasm.js`, 'utf8'), inAnotherRealm);
  const copies = [
    await loadCopy(),
    await loadCopy({ WebAssembly: undefined }),
    inAnotherRealm.kmpWasm,
  ];
  for (const text of ['ab', 'яb', `${'a'.repeat(300_000)}b`, `${'я'.repeat(300_000)}b`]) {
    for (const prepared of copies.map(({ prepare }) => prepare(text))) {
      for (const { compile, compileSet } of copies) {
        same(compile('b').find(prepared), text.length - 1);
        same(compileSet(['b']).replaceAll(prepared, ''), text.slice(0, -1));
      }
    }
  }
});

const hasBuiltins = Number.parseInt(process.versions.v8, 10) >= 13;

test("strings are copied by Node's Buffer, but not by Deno's or a polyfill", async () => {
  same(copiesTaken(await loadCopy()), NATIVE_COPIES);
  same(copiesTaken(await loadCopy({ WebAssembly: undefined })), NATIVE_COPIES);
  const { getBuiltinModule, versions } = process;
  for (const runtime of [
    undefined,
    { browser: true, versions: {} },
    { versions: { node: versions.node } },
    { getBuiltinModule, versions: { node: versions.node, deno: '2.0.0' } },
  ]) {
    same(
      copiesTaken(await loadCopy({ process: runtime })),
      hasBuiltins ? BUILTIN_COPIES : PORTABLE_COPIES,
    );
  }
  same(
    copiesTaken(await loadCopy({ process: undefined, WebAssembly: undefined })),
    PORTABLE_COPIES,
  );
});

test("a runtime's function is not relied on if it only throws, or does something else", async () => {
  const { Module, Instance, Memory } = WebAssembly;
  const runtimesWith = (broken) => {
    const nodeWith = (modules) => ({
      process: {
        versions: process.versions,
        getBuiltinModule: (name) => modules[name] ?? process.getBuiltinModule(name),
      },
    });
    class BrokenBuiltins {
      constructor(module, imports) {
        this.exports = imports.env ? new Instance(module, imports).exports : { put: broken };
      }
    }
    class BrokenEncoder {
      encodeInto = broken;
    }
    return [
      { process: { versions: process.versions, getBuiltinModule: broken } },
      nodeWith({ 'node:v8': { isStringOneByteRepresentation: broken } }),
      nodeWith({ 'node:buffer': { Buffer: { from: () => ({ write: broken }) } } }),
      { process: undefined, WebAssembly: { Module, Memory, Instance: BrokenBuiltins } },
      { process: undefined, WebAssembly: undefined, TextEncoder: BrokenEncoder },
    ];
  };
  const notImplemented = () => assert.fail('not implemented');
  for (const globals of [notImplemented, () => true].flatMap(runtimesWith)) {
    const { compile } = await loadCopy(globals);
    const pattern = compile('x', { ignoreCase: true });
    pattern.count('a'.repeat(2 ** 23)); // only then is Node's `v8` module asked
    for (const length of [50_000, 200]) {
      for (const unit of ['a', '\u0178'])
        same(pattern.findAll(`${unit.repeat(length)}x`), [length]);
    }
  }
});

test('a refused wasm memory is survived, and wasm is used again once there is one', async () => {
  const { Module, Instance, Memory } = WebAssembly;
  let [allowed, made] = [1, 0];
  class Rationed extends Memory {
    constructor(size) {
      if (made >= allowed) throw new RangeError('out of memory');
      super(size);
      made++;
    }
  }
  await withGlobals({ WebAssembly: { Module, Instance, Memory: Rationed } }, async () => {
    const { kmpSearch, prepare, engine } = await loadCopy();
    const long = 'ab'.repeat(500_000);
    same([engine, kmpSearch('a', 'ba')], ['wasm-simd', [1]]);
    same([kmpSearch(long, `.${long}`), kmpSearch('bb', prepare(`${long}b`))], [[1], [999_999]]);
    allowed = Infinity;
    const before = made;
    same([kmpSearch(long, `.${long}`), made], [[1], before + 1]);
  });
});

test('a thousand long patterns fit 2 GB of address space', {
  skip: process.platform !== 'linux',
}, () => {
  const script = `import { compile } from 'kmp-wasm';
    const texts = Array.from({ length: 1000 }, (_, k) => String(k).padEnd(5000, '-'));
    const patterns = texts.map((text) => compile(text));
    console.log([1, 2, 3].flatMap(() => patterns.filter((p, k) => p.count(texts[k]) === 1)).length);`;
  // Else glibc reserves 64 MB for each of the runtime's threads, which on Node 26 leaves nothing.
  const shell =
    'export MALLOC_ARENA_MAX=1; ulimit -v 2000000 && exec "$0" --input-type=module -e "$1"';
  same(run('sh', ['-c', shell, process.execPath, script]), '3000');
});

test('memory is blamed only where an allocation has failed', async () => {
  const refusing = class {
    constructor() {
      throw new RangeError('refused');
    }
  };
  const loadWithout = (name) => loadCopy({ WebAssembly: undefined, [name]: refusing });
  await assert.rejects(loadWithout('ArrayBuffer'), /^RangeError: the runtime refused \d+ bytes/);
  await assert.rejects(loadWithout('Int8Array'), /^RangeError: refused$/);
});
