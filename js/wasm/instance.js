// An instance is a running copy of a C core, with its memory. The C reads nothing else, so a text is
// copied there one part at a time, into a space called the window.
import { memoryOf } from './memory.js';

/** A search that may end early starts with a window of this size, and doubles it each time. */
export const FIRST_WINDOW_UNITS = 512;

/** @typedef {import('./lookups.js').Lookup} Lookup */

/** A running copy of a C core. */
export class Instance {
  #lookups;
  /** @type {WeakMap<Lookup, number>} of those that it has a copy of */
  #lookupAddresses = new WeakMap();
  #isEntered = false;

  /**
   * @param {any} exports the functions of a C header and of c/layout.c
   * @param {ArrayBuffer} buffer their memory
   * @param {import('./lookups.js').Lookups} lookups
   * @param {WebAssembly.Memory} [wasm] whose buffer it is, unless they are the JavaScript build's
   */
  constructor(exports, buffer, lookups, wasm) {
    this.#lookups = lookups;
    this.isWasm = wasm !== undefined;
    this.memory = memoryOf(buffer, wasm);
    /** @type {Record<string, (...args: (number | boolean)[]) => number>} */
    this.exports = exports;
    this.int32 = new Int32Array(buffer);
    this.windowUnits = this.exports.windowUnits();
    this.windowAddress = this.exports.windowAddress();
    this.outputAddress = this.exports.outputAddress();
    this.stateAddress = this.exports.stateAddress();
    /** The memory from here on is unused. */
    this.freeAddress = this.exports.freeAddress();
    /** What the last search found. */
    this.output = new Int32Array(buffer, this.outputAddress, this.windowUnits);
    /** What a search carries from one window to the next. */
    this.state = new Int32Array(buffer, this.stateAddress);
  }

  /** Starts a run of calls of the C. If the last run did not `leave`, it may have left frames behind. */
  enter() {
    if (this.#isEntered) this.exports.resetStack();
    this.#isEntered = true;
    return this;
  }

  /** Ends a run in which every call has returned. */
  leave() {
    this.#isEntered = false;
  }

  /** How much memory is unused. */
  get freeBytes() {
    return this.memory.uint8.length - this.freeAddress;
  }

  /**
   * Chooses how much text to search next. Small windows keep the cost of a search for a few matches
   * to the distance to the last of them.
   * @param {number} done how many units the search has covered
   * @param {number} left how many it has not
   * @param {number} wanted how many more matches it wants
   * @returns {number} the next window's length
   */
  windowLength(done, left, wanted) {
    return Math.min(left, this.windowUnits, wanted < left ? done + FIRST_WINDOW_UNITS : left);
  }

  /**
   * Finds its copy of a lookup that its pool has reserved, and makes that the first time.
   * @param {Lookup} lookup
   * @returns {number}
   */
  addressOf(lookup) {
    let address = this.#lookupAddresses.get(lookup);
    if (address === undefined) {
      address =
        this.exports.lookupsAddress() + /** @type {number} */ (this.#lookups.offsets.get(lookup));
      if (lookup.content) this.memory.uint8.set(lookup.content, address);
      this.#lookupAddresses.set(lookup, address);
    }
    return address;
  }

  /**
   * Marks the memory below an address as taken for good.
   * @param {number} address
   */
  keepUpTo(address) {
    this.freeAddress = 16 * Math.ceil(address / 16);
  }
}
