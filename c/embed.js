// Turns the build's two outputs into ES modules, so that loading the package fetches nothing.
// Usage: node c/embed.js SIMD.wasm WASM2JS_OUTPUT.js FOLDER
import { readFileSync, writeFileSync } from 'node:fs';

const [simd, scalar, folder] = process.argv.slice(2);
const header = '// Generated from c/ by `make`. Do not edit.\n// @ts-nocheck\n';

// Hex is longer than base64, but a fifth smaller once gzipped.
writeFileSync(`${folder}/simd.js`, `${header}export default '${readFileSync(simd, 'hex')}';\n`);
writeFileSync(`${folder}/scalar.js`, `${header}export default ${readFileSync(scalar, 'utf8')}`);
