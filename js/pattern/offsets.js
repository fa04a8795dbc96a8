// Collects the offsets that a search finds.
import { checkResultCount } from '../input/errors.js';

/**
 * What a search hands its offsets to.
 * @typedef {object} OffsetSink
 * @property {number} remaining how many more it wants
 * @property {(places: Int32Array, count: number, window: import('../wasm/window.js').Window) => void} add
 *   takes the first `count` places in that window, which it may overwrite
 */

const MAX_OFFSETS = 2 ** 25; // V8 makes longer arrays as slow dictionaries
const FEW_OFFSETS = 256;
const NO_SPACE = new Int32Array(0);

/** The sink that keeps only how many offsets there were, and the last. */
export class OffsetCounter {
  remaining = Infinity;
  count = 0;
  last = -1;

  /** @type {OffsetSink['add']} */
  add(places, count, window) {
    this.count += count;
    places[0] = places[count - 1];
    window.toOffsets(places, 1);
    this.last = window.origin + places[0];
  }
}

/**
 * The sink that makes an array. All but a first few offsets stay in typed arrays until their
 * number is known. So the array is made once, and too many are refused before they fill the heap.
 */
export class OffsetList {
  remaining = MAX_OFFSETS + 1;
  count = 0;
  /** @type {number[] | undefined} */
  first;
  /** @type {{ origin: number, offsets: Int32Array }[] | undefined} */
  rest;

  /** @param {Int32Array} space to use first, in each search */
  constructor(space) {
    this.space = space;
  }

  /** @param {number} [limit] how many the next search is to find */
  start(limit) {
    this.remaining = limit === undefined ? MAX_OFFSETS + 1 : Math.min(limit, MAX_OFFSETS + 1);
    this.count = 0;
    this.first = this.rest = undefined;
    return this;
  }

  /** @type {OffsetSink['add']} */
  add(offsets, found, window) {
    const count = Math.min(found, this.remaining);
    const { origin } = window;
    window.toOffsets(offsets, count);
    if (this.count === 0 && count <= FEW_OFFSETS) {
      this.first = new Array(count);
      for (let k = 0; k < count; k++) this.first[k] = origin + offsets[k];
    } else {
      const end = this.count + count;
      const copy =
        end <= this.space.length ? this.space.subarray(this.count, end) : new Int32Array(count);
      copy.set(offsets.subarray(0, count));
      this.rest ??= [];
      this.rest.push({ origin, offsets: copy });
    }
    this.remaining -= count;
    this.count += count;
  }

  /** @returns {number[]} every offset, in order */
  toArray() {
    if (this.count === 0) return [];
    const { count, first = [], rest } = this;
    this.first = this.rest = undefined;
    if (!rest) return first;
    checkResultCount(count, MAX_OFFSETS, 'offsets');
    const all = new Array(count);
    let at = 0;
    for (const offset of first) all[at++] = offset;
    for (const { origin, offsets } of rest) {
      for (let k = 0; k < offsets.length; k++) all[at++] = origin + offsets[k];
    }
    return all;
  }
}

/** Keeps where matches end too. In decoded text, a match's length may not be the pattern's. */
export class SpanList extends OffsetList {
  ends = new OffsetList(NO_SPACE);
  #length;

  /** @param {number} length the pattern's */
  constructor(length) {
    super(NO_SPACE);
    this.#length = length;
  }

  /** @type {OffsetSink['add']} */
  add(places, count, window) {
    const endPlaces = places.subarray(0, count).map((place) => place + this.#length);
    this.ends.add(endPlaces, count, window);
    super.add(places, count, window);
  }
}

/**
 * No caller's code runs during a search, so one list serves them all. Touching fresh memory takes longer
 * than searching a line, or than finding dense matches.
 */
export const offsetList = new OffsetList(new Int32Array(1 << 18));
