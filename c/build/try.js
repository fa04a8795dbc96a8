// Searches with a fresh build, so that `make` fails where a tool has made something that cannot run.
// Usage: node c/build/try.js FOLDER ENGINE, where FOLDER is a copy of js/ with that build
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';

const [folder, engine] = process.argv.slice(2);
const load = (/** @type {string} */ path) => import(`${pathToFileURL(`${folder}/${path}`)}`);

// A call of libc's input or output becomes an import from WASI, which the wrapper does not supply.
const { imports } = await load('set/imports.js');
for (const [core, supplied] of engine === 'js' ? [] : Object.entries({ kmp: {}, set: imports })) {
  const { simdWasm } = await load(`generated/${core}.js`);
  const wanted = WebAssembly.Module.imports(new WebAssembly.Module(simdWasm()));
  const missing = wanted.filter(({ kind, name }) => kind !== 'memory' && !(name in supplied));
  if (missing.length > 0) {
    const names = missing.map(({ module, name }) => `${module}.${name}`).join(', ');
    console.error(`The ${core} core imports ${names}, which JavaScript does not supply.`);
    console.error(`The wasm has no input or output. A printf works natively: make test-${core}`);
    process.exit(1);
  }
}

if (engine === 'js') Reflect.deleteProperty(globalThis, 'WebAssembly');

// The wrapper would fall back in silence.
assert.equal((await load('pattern/needle.js')).engine, engine);
assert.equal((await load('set/pools.js')).firstPool.instance.isWasm, engine !== 'js');

const [{ kmpSearch }, { compileSet }] = [await load('index.js'), await load('set.js')];
const text = Buffer.from('ushers'.padStart(1000));
assert.deepEqual(kmpSearch('she', text), [995]);
assert.deepEqual(compileSet(['hers', 'she']).find(text), { start: 995, end: 998, index: 1 });
