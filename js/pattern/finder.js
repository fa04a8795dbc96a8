// Carries one pattern's search from one chunk of a stream to the next.
import { EVERYTHING } from '../input/options.js';
import { Carry } from '../wasm/window.js';
import { search } from './kmp.js';
import { offsetList, SpanList } from './offsets.js';

/** @typedef {import('../stream/finder.js').Finder<number>} Finder */

/**
 * A match is decided by the chunk in which it ends, so the open tail is all that it carries on.
 * @implements {Finder}
 */
export class PatternFinder extends Carry {
  mostPerUnit = 1;
  decided = 0;
  /** @type {number[] | undefined} */
  #starts;
  /** @type {number[] | undefined} */
  #ends;
  #length = 0;

  /**
   * @param {(inBytes: boolean) => import('./needle.js').Needle} needleFor
   * @param {boolean} needsEnds
   */
  constructor(needleFor, needsEnds) {
    super();
    this.needleFor = needleFor;
    this.needsEnds = needsEnds;
  }

  /** @type {Finder['push']} */
  push(chunk, isLast) {
    const needle = this.needleFor(typeof chunk !== 'string');
    const spans = this.needsEnds && needle.decodes ? new SpanList(needle.length) : undefined;
    const offsets = spans ?? offsetList.start();
    search(needle, chunk, EVERYTHING, offsets, this);
    if (isLast) this.tailStart = this.position;
    this.decided = offsets.count;
    this.#starts = offsets.count > 0 ? offsets.toArray() : undefined;
    this.#ends = spans?.ends.toArray();
    this.#length = needle.length;
  }

  take() {
    const starts = this.#starts ?? [];
    this.decided = 0;
    this.#starts = undefined;
    return starts;
  }

  /** @param {Carry} other */
  copyFrom(other) {
    super.copyFrom(other);
    this.decided = 0;
    this.#starts = undefined;
  }

  undecidedFrom() {
    return this.tailStart;
  }

  /** @type {Finder['endOf']} */
  endOf(offset, k) {
    return this.#ends ? this.#ends[k] : offset + this.#length;
  }
}
