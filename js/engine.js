// Chooses between the two builds of the C core: wasm with SIMD, or the same C as JavaScript.
import instantiateScalar from './generated/scalar.js';
import simdHex from './generated/simd.js';

/**
 * The functions of c/kmp.h. Pointers are byte addresses in `memory`.
 * @typedef {object} Exports
 * @property {{ buffer: ArrayBuffer, grow(pages: number): number }} memory
 * @property {(pattern: number, length: number, lps: number) => void} calculateLPS
 * @property {(text: number, length: number, lps: number) => number} countDistinctSubstrings
 * @property {(search: number, pattern: number, length: number, lps: number,
 *   ignoreCase: number) => void} kmpCompile
 * @property {(search: number, text: number, length: number, width: number, overlap: number,
 *   origin: number, offsets: number) => number} kmpSearch
 */

const PAGE_BYTES = 65536;

/** @param {number} i */
const digitAt = (i) => (simdHex.charCodeAt(i) % 39) - 9; // maps both 0-9 and a-f

function compileSimd() {
  const bytes = new Uint8Array(simdHex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * digitAt(2 * i) + digitAt(2 * i + 1);
  const module = new WebAssembly.Module(bytes);
  new WebAssembly.Instance(module); // some hosts refuse only this step
  return module;
}

/** @type {WebAssembly.Module | undefined} */
let simd;
try {
  simd = compileSimd();
} catch {
  // No WebAssembly, no SIMD, or a policy that forbids them: the JavaScript build takes over.
}

/** @type {typeof import('./api.js').engine} */
export const engine = simd ? 'wasm-simd' : 'js';

/**
 * @param {unknown} instance the exports of either build, which starts with one page
 * @param {number} bytes
 */
function withMemory(instance, bytes) {
  const exports = /** @type {Exports} */ (instance);
  exports.memory.grow(Math.ceil(bytes / PAGE_BYTES) - 1);
  return exports;
}

/**
 * A new instance of the core, with at least `bytes` of memory.
 * @param {number} bytes
 * @param {boolean} mayUseWasm
 */
export function instantiate(bytes, mayUseWasm) {
  try {
    if (simd && mayUseWasm) return withMemory(new WebAssembly.Instance(simd).exports, bytes);
  } catch {
    // Hosts cap how many wasm memories may be alive at once.
  }
  return withMemory(instantiateScalar({}), bytes);
}
