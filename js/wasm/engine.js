// Makes an instance of a C core on the best engine that the runtime allows.
import { Instance } from './instance.js';

const PAGE_BYTES = 65536;

/**
 * A module of js/generated.
 * @typedef {object} Build
 * @property {() => Uint8Array<ArrayBuffer>} simdWasm wasm with SIMD
 * @property {(env: { memory: { buffer: ArrayBuffer } }) => any} instantiateJs the same C as JavaScript
 * @property {number} layoutBytes how much memory either takes for c/layout.c
 *
 * @typedef {(freeBytes: number, lookups: import('./lookups.js').Lookups) => Instance} Instantiate
 */

/**
 * Compiles a core. That is done at once, since some runtimes allow it only as they start.
 * @param {Build} build
 * @param {Record<string, Function>} [imports] the functions that its C calls
 * @returns {Instantiate} makes each memory at its full size. Growing one would detach its buffer, after
 *   which V8 checks every access to a typed array in the whole program.
 */
export function compileCore(build, imports) {
  /** @type {WebAssembly.Module | undefined} */
  let simd;
  try {
    simd = new WebAssembly.Module(build.simdWasm());
  } catch {
    // No WebAssembly, no SIMD, or a policy that forbids them: the JavaScript build takes over.
  }
  return (freeBytes, lookups) => {
    const pages = Math.ceil((build.layoutBytes + freeBytes) / PAGE_BYTES);
    try {
      if (simd) {
        const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
        const { exports } = new WebAssembly.Instance(simd, { env: { ...imports, memory } });
        return new Instance(exports, memory.buffer, lookups, memory);
      }
    } catch {
      // The runtime refuses another wasm memory, so this one instance runs the JavaScript build.
    }
    const buffer = allocate(pages * PAGE_BYTES);
    return new Instance(build.instantiateJs({ ...imports, memory: { buffer } }), buffer, lookups);
  };
}

/** @param {number} bytes */
function allocate(bytes) {
  try {
    return new ArrayBuffer(bytes);
  } catch (cause) {
    throw new RangeError(`the runtime refused ${bytes} bytes of memory for patterns`, { cause });
  }
}
