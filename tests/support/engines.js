// Loads separate copies of the package, each on a runtime that has been changed in some way.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { IS_LONG, isTested } from './effort.js';

export { SEED } from './properties.js';

/** Runs `use` with these globals replaced. */
export async function withGlobals(globals, use) {
  const saved = Object.getOwnPropertyDescriptors(globalThis);
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, configurable: true });
  }
  try {
    return await use();
  } finally {
    for (const name of Object.keys(globals)) Object.defineProperty(globalThis, name, saved[name]);
  }
}

/** The exports of every entry, as one object. They load in turn, since each makes an instance. */
async function loadEntries(folder) {
  const all = {};
  for (const name of ['index.js', 'set.js', 'streams.js']) {
    Object.assign(all, await import(new URL(name, folder)));
  }
  return all;
}

/** Loads a copy of a folder of entries. `edit` may change its files first. */
export async function loadCopyOf(path, globals = {}, edit = () => {}) {
  const folder = mkdtempSync(join(tmpdir(), 'kmp-wasm-'));
  try {
    cpSync(new URL(`../../${path}`, import.meta.url), folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
    edit(folder);
    return await withGlobals(globals, () => loadEntries(pathToFileURL(`${folder}/`)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Loads a copy of the files that `import` gets: Node's, or a page's where `process` is replaced. */
export const loadCopy = (globals = {}) =>
  loadCopyOf(`js/generated/${'process' in globals ? 'esm' : 'node'}`, globals);

export const AS_IN_A_BROWSER = { process: undefined, Buffer: undefined };

const [wasm, withoutBuffer, fallback] = [
  ['wasm', 'wasm-simd', await loadEntries(new URL('.', import.meta.resolve('kmp-wasm')))],
  ['wasm without Buffer, as in a browser', 'wasm-simd', await loadCopy(AS_IN_A_BROWSER)],
  ['the fallback', 'js', await loadCopy({ WebAssembly: undefined })],
];

const inModes = (modes) => (declare) => {
  for (const [name, engine, kmp] of modes.filter(([, engine]) => isTested(engine))) {
    describe(name, () => {
      test(`runs on ${engine}`, () => assert.equal(kmp.engine, engine));
      declare(kmp, name === wasm[0] || IS_LONG ? test : () => {});
    });
  }
};

/**
 * Declares the same tests for each engine, and for wasm with a browser's ways to copy a string.
 * `declare` gets the package, and a form of `test` for slow tests of the wrapper, which one mode covers.
 */
export const inEveryMode = inModes([wasm, withoutBuffer, fallback]);

/** The same for tests that do not depend on how a string is copied. */
export const onEveryEngine = IS_LONG ? inEveryMode : inModes([wasm, fallback]);
