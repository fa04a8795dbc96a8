// Collects the offsets that a search finds.
import { checkResultCount } from '../input/errors.js';

/**
 * What a search hands its offsets to.
 * @typedef {object} Collector
 * @property {number} remaining how many more it wants
 * @property {(offsets: Int32Array, count: number, origin: number) => void} add takes the first
 *   `count` offsets, which count from `origin` and are overwritten afterwards
 */

const MAX_OFFSETS = 2 ** 25; // V8 makes longer arrays as slow dictionaries
const FEW_OFFSETS = 256;
// Space for one search after another: touching fresh memory takes longer than finding dense matches.
const REUSED = new Int32Array(1 << 18);

/** The collector that keeps only how many offsets there were, and the last. */
export class OffsetCounter {
  remaining = Infinity;
  count = 0;
  last = -1;

  /** @type {Collector['add']} */
  add(offsets, count, origin) {
    this.count += count;
    this.last = origin + offsets[count - 1];
  }
}

/**
 * The collector that makes an array. All but a first few offsets stay in typed arrays until their
 * number is known. So the array is made once, and too many are refused before they fill the heap.
 */
export class OffsetList {
  /**
   * @param {number} [limit] how many it wants
   * @param {number} [base] the offset to give the text's first unit
   * @param {Int32Array} [space] to use first
   */
  constructor(limit = MAX_OFFSETS + 1, base = 0, space = REUSED) {
    this.space = space;
    this.remaining = Math.min(limit, MAX_OFFSETS + 1);
    this.base = base;
    this.count = 0;
    /** @type {number[]} */
    this.first = [];
    /** @type {{ origin: number, offsets: Int32Array }[]} */
    this.rest = [];
  }

  /** @type {Collector['add']} */
  add(offsets, found, from) {
    const count = Math.min(found, this.remaining);
    const origin = this.base + from;
    if (this.count === 0 && count <= FEW_OFFSETS) {
      this.first = new Array(count);
      for (let k = 0; k < count; k++) this.first[k] = origin + offsets[k];
    } else {
      const end = this.count + count;
      const copy =
        end <= this.space.length ? this.space.subarray(this.count, end) : new Int32Array(count);
      copy.set(offsets.subarray(0, count));
      this.rest.push({ origin, offsets: copy });
    }
    this.remaining -= count;
    this.count += count;
  }

  /** @returns {number[]} every offset, in order */
  toArray() {
    if (this.rest.length === 0) return this.first;
    checkResultCount(this.count, MAX_OFFSETS, 'offsets');
    const all = new Array(this.count);
    let at = 0;
    for (const offset of this.first) all[at++] = offset;
    for (const { origin, offsets } of this.rest) {
      for (let k = 0; k < offsets.length; k++) all[at++] = origin + offsets[k];
    }
    return all;
  }
}

/**
 * Finds the empty pattern, which matches everywhere. With nothing to compare, the C has no part in it.
 * @param {import('../input/text.js').Span} span whose end matches too
 * @param {Collector} collector
 * @returns {number} 0, since no unit of the pattern is ever matched
 */
export function collectEveryPlace({ start, end }, collector) {
  const places = Int32Array.from({ length: Math.min(end - start + 1, 4096) }, (_, k) => k);
  for (let from = start; from <= end && collector.remaining > 0; from += places.length) {
    collector.add(places, Math.min(places.length, end - from + 1), from);
  }
  return 0;
}
