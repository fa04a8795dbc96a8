// Makes the instances of one C core, and shares them out. Each wasm memory reserves gigabytes of
// address space and Chromium allows only 125, so a pattern cannot have one to itself.
import { Instance } from './instance.js';

const PAGE_BYTES = 65536;
const SCRATCH_BYTES = 1 << 21; // enough to build a list of 3,000 words
const SPARE_BYTES = 3 << 20; // what the scratch instance has besides
const SHARED_BYTES = 1 << 22;
// A pattern this small is built again in about the time of a call.
const SMALL_BYTES = 1024;

/**
 * A module of js/generated.
 * @typedef {object} Build
 * @property {() => Uint8Array<ArrayBuffer>} simdWasm wasm with SIMD
 * @property {(env: { memory: { buffer: ArrayBuffer } }) => any} instantiateJs the same C as JavaScript
 * @property {number} layoutBytes how much memory either takes for c/layout.c
 */

/**
 * A pattern, or a list of them, that the C can compile.
 * @typedef {object} Compilable
 * @property {number} bytes how much memory it must be given
 * @property {(instance: Instance, address: number) => number} build compiles it into the instance's
 *   free memory, and returns its end
 * @property {Allocation | undefined} allocation where it was last built
 *
 * @typedef {object} Allocation
 * @property {Instance} instance
 * @property {number} address
 * @property {boolean} isIntact false while the C may have left it half written
 * @property {boolean} isLasting
 * @property {number} scratchUses unless it is lasting, it holds its pattern only while the pool's
 *   count is the same
 */

/** @type {Map<Build, WebAssembly.Module | undefined>} a core may have many pools */
const modules = new Map();

/** @param {Build} build */
function simdModuleOf(build) {
  try {
    if (!modules.has(build)) modules.set(build, new WebAssembly.Module(build.simdWasm()));
  } catch {
    // No WebAssembly, no SIMD, or a policy that forbids them: the JavaScript build takes over.
    modules.set(build, undefined);
  }
  return modules.get(build);
}

/**
 * A pattern is first built in the scratch instance, where the next one overwrites it. A large one that
 * is needed again after that gets a lasting allocation, so it is built at most twice however streams
 * alternate. Lasting allocations first fill what the scratch instance can spare, so most programs need
 * no other. Then they fill one shared instance after another, each of which is collected with the
 * last thing in it.
 */
export class Pool {
  /** @type {WebAssembly.Module | undefined} */
  #simd;
  #build;
  #imports;
  #scratch;
  /** How often the scratch instance has been lent. Each time overwrites the pattern before. */
  #scratchUses = 0;
  /** @type {Instance | undefined} */
  #shared;
  /** @type {WeakMap<import('./instance.js').Lookup, number>} the same in all its instances */
  #lookupOffsets = new WeakMap();
  #reservedBytes = 0;

  /**
   * @param {Build} build
   * @param {Record<string, Function>} [imports] the functions that its C calls
   */
  constructor(build, imports) {
    this.#build = build;
    this.#imports = imports;
    this.#simd = simdModuleOf(build);
    this.#scratch = this.#create(SCRATCH_BYTES + SPARE_BYTES);
    if (!this.#scratch.isWasm) this.#simd = undefined; // some runtimes refuse only the instance
    /** @type {'wasm-simd' | 'js'} */
    this.engine = this.#simd ? 'wasm-simd' : 'js';
  }

  /** An instance to ask for sizes, or whose window to use. No pattern is disturbed. */
  get instance() {
    return this.#scratch;
  }

  /**
   * Builds a pattern, unless it is still where it was built, and enters its instance.
   * @param {Compilable} compilable
   * @returns {Allocation}
   */
  load(compilable) {
    const { allocation, bytes } = compilable;
    if (
      allocation?.isIntact &&
      (allocation.isLasting || allocation.scratchUses === this.#scratchUses)
    ) {
      allocation.instance.enter();
      return allocation;
    }
    const isLasting = bytes > (allocation ? SMALL_BYTES : SCRATCH_BYTES);
    const instance = isLasting ? this.withSpace(bytes).enter() : this.borrow(bytes);
    const address = instance.freeAddress;
    const end = compilable.build(instance, address);
    if (isLasting) instance.keepUpTo(end);
    // Last, so that no exception leaves an allocation that is unfinished, or free to be overwritten.
    compilable.allocation = {
      instance,
      address,
      isIntact: true,
      isLasting,
      scratchUses: this.#scratchUses,
    };
    return compilable.allocation;
  }

  /**
   * Lends free memory until the pool's next call, and enters its instance.
   * @param {number} bytes
   * @returns {Instance} one with that much from its `freeAddress` on
   */
  borrow(bytes) {
    return (bytes > SCRATCH_BYTES ? this.#create(bytes) : this.#emptyScratch()).enter();
  }

  /**
   * Finds free memory that the caller may keep.
   * @param {number} bytes
   * @returns {Instance} one with that much from its `freeAddress` on
   */
  withSpace(bytes) {
    if (bytes > SHARED_BYTES) return this.#create(bytes);
    if (this.#scratch.freeBytes >= bytes + SCRATCH_BYTES) return this.#emptyScratch();
    if (!this.#shared || this.#shared.freeBytes < bytes) this.#shared = this.#create(SHARED_BYTES);
    return this.#shared;
  }

  /**
   * Promises these lookups a place in each of its instances, if they fit beside those promised before.
   * @param {import('./instance.js').Lookup[]} lookups
   * @returns {boolean} whether they do
   */
  reserve(lookups) {
    const added = lookups.filter((lookup) => !this.#lookupOffsets.has(lookup));
    const needed = added.reduce((sum, { bytes }) => sum + bytes, this.#reservedBytes);
    if (needed > this.#scratch.exports.lookupsBytes()) return false;
    for (const lookup of added) {
      this.#reservedBytes += lookup.bytes; // first, so that no exception leaves two in one place
      this.#lookupOffsets.set(lookup, this.#reservedBytes - lookup.bytes);
    }
    return true;
  }

  /** Gives the scratch instance, whose pattern is from now on taken to be overwritten. */
  #emptyScratch() {
    this.#scratchUses++;
    return this.#scratch;
  }

  /**
   * A memory is made at its full size. Growing it would detach a buffer, after which V8 checks every
   * access to a typed array in the whole program.
   * @param {number} bytes how much free memory it needs
   */
  #create(bytes) {
    const pages = Math.ceil((this.#build.layoutBytes + bytes) / PAGE_BYTES);
    try {
      if (this.#simd) {
        const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
        const { exports } = new WebAssembly.Instance(this.#simd, {
          env: { ...this.#imports, memory },
        });
        return new Instance(exports, memory.buffer, this.#lookupOffsets, memory);
      }
    } catch {
      // The runtime refuses another wasm memory, so this one instance runs the JavaScript build.
    }
    const buffer = allocate(pages * PAGE_BYTES);
    const exports = this.#build.instantiateJs({ ...this.#imports, memory: { buffer } });
    return new Instance(exports, buffer, this.#lookupOffsets);
  }
}

/** @param {number} bytes */
function allocate(bytes) {
  try {
    return new ArrayBuffer(bytes);
  } catch (cause) {
    throw new RangeError(`the runtime refused ${bytes} bytes of memory for patterns`, { cause });
  }
}
