// Instances of the C core: which build they run, what lies where in their memory, and which of
// them holds which compiled table.
import { fromBase64 } from './base64.js';
import { memoryOf, WINDOW, WINDOW_BYTES } from './window.js';

const PAGE_BYTES = 65536;
export const OUTPUT_WORDS = WINDOW_BYTES;
export const CASE_TABLE_BYTES = 4 * 65536;
export const SPARE_BYTES = 2048;
export const SLACK_BYTES = 128; // as in c/units.h

// Byte addresses. Vectors may read a little past the window.
export const OUTPUT = WINDOW + WINDOW_BYTES + 4096;
export const CASE_TABLES = OUTPUT + 4 * OUTPUT_WORDS;
export const WORD_TABLE = CASE_TABLES + 2 * CASE_TABLE_BYTES;
/** Room that any call may use until it returns. */
export const SPARE = WORD_TABLE + 65536 / 8;
const TABLES = SPARE + SPARE_BYTES;

const SCRATCH_BYTES = 1 << 20;
const SHARED_BYTES = 1 << 22;
// A table this small is rebuilt in about the time of a call.
const REBUILT_FREELY_BYTES = 1024;

/**
 * A module of js/generated: wasm with SIMD, and the same C as JavaScript.
 * @typedef {{ simdBase64: string, instantiateJs(memoryBytes: number): any }} Build
 *
 * @typedef {import('./window.js').Memory & {
 *   exports: Record<string, (...args: number[]) => number>,
 *   words: Int32Array, output: Int32Array, free: number }} Instance
 *   `exports` has the functions of a C header, and there is room for tables from `free` on
 *
 * What the C makes of a pattern, or of a list of them.
 * @typedef {object} Table
 * @property {number} bytes the most memory it takes
 * @property {(instance: Instance, address: number) => number} build writes it, and returns where it ends
 * @property {Instance | undefined} instance where it was last built
 * @property {number} address
 * @property {number} generation which of the scratch instance's tables it was, or LASTING
 */

const LASTING = -1;

/**
 * Tables take turns in one scratch instance. A large one that comes back for a second turn gets a
 * lasting place instead, so it is built at most twice however streams alternate. Those places fill
 * one shared instance after another, and each instance is collected with the last of its tables.
 */
export class Instances {
  /** @type {WebAssembly.Module | undefined} */ #simd;
  /** @type {Instance | undefined} */ #filling;
  #build;
  #scratch;
  #generation = 1;

  /** @param {Build} build */
  constructor(build) {
    this.#build = build;
    try {
      this.#simd = new WebAssembly.Module(fromBase64(build.simdBase64));
    } catch {
      // No WebAssembly, no SIMD, or a policy that forbids them: the JavaScript build takes over.
    }
    this.#scratch = this.#create(SCRATCH_BYTES);
    if (!this.#scratch.wasm) this.#simd = undefined; // some runtimes refuse only the instance
    /** @type {'wasm-simd' | 'js'} */
    this.engine = this.#simd ? 'wasm-simd' : 'js';
  }

  /** @type {(table: Table) => Instance} the instance that has it at `table.address` */
  load(table) {
    if (table.generation !== this.#generation && table.generation !== LASTING) this.#place(table);
    return /** @type {Instance} */ (table.instance);
  }

  /** @param {Table} table */
  #place(table) {
    const isLasting =
      table.bytes > REBUILT_FREELY_BYTES && (table.generation !== 0 || table.bytes > SCRATCH_BYTES);
    const instance = isLasting ? this.withSpace(table.bytes) : this.borrow(table.bytes);
    const end = table.build(instance, instance.free);
    table.instance = instance;
    table.address = instance.free;
    table.generation = isLasting ? LASTING : this.#generation;
    if (isLasting) keepUpTo(instance, end);
  }

  /** @param {number} bytes how much the caller will use, from `free` on, until it returns */
  borrow(bytes) {
    if (bytes > SCRATCH_BYTES) return this.#create(bytes);
    this.#generation++;
    return this.#scratch;
  }

  /** @param {number} bytes how much the caller may keep, from `free` on */
  withSpace(bytes) {
    if (bytes > SHARED_BYTES) return this.#create(bytes);
    if (!this.#filling || this.#filling.free + bytes > TABLES + SHARED_BYTES) {
      this.#filling = this.#create(SHARED_BYTES);
    }
    return this.#filling;
  }

  /** @type {(tableBytes: number) => Instance} */
  #create(tableBytes) {
    const pages = Math.ceil((TABLES + tableBytes) / PAGE_BYTES);
    const simd = this.#simd && instantiateWasm(this.#simd, pages);
    // V8 looks names up slowly in an instance's own `exports`.
    const exports = { ...(simd ?? instantiateJs(this.#build, pages)) };
    const { buffer } = exports.memory;
    const words = new Int32Array(buffer);
    const output = words.subarray(OUTPUT / 4);
    const { wasm, bytes, pairs, fillWindow, putUnits } = memoryOf(buffer, simd?.memory);
    return { exports, wasm, bytes, pairs, fillWindow, putUnits, words, output, free: TABLES };
  }
}

/** @type {(instance: Instance, address: number) => void} */
export function keepUpTo(instance, address) {
  instance.free = (address + 15) & -16;
}

/** @type {(simd: WebAssembly.Module, pages: number) => any} */
function instantiateWasm(simd, pages) {
  try {
    const { exports } = new WebAssembly.Instance(simd);
    const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    const missing = pages - memory.buffer.byteLength / PAGE_BYTES;
    if (missing > 0) memory.grow(missing);
    return exports;
  } catch {
    return undefined; // each wasm memory reserves gigabytes of address space, so a runtime may refuse one
  }
}

/** @type {(build: Build, pages: number) => any} */
function instantiateJs(build, pages) {
  const memoryBytes = pages * PAGE_BYTES;
  try {
    return build.instantiateJs(memoryBytes);
  } catch (cause) {
    throw new RangeError(`the runtime refused ${memoryBytes} bytes of memory for patterns`, {
      cause,
    });
  }
}
