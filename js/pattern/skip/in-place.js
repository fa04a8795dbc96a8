// A shortcut for prepared text: a long one is stored in an instance, and searched there without a copy.

import { EXPIRED, SMALL_BYTES } from '../../wasm/pool.js';
import { FIRST_WINDOW_UNITS, Window } from '../../wasm/window.js';
import { pool, SLACK_BYTES } from '../needle.js';

/** @typedef {import('../../wasm/instance.js').Instance} Instance */
/** @typedef {import('../../input/units.js').Units} Units */
/** @typedef {import('../needle.js').Needle} Needle */

// A shorter text would be outweighed by the instance that it keeps alive.
const SHORTEST_BYTES = 1 << 18;
// Each search compiles its pattern into this much space before the text. A longer one is not taken.
const NEEDLE_BYTES = SMALL_BYTES;

/** @type {WeakMap<any, Instance>} */
const holders = new WeakMap();

/**
 * Finds space in an instance for a text, if it is long.
 * @param {Uint8ArrayConstructor | Uint16ArrayConstructor} Kind
 * @param {number} length
 * @returns {Uint8Array | Uint16Array | undefined} a view of that space
 */
export function storeFor(Kind, length) {
  const bytes = Kind.BYTES_PER_ELEMENT * length;
  if (bytes < SHORTEST_BYTES) return undefined;
  const instance = pool.withSpace(NEEDLE_BYTES + bytes + SLACK_BYTES);
  if (!instance.isWasm) return undefined;
  const address = instance.freeAddress + NEEDLE_BYTES;
  const stored = new Kind(instance.memory.uint8.buffer, address, length);
  instance.keepUpTo(address + bytes);
  holders.set(stored, instance);
  return stored;
}

/**
 * Tells whether a search can be done in place, and is long enough to repay compiling its pattern.
 * @param {Needle} needle
 * @param {Units} units
 * @param {number} length how many of them are to be searched
 * @returns {boolean}
 */
export const isStored = (needle, units, length) =>
  length > FIRST_WINDOW_UNITS &&
  needle.bytes <= NEEDLE_BYTES &&
  !needle.pairs &&
  holders.has(units);

/**
 * Compiles a pattern beside a text that `isStored`, for one search, and enters their instance.
 * @param {Needle} needle
 * @param {Units} units
 * @param {import('../../wasm/pool.js').Compile<Needle>} compile
 * @returns {Window}
 */
export function inPlace(needle, units, compile) {
  const instance = /** @type {Instance} */ (holders.get(units)).enter();
  needle.lease = EXPIRED;
  needle.address = /** @type {Uint16Array} */ (units).byteOffset - NEEDLE_BYTES;
  compile(needle, instance, needle.address);
  return new StoredWindow(instance);
}

/** A window that moves over a stored text where it lies. */
class StoredWindow extends Window {
  /** @type {Window['fill']} */
  fill(units, from, to, base) {
    const { byteOffset, BYTES_PER_ELEMENT } = /** @type {Uint16Array} */ (units);
    this.width = BYTES_PER_ELEMENT;
    this.address = byteOffset + from * this.width;
    this.length = to - from;
    this.origin = base + from;
    return to;
  }
}
