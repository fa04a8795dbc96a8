// Turns wasm's text format into an ES module.
// Usage: node c/build/assemble.js c/build/strings.wat > MODULE.js
import { readFileSync } from 'node:fs';
import { compile } from 'watr';
import { inlined } from './inline.js';

const wasm = compile(readFileSync(process.argv[2], 'utf8'));
process.stdout.write(`// Generated from c/ by \`make\`. Do not edit.
export const stringsWasm = ${inlined(wasm)};
`);
