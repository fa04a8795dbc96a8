// Moves a text through the core's window, and collects the offsets that come out.
import { checkResultCount, MAX_OFFSETS } from '../api/limits.js';
import { FIRST_STRETCH_UNITS, hostMaySkip, skipWithHost } from './host-skip.js';
import { addressOf, visit } from './in-place.js';
import { OUTPUT, OUTPUT_WORDS, VISITOR, WINDOW, WINDOW_BYTES } from './memory.js';
import { cores } from './needle.js';
import { FIRST_WINDOW_UNITS, fillWindow, widthOf, windowEnd } from './window.js';

// Offsets wait in the core, so that most results are copied once, into an array of known length.
// They move out before another window could overflow their room, or their 32 bits.
const MOST_WAITING = OUTPUT_WORDS - WINDOW_BYTES;
const FARTHEST_UNITS = 2 ** 30;

/** One pass over one text. Nothing else may use the core until its offsets are taken. */
export class Search {
  /**
   * @param {import('./needle.js').Needle} needle a non-empty one
   * @param {import('./copy.js').Units} text
   * @param {boolean} overlap
   * @param {number} limit how many matches to stop after
   * @param {boolean} keepsOffsets or only counts them
   */
  constructor(needle, text, overlap, limit, keepsOffsets) {
    const holder = visit(text, needle);
    this.needle = needle;
    this.text = text;
    this.overlap = overlap;
    this.keepsOffsets = keepsOffsets;
    this.isInPlace = holder !== undefined;
    this.core = holder ?? cores.load(needle);
    this.address = holder ? VISITOR : needle.address;
    this.limit = limit;
    this.count = 0;
    /** How many offsets are still in the core. */
    this.waiting = 0;
    /** The place in the text that those count from. */
    this.origin = 0;
    /** @type {number[][] | undefined} those moved out */
    this.batches = undefined;
    this.matched = 0;
    /** The offset to give text[0]. */
    this.base = 0;
  }

  /** How many units of the pattern the text so far ends with: the first word of a `KmpSearch`. */
  get matched() {
    return this.core.words[this.address >> 2];
  }

  set matched(units) {
    this.core.words[this.address >> 2] = units;
  }

  /** @type {(start: number, end: number) => Search} */
  run(start, end) {
    const { text } = this;
    const isLimited = this.limit < end - start;
    const skips = hostMaySkip(this.needle, text, end - start);
    const width = widthOf(text, isLimited || skips ? 0 : end - start);
    let size = skips ? FIRST_STRETCH_UNITS : isLimited ? FIRST_WINDOW_UNITS : WINDOW_BYTES;
    for (let from = start; from < end && this.count < this.limit; ) {
      const to = windowEnd(from, end, size, width);
      if (this.isInPlace) this.searchWindow(addressOf(text, from), from, to - from, width);
      else this.searchWindow(WINDOW, from, to - from, fillWindow(this.core, text, from, to, width));
      from = to;
      size = Math.min(2 * size, WINDOW_BYTES);
      if (skips && this.matched === 0 && from < end && this.count < this.limit) {
        from = skipWithHost(this, from, end);
        size = FIRST_STRETCH_UNITS;
      }
    }
    return this;
  }

  /**
   * @type {(window: number, from: number, length: number, width: number) => number} how many
   *   matches it adds
   */
  searchWindow(window, from, length, width) {
    if (this.waiting > MOST_WAITING || from - this.origin > FARTHEST_UNITS) {
      this.batches ??= [];
      this.batches.push(this.takeWaiting());
      this.origin = from;
    }
    const found = this.core.exports.kmpSearch(
      this.address,
      window,
      length,
      width,
      this.overlap ? 1 : 0,
      from - this.origin,
      OUTPUT + 4 * this.waiting,
    );
    this.count += found;
    if (this.keepsOffsets) this.waiting += found;
    return found;
  }

  takeWaiting() {
    const excess = this.count > this.limit ? (this.count - this.limit) | 0 : 0;
    if (this.keepsOffsets) checkResultCount(this.count - excess, MAX_OFFSETS, 'offsets');
    const waiting = this.core.output;
    const origin = this.base + this.origin;
    /** @type {number[]} */
    const offsets = new Array(this.waiting - excess);
    for (let k = 0; k < offsets.length; ) {
      // Firefox allocates an array as it is written to, but drops its fast form if a write is too
      // far ahead. Reaching four times as far each time saves a fifth of the time there.
      const end = Math.min(offsets.length, 4 * k + 512);
      offsets[end - 1] = 0;
      for (; k < end; k++) offsets[k] = origin + waiting[k];
    }
    this.waiting = 0;
    return offsets;
  }

  offsets() {
    const last = this.takeWaiting();
    return this.batches ? /** @type {number[]} */ ([]).concat(...this.batches, last) : last;
  }
}
