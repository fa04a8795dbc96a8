// Moves a text through the core's window, and collects the offsets that come out.
import { checkOffsetCount } from './arguments.js';
import { viewOfRange, widthFor } from './copy.js';
import { WAITING_OFFSETS, WINDOW_BYTES } from './core.js';
import { HostSkip } from './host-skip.js';
import { PreparedText } from './prepared.js';

// A text is taken a segment at a time. Offsets inside one fit 32 bits, and the host's `indexOf`
// cannot run past its end. Under a limit they start small and double, so that a search costs the
// distance to its last match.
const FIRST_SEGMENT_UNITS = 256;
const SEGMENT_UNITS = 1 << 22;

/** One pass over one text. It owns its core until its offsets are taken. */
export class Search {
  /**
   * @param {import('./core.js').Needle} needle
   * @param {boolean} overlap
   * @param {number} limit how many matches to stop after
   * @param {boolean} keepsOffsets or only counts them
   * @param {number} matched units of the pattern that came just before the text
   */
  constructor(needle, overlap, limit, keepsOffsets, matched) {
    this.needle = needle;
    this.core = needle.core();
    this.core.matched[0] = matched;
    this.overlap = overlap;
    this.limit = limit;
    this.keepsOffsets = keepsOffsets;
    this.found = 0;
    /** How many offsets are still in the core. They count from `origin`. */
    this.waiting = 0;
    this.origin = 0;
    /** @type {{ origin: number, offsets: Int32Array }[] | undefined} */
    this.batches = undefined;
  }

  get matched() {
    return this.core.matched[0];
  }

  /**
   * @param {string | Uint8Array | PreparedText} text
   * @param {number} start
   * @param {number} end
   * @param {number} base the offset to give text[0]
   */
  run(text, start, end, base) {
    const isPrepared = text instanceof PreparedText;
    const source = isPrepared ? PreparedText.stringOf(text) : text;
    let size = this.limit === Infinity ? SEGMENT_UNITS : FIRST_SEGMENT_UNITS;
    for (let from = start; from < end && this.found < this.limit; ) {
      const to = Math.min(from + size, end);
      const isWhole = to - from === source.length;
      const segment = isWhole ? source : viewOfRange(source, from, to);
      const units = isPrepared ? PreparedText.unitsOf(text).subarray(from, to) : segment;
      if (this.waiting > 0) this.#setAside();
      this.origin = base + from;
      this.#runSegment(units, to - from, HostSkip.over(this.needle, segment, isPrepared));
      from = to;
      size = Math.min(2 * size, SEGMENT_UNITS);
    }
    return this;
  }

  /**
   * @param {import('./copy.js').Units} text
   * @param {number} length
   * @param {HostSkip | undefined} skip
   */
  #runSegment(text, length, skip) {
    const { core, overlap, limit } = this;
    const width = widthFor(text);
    const windowUnits = WINDOW_BYTES >> (width - 1);
    for (let from = 0, to = 0; from < length && this.found < limit; from = to) {
      if (skip) from = skip.advance(from, core.matched[0] > 0);
      to = Math.min(from + windowUnits, length, skip ? skip.until : length);
      const found = core.search(text, from, to, width, overlap, this.waiting);
      this.found += found;
      if (this.keepsOffsets) this.waiting += found;
      if (this.waiting > WAITING_OFFSETS) this.#setAside();
    }
  }

  #setAside() {
    checkOffsetCount(Math.min(this.found, this.limit));
    this.batches ??= [];
    this.batches.push({ origin: this.origin, offsets: this.core.offsets.slice(0, this.waiting) });
    this.waiting = 0;
  }

  /** @returns {number[]} */
  offsets() {
    const all = new Array(checkOffsetCount(Math.min(this.found, this.limit)));
    let filled = 0;
    if (this.batches) {
      for (const { origin, offsets } of this.batches) filled = fill(all, filled, offsets, origin);
    }
    fill(all, filled, this.core.offsets, this.origin);
    return all;
  }
}

/**
 * Copies offsets until they run out or `all` is full, and returns how far it is filled.
 * @param {number[]} all
 * @param {number} filled
 * @param {Int32Array} offsets
 * @param {number} origin
 */
function fill(all, filled, offsets, origin) {
  const count = Math.min(offsets.length, all.length - filled);
  for (let k = 0; k < count; k++) all[filled + k] = origin + offsets[k];
  return filled + count;
}
