// Moves a text through the core's window, and collects the offsets that come out.
import { checkOffsetCount } from './arguments.js';
import {
  ENCODED_FROM_UNITS,
  NARROWED_FROM_UNITS,
  NativeBuffer,
  viewOfRange,
  widthFor,
} from './copy.js';
import { WAITING_OFFSETS, WINDOW_BYTES } from './core.js';
import { HostSkip } from './host-skip.js';
import { PreparedText } from './prepared.js';

/** @typedef {import('./copy.js').Units} Units */
/** @typedef {import('./core.js').Core} Core */
/** @typedef {import('./needle.js').Needle} Needle */

// A text is taken a segment at a time. Offsets inside one fit 32 bits, and the host's `indexOf`
// cannot run past its end. Under a limit they start small and double, so that a search costs the
// distance to its last match.
export const FIRST_SEGMENT_UNITS = 256;
const SEGMENT_UNITS = 1 << 22;
// The core sees this much before the host may skip. Repetitive text, on which the host is slow,
// then has a match open, and stays with the core.
const FIRST_STRETCH_UNITS = 16;

/**
 * What a `Search` does with a first segment, with less fixed cost.
 * @type {(needle: Needle, overlap: boolean, text: string | Uint8Array, start: number, end: number,
 *   limit: number) => number[]}
 */
export function searchShort(needle, overlap, text, start, end, limit) {
  const core = needle.core();
  core.matched[0] = 0;
  const found = core.search(text, start, end, typeof text === 'string' ? 2 : 1, overlap, 0);
  const all = new Array(found > limit ? limit | 0 : found);
  fill(all, 0, core.offsets, 0);
  return all;
}

/** One pass over one text. It owns its core until its offsets are taken. */
export class Search {
  found = 0;
  /** How many offsets are still in the core. They count from `origin`. */
  waiting = 0;
  origin = 0;
  /** @type {{ origin: number, offsets: Int32Array }[]} those moved out to make room */
  batches = [];

  /**
   * @param {Needle} needle
   * @param {boolean} overlap
   * @param {string | Uint8Array | PreparedText} text
   * @param {boolean} keepsOffsets or only counts them
   * @param {{ matched: number, skip: HostSkip | undefined }} [stream] what the text goes on from
   */
  constructor(needle, overlap, text, keepsOffsets, stream) {
    const isPrepared = text instanceof PreparedText;
    this.text = isPrepared ? PreparedText.stringOf(text) : text;
    this.prepared = isPrepared ? PreparedText.unitsOf(text) : undefined;
    this.core = needle.core(isPrepared ? PreparedText.coreOf(text) : undefined);
    this.core.matched[0] = stream?.matched ?? 0;
    this.skip = stream?.skip ?? HostSkip.over(needle, this.text, isPrepared);
    this.triesAscii = typeof text === 'string' && !NativeBuffer;
    this.overlap = overlap;
    this.keepsOffsets = keepsOffsets;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {number} limit how many matches to stop after
   * @param {number} base the offset to give text[0]
   */
  run(start, end, limit, base) {
    const { text, skip } = this;
    let size = limit === Infinity ? SEGMENT_UNITS : FIRST_SEGMENT_UNITS;
    for (let from = start; from < end && this.found < limit; ) {
      if (this.keepsOffsets) checkOffsetCount(this.found);
      if (this.waiting > 0) this.setAside();
      this.origin = base + from;
      const to = Math.min(from + size, end);
      const segment = to - from === text.length ? text : viewOfRange(text, from, to);
      const units = this.prepared?.subarray(from, to) ?? segment;
      if (skip) this.searchSkipping(segment, units, to - from, skip);
      else this.searchAll(units, 0, to - from, widthFor(units, to - from));
      from = to;
      size = Math.min(2 * size, SEGMENT_UNITS);
    }
    if (this.found > limit) this.found = limit;
    return this;
  }

  /** @type {(units: Units, from: number, end: number, width: number) => void} */
  searchAll(units, from, end, width) {
    const { core, overlap } = this;
    const windowUnits = WINDOW_BYTES >> (width - 1);
    for (let to = from; from < end; from = to) {
      // Windows keep in step with the text's pages. On AMD Zen 3, a copy to an address just above
      // its source's, counted within a page, is 17 times slower.
      to = Math.min((from | (windowUnits - 1)) + 1, end);
      const mayBeAscii = this.triesAscii && to - from >= ENCODED_FROM_UNITS;
      if (mayBeAscii && core.putIfAscii(/** @type {string} */ (units), from, to)) {
        this.add(core.searchWindow(to - from, 1, overlap, from, this.waiting));
      } else {
        if (mayBeAscii) this.triesAscii = false;
        this.add(core.search(units, from, to, width, overlap, this.waiting));
      }
    }
  }

  /** @type {(segment: string | Uint8Array, units: Units, length: number, skip: HostSkip) => void} */
  searchSkipping(segment, units, length, skip) {
    const { core } = this;
    let width = widthFor(units, 0);
    let hasTriedNarrow = false;
    for (let from = 0, stretch = FIRST_STRETCH_UNITS; from < length; ) {
      skip.reconsider(segment, from);
      const to = Math.min(from + Math.max(stretch, skip.resting), length);
      if (!hasTriedNarrow && to - from >= NARROWED_FROM_UNITS) {
        width = widthFor(units, to - from);
        hasTriedNarrow = true;
      }
      skip.resting = Math.max(skip.resting - (to - from), 0);
      this.searchAll(units, from, to, width);
      if (core.matched[0] > 0 || skip.trusted <= 0 || to === length) {
        from = to;
        stretch = skip.trusted > 0 ? 4 * stretch : FIRST_STRETCH_UNITS;
        continue;
      }
      const gathered = skip.gather(core, segment, units, to, length, width);
      const found = core.searchWindow(gathered, width, this.overlap, 0, this.waiting);
      skip.relocate(core.offsets, this.waiting, this.waiting + found);
      this.add(found);
      from = skip.end;
      stretch = FIRST_STRETCH_UNITS;
    }
  }

  /** @param {number} found offsets that the core has just written */
  add(found) {
    this.found += found;
    if (this.keepsOffsets) this.waiting += found;
    if (this.waiting > WAITING_OFFSETS) this.setAside();
  }

  setAside() {
    this.batches.push({ origin: this.origin, offsets: this.core.offsets.slice(0, this.waiting) });
    this.waiting = 0;
  }

  /** @returns {number[]} */
  offsets() {
    const all = new Array(checkOffsetCount(this.found) | 0);
    let filled = 0;
    for (const { origin, offsets } of this.batches) filled = fill(all, filled, offsets, origin);
    fill(all, filled, this.core.offsets, this.origin);
    return all;
  }
}

/**
 * Copies offsets until they run out or `all` is full, and returns how far it is filled.
 * @type {(all: number[], filled: number, offsets: Int32Array, origin: number) => number}
 */
function fill(all, filled, offsets, origin) {
  const count = Math.min(offsets.length, all.length - filled);
  for (let k = 0; k < count; ) {
    // Firefox allocates an array as it is written to, but drops its fast form if a write is too
    // far ahead. Reaching four times as far each time makes the copy 40% faster there.
    const end = Math.min(count, 4 * k + 512);
    all[filled + end - 1] = 0;
    for (; k < end; k++) all[filled + k] = origin + offsets[k];
  }
  return filled + count;
}
