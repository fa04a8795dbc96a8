// Bundles the three entries into one UMD file: a script that defines the global `kmpWasm`, and a
// CommonJS or AMD module where there is a loader for those.
// Usage: node c/build/bundle.js FOLDER OUTPUT_FOLDER, where FOLDER is js/ or a copy of it
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const [folder, output] = process.argv.slice(2);

const entries = ['index', 'set', 'streams'].map((name) => `export * from './${name}.js';`);
const [{ text: bundle }] = buildSync({
  stdin: { contents: entries.join('\n'), resolveDir: folder },
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'entries',
  target: 'es2022',
  write: false,
}).outputFiles;

mkdirSync(output, { recursive: true });
writeFileSync(
  join(output, 'kmp-wasm.js'),
  `/*! kmp-wasm, MIT licence. Generated from js/ by \`make\`. Do not edit. */
// @ts-nocheck
(function () {
'use strict';
${bundle}var api = { ...entries };
if (typeof module === 'object' && module && module.exports) module.exports = api;
else if (typeof define === 'function' && define.amd) define(function () { return api; });
else globalThis.kmpWasm = api;
})();
`,
);

// This makes the file CommonJS, though its name ends in .js, and the types beside it too.
writeFileSync(join(output, 'package.json'), '{ "type": "commonjs" }\n');
for (const name of readdirSync(folder)) {
  if (name.endsWith('.d.ts')) copyFileSync(join(folder, name), join(output, name));
}
