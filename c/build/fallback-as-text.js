// An esbuild plugin for Node's bundles. It turns each fallback into a string, which is compiled only if
// it is needed. Parsing the sets' would take a sixth of their import's time. A page cannot do this, since
// a policy that forbids wasm forbids `eval` too. Node's `vm` is bound by no such policy.
import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

/** @type {import('esbuild').Plugin} */
export const fallbackAsText = {
  name: 'fallback as text',
  setup({ onLoad }) {
    onLoad({ filter: /generated[\\/](kmp|set)\.js$/ }, ({ path }) => {
      const [constants, fallback] = readFileSync(path, 'utf8').split(
        /export (?=function instantiateJs)/,
      );
      const source = `'use strict';(${transformSync(fallback, { minify: true }).code})`;
      return {
        contents: `${constants}
          let compiled;
          export function instantiateJs(env) {
            const vm = globalThis.process?.getBuiltinModule?.('node:vm');
            compiled ??= (vm?.runInThisContext ?? globalThis.eval)(${JSON.stringify(source)});
            return compiled(env);
          }`,
      };
    });
  },
};
