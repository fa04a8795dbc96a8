// The package, as a page with no bundler best loads it: from its one bundle. A browser runs that as a
// script, which sets a global, and Node as CommonJS.
import * as bundle from '../js/generated/umd/kmp-wasm.js';

/** @type {typeof import('../js/api.js') & typeof import('../js/set-api.js')} */
const api = /** @type {any} */ (bundle).default ?? /** @type {any} */ (globalThis).kmpWasm;

export const {
  calculateLPS,
  compile,
  compileSet,
  countDistinctSubstrings,
  engine,
  kmpSearch,
  prepare,
} = api;
