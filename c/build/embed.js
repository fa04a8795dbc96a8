// Turns a build's two outputs into one ES module, so that loading the package fetches nothing.
// Usage: node c/build/embed.js SIMD.wasm WASM2JS_OUTPUT.js LAYOUT_BYTES > MODULE.js
import { readFileSync } from 'node:fs';
import { inlined } from './inline.js';

const [simd, scalar, layoutBytes] = process.argv.slice(2);

/**
 * wasm2js declares a view of every type and much of `Math`, which a hardened runtime may lack.
 * @param {string} source
 */
function withoutUnusedVariables(source) {
  return source.replace(/^ var (\w+) = .*;\n/gm, (line, name) =>
    source.split(RegExp(`\\b${name}\\b`)).length > 2 ? line : '',
  );
}

/**
 * Gives each function a local constant for each typed array that it reads memory through. A search
 * of prose takes a seventh longer if it reads them from the closure.
 * @param {string} source
 */
function withLocalViews(source) {
  return source.replace(/^( function .*\{\n)((?: {2}.*\n)*)/gm, (_, header, body) => {
    const views = [...new Set(body.match(/\bHEAP\w+/g))];
    const constants = views.map((view) => `  const local${view} = ${view};\n`);
    return header + constants.join('') + body.replace(/\bHEAP\w+/g, 'local$&');
  });
}

const fallback = withLocalViews(withoutUnusedVariables(readFileSync(scalar, 'utf8')));

// Some versions of wasm2js look for the imports in `env`, and others beside it.
process.stdout.write(`// Generated from c/ by \`make\`. Do not edit.
// @ts-nocheck
export const simdWasm = ${inlined(readFileSync(simd))};
export const layoutBytes = ${layoutBytes};
export function instantiateJs(env) {
${fallback.trim()}
return instantiate({ ...env, env });
}
`);
