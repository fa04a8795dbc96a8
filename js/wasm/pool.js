// Shares out the instances of one C core. Each wasm memory reserves gigabytes of
// address space and Chromium allows only 125, so a pattern cannot have one to itself.
import { Lookups } from './lookups.js';

/** @typedef {import('./instance.js').Instance} Instance */

const SCRATCH_BYTES = 1 << 21; // enough to build a list of 3,000 words
const SPARE_BYTES = 3 << 20; // what the scratch instance has besides
const SHARED_BYTES = 1 << 22;
// A pattern this small is built again in about the time of a call.
const SMALL_BYTES = 1024;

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

/**
 * A pattern is first built in the scratch instance, where the next one overwrites it. A large one that
 * is needed again after that gets a lasting allocation, so it is built at most twice however streams
 * alternate. Lasting allocations first fill what the scratch instance can spare, so most programs need
 * no other. Then they fill one shared instance after another, each of which is collected with the
 * last thing in it.
 */
export class Pool {
  lookups = new Lookups();
  #create;
  #scratch;
  /** How often the scratch instance has been lent. Each time overwrites the pattern before. */
  #scratchUses = 0;
  /** @type {Instance | undefined} */
  #shared;

  /** @param {import('./engine.js').Instantiate} instantiate */
  constructor(instantiate) {
    this.#create = (/** @type {number} */ freeBytes) => instantiate(freeBytes, this.lookups);
    this.#scratch = this.#create(SCRATCH_BYTES + SPARE_BYTES);
    this.lookups.bytes = this.#scratch.exports.lookupsBytes();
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

  /** Gives the scratch instance, whose pattern is from now on taken to be overwritten. */
  #emptyScratch() {
    this.#scratchUses++;
    return this.#scratch;
  }
}
