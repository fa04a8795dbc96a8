import { memoryOf } from './memory.js';
import { Window } from './window.js';

/** @typedef {import('./lookups.js').Lookup} Lookup */

/** A running copy of a C core, with its memory. */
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
    this.window = new Window(this);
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
