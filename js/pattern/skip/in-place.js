// A shortcut for prepared text: a long one is stored in an instance, and searched there without a copy.
import { FIRST_WINDOW_UNITS } from '../../wasm/instance.js';
import { pool, SLACK_BYTES } from '../needle.js';

/** @typedef {import('../../wasm/instance.js').Instance} Instance */
/** @typedef {import('../needle.js').Needle} Needle */
/** @typedef {import('../../input/text.js').Span} Span */

// A shorter text would be outweighed by the instance that it keeps alive.
const SHORTEST_BYTES = 1 << 18;
// Each search compiles its pattern into this much space before the text. A longer one is not taken.
const NEEDLE_BYTES = 2048;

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
 * @param {Span} span
 * @returns {boolean}
 */
export const isStored = (needle, { units, start, end }) =>
  end - start > FIRST_WINDOW_UNITS && needle.bytes <= NEEDLE_BYTES && holders.has(units);

/**
 * Runs the plain loop with each window where the text already lies.
 * @param {Needle} needle
 * @param {Span} span one that `isStored`
 * @param {import('../offsets.js').Collector} collector
 * @returns {number} as `search` does
 */
export function searchInPlace(needle, { units, start, end }, collector) {
  const instance = /** @type {Instance} */ (holders.get(units)).enter();
  const { exports, stateAddress, outputAddress } = instance;
  const { byteOffset, BYTES_PER_ELEMENT: width } = /** @type {Uint16Array} */ (units);
  const address = byteOffset - NEEDLE_BYTES;
  needle.build(instance, address);
  instance.state[0] = 0; // a prepared text is never a chunk, so no match is open
  for (let from = start; from < end && collector.remaining > 0; ) {
    const length = instance.windowLength(from - start, end - from, collector.remaining);
    const window = byteOffset + from * width;
    const count = exports.kmpSearch(address, window, length, width, stateAddress, outputAddress);
    if (count > 0) collector.add(instance.output, count, from);
    from += length;
  }
  instance.leave();
  return instance.state[0];
}
