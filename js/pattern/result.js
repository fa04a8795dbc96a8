// The `Collector` that makes a call's result. All but a first few offsets stay packed until their number is
// known. So the array is made once, and too many are refused before they fill the heap.
import { checkResultCount } from '../input/errors.js';

export const MAX_OFFSETS = 2 ** 25; // V8 makes longer arrays as slow dictionaries
const FEW_OFFSETS = 256;
// Room for one call after another: touching fresh memory takes longer than dense matches take to find.
const REUSED = new Int32Array(1 << 18);

/**
 * @typedef {import('./search.js').Collector & { base: number, count: number, first: number[],
 *   packed: { origin: number, offsets: Int32Array }[] | undefined }} Offsets
 */

/** @type {(limit: number, base: number) => Offsets} `base` is the text's first offset */
export function newOffsets(limit, base) {
  const remaining = Math.min(limit, MAX_OFFSETS + 1);
  return { remaining, add, base, count: 0, first: [], packed: undefined };
}

/** @type {(this: Offsets, offsets: Int32Array, found: number, from: number) => void} */
function add(offsets, found, from) {
  const count = Math.min(found, this.remaining);
  const origin = this.base + from;
  if (this.count === 0 && count <= FEW_OFFSETS) {
    this.first = new Array(count);
    for (let k = 0; k < count; k++) this.first[k] = origin + offsets[k];
  } else {
    const end = this.count + count;
    const copy = end <= REUSED.length ? REUSED.subarray(this.count, end) : new Int32Array(count);
    copy.set(offsets.subarray(0, count));
    this.packed ??= [];
    this.packed.push({ origin, offsets: copy });
  }
  this.remaining -= count;
  this.count += count;
}

/** @param {Offsets} offsets */
export const toArray = (offsets) =>
  offsets.packed === undefined ? offsets.first : joined(offsets);

/** @param {Offsets} offsets */
function joined({ count, first, packed = [] }) {
  checkResultCount(count, MAX_OFFSETS, 'offsets');
  /** @type {number[]} */
  const all = new Array(count);
  let at = 0;
  for (const offset of first) all[at++] = offset;
  for (const { origin, offsets } of packed) {
    for (let k = 0; k < offsets.length; k++) all[at++] = origin + offsets[k];
  }
  return all;
}
