// Chooses between the two builds of some C: wasm with SIMD, or the same C as JavaScript.

/**
 * A module of js/generated.
 * @typedef {{ simdHex: string, instantiate(options: { memoryBytes: number }): unknown }} Build
 *
 * The functions of a C header, whose pointers are byte addresses in `memory`.
 * @typedef {Record<string, (...args: number[]) => number>
 *   & { memory: { buffer: ArrayBuffer, grow(pages: number): number } }} Exports
 */

export const PAGE_BYTES = 65536;

/** @param {string} hex */
function bytesOfHex(hex) {
  const digitAt = (/** @type {number} */ i) => (hex.charCodeAt(i) % 39) - 9; // both 0-9 and a-f
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * digitAt(2 * i) + digitAt(2 * i + 1);
  return bytes;
}

export class Engine {
  /** @type {WebAssembly.Module | undefined} */
  #simd;
  /** @type {WebAssembly.Instance | undefined} */
  #unused;
  #build;

  /** @param {Build} build */
  constructor(build) {
    this.#build = build;
    try {
      const simd = new WebAssembly.Module(bytesOfHex(build.simdHex));
      this.#unused = new WebAssembly.Instance(simd); // some hosts refuse only this step
      this.#simd = simd;
    } catch {
      // No WebAssembly, no SIMD, or a policy that forbids them: the JavaScript build takes over.
    }
    /** @type {typeof import('../api.js').engine} */
    this.name = this.#simd ? 'wasm-simd' : 'js';
  }

  /** @param {number} bytes the least memory that the new instance must have */
  instantiate(bytes) {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    try {
      if (this.#simd) return { exports: this.#instantiateSimd(this.#simd, pages), isWasm: true };
    } catch {
      // Each wasm memory reserves gigabytes of address space, so a host may refuse one more.
    }
    try {
      const exports = this.#build.instantiate({ memoryBytes: pages * PAGE_BYTES });
      return { exports: /** @type {Exports} */ (exports), isWasm: false };
    } catch (cause) {
      throw new RangeError(`the host refused ${bytes} bytes of memory for patterns`, { cause });
    }
  }

  /** @type {(simd: WebAssembly.Module, pages: number) => Exports} */
  #instantiateSimd(simd, pages) {
    const exports = /** @type {Exports} */ (
      (this.#unused ?? new WebAssembly.Instance(simd)).exports
    );
    exports.memory.grow(pages - 1);
    this.#unused = undefined;
    return exports;
  }
}
