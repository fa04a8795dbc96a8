// Bundles the three entries into js/generated/, since a runtime takes longer to load a module than to run it:
// - esm/ has a file for each entry, and shared.js with what they have in common.
// - node/ has the same for Node, Deno and Bun. It is not minified, so that a stack trace is readable.
// - umd/ has them all in one: a script that defines the global `kmpWasm`, and a CommonJS or AMD module
//   where there is a loader for those.
// Usage: node c/build/bundle.js FOLDER [--check], where FOLDER is js/ or a copy of it. With --check it
// writes nothing, and fails if a bundle is stale.
import { existsSync, mkdirSync, readdirSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { oneSharedFile } from './one-shared-file.js';
import { readText } from './read-text.js';

const folder = realpathSync(process.argv[2]);
const [esm, node, umd] = ['esm', 'node', 'umd'].map((name) => join(folder, 'generated', name));

const ENTRIES = ['./index.js', './set.js', './streams.js'];
const HEADER =
  '/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */\n// @ts-nocheck';

/** @param {import('esbuild').BuildOptions} options */
async function bundle(options) {
  const common = { absWorkingDir: folder, bundle: true, target: 'es2022', banner: { js: HEADER } };
  return (await build({ ...common, ...options, write: false })).outputFiles;
}

/** @type {import('esbuild').BuildOptions} */
const MODULES = {
  entryPoints: ENTRIES,
  format: 'esm',
  splitting: true,
  chunkNames: 'shared',
  sourcemap: true,
  sourcesContent: false, // the package has the sources
};

/** @type {import('esbuild').BuildOptions} */
const SCRIPT = {
  stdin: {
    contents: ENTRIES.map((path) => `export * from '${path}';`).join('\n'),
    resolveDir: folder,
  },
  format: 'iife',
  globalName: 'entries',
  banner: { js: `${HEADER}\n(function () {\n'use strict';` },
  footer: {
    js: `var api = { ...entries };
if (typeof module === 'object' && module && module.exports) module.exports = api;
else if (typeof define === 'function' && define.amd) define(function () { return api; });
else globalThis.kmpWasm = api;
})();`,
  },
};

const files = [
  ...(await bundle({ ...MODULES, plugins: [oneSharedFile], minify: true, outdir: esm })),
  ...(await bundle({ ...MODULES, plugins: [oneSharedFile], outdir: node })),
  ...(await bundle({ ...SCRIPT, minify: true, outfile: join(umd, 'kmp-wasm.js') })),
  // This makes the script CommonJS, though its name ends in .js, and the types beside it too.
  { path: join(umd, 'package.json'), text: '{ "type": "commonjs" }\n' },
  ...readdirSync(folder)
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => ({ path: join(umd, name), text: readText(join(folder, name)) })),
];

if (process.argv[3] !== '--check') {
  for (const { path, text } of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
} else if (files.some(({ path, text }) => !existsSync(path) || readText(path) !== text)) {
  console.error('The build is stale: js/ has changed since the bundles were made from it.');
  console.error('Run `make`, or `node c/build/bundle.js js`, which needs no compiler.');
  process.exitCode = 1;
}
