// Shares out the instances of one C core. Each wasm memory reserves gigabytes of
// address space and Chromium allows only 125, so a pattern cannot have one to itself.
import { Lookups } from './lookups.js';

/** @typedef {import('./instance.js').Instance} Instance */

const SCRATCH_BYTES = 1 << 21; // enough to build a list of 3,000 words
const SPARE_BYTES = 3 << 20; // what the scratch instance has besides
const SHARED_BYTES = 1 << 22;
// A pattern this small is built again in about the time of a call.
export const SMALL_BYTES = 2048;

/**
 * A pattern, or a list of them, that the C can compile. The pool notes in it where that was last done.
 * @typedef {object} Compilable
 * @property {number} bytes how much memory it must be given
 * @property {Instance | undefined} instance
 * @property {number} address
 * @property {number} lease LASTING, EXPIRED, or the use of the scratch instance for which it lies there
 */

export const EXPIRED = 0;
const LASTING = -1;

/**
 * Has the C compile a pattern into an instance's free memory.
 * @template Pattern
 * @typedef {(pattern: Pattern, instance: Instance, address: number) => number} Compile it returns the end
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
  #scratchUses = 1;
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
   * Compiles a pattern, unless it is still where it was compiled, and enters its instance.
   * @template {Compilable} Pattern
   * @param {Pattern} pattern
   * @param {Compile<Pattern>} compile
   * @returns {Instance}
   */
  load(pattern, compile) {
    const { lease } = pattern;
    if (lease !== this.#scratchUses && lease !== LASTING) return this.#compile(pattern, compile);
    return /** @type {Instance} */ (pattern.instance).enter();
  }

  /** @type {<Pattern extends Compilable>(pattern: Pattern, compile: Compile<Pattern>) => Instance} */
  #compile(pattern, compile) {
    const { bytes } = pattern;
    const isLasting = bytes > (pattern.instance ? SMALL_BYTES : SCRATCH_BYTES);
    const instance = isLasting ? this.withSpace(bytes).enter() : this.borrow(bytes);
    const address = instance.freeAddress;
    const end = compile(pattern, instance, address);
    if (isLasting) instance.keepUpTo(end);
    pattern.instance = instance;
    pattern.address = address;
    // Last, so that no exception leaves one that is unfinished, or free to be overwritten.
    pattern.lease = isLasting ? LASTING : this.#scratchUses;
    return instance;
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
