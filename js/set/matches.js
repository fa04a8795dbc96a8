import { atMost, checkResultCount } from '../input/options.js';

/** @typedef {import('../set-api.js').Match} Match */

export const MATCH_WORDS = 3;
const MAX_MATCHES = 2 ** 23;

/**
 * A queue of matches. Where they may not overlap, the last ones are provisional: the core settles
 * those within one window, and `push` does the same across the seams between windows.
 */
export class Matches {
  /**
   * @param {boolean} mayOverlap
   * @param {number | undefined} limit
   * @param {number} base the offset to give the text's first unit
   */
  constructor(mayOverlap, limit, base) {
    this.mayOverlap = mayOverlap;
    this.limit = atMost(limit, MAX_MATCHES + 1);
    this.base = base;
    /** @type {Match[]} */
    this.list = [];
    this.first = 0;
    /** How many at the front are final. */
    this.settled = 0;
    /** Where the earliest match still to come may start. */
    this.open = base;
  }

  get room() {
    return this.limit - this.settled;
  }

  /** Where the first starts. */
  get start() {
    return this.list[this.first]?.start;
  }

  /** @type {(core: import('../wasm/core.js').Core, count: number, from: number, open: number) => void} */
  add({ output }, count, from, open) {
    const origin = this.base + from;
    for (let at = 0; at < count * MATCH_WORDS; at += MATCH_WORDS) {
      this.push({
        start: origin + output[at],
        end: origin + output[at + 1],
        index: output[at + 2],
      });
    }
    this.settle(origin + open);
    checkResultCount(atMost(this.settled, this.limit), MAX_MATCHES, 'matches');
  }

  /** @param {Match} match one that ends after all the others */
  push(match) {
    const { list } = this;
    if (!this.mayOverlap) {
      while (list.length > this.first && list[list.length - 1].start >= match.start) list.pop();
      if (list.length > this.first && list[list.length - 1].end > match.start) {
        list[list.length - 1].end = match.end;
        return;
      }
    }
    list.push(match);
  }

  /** @param {number} open */
  settle(open) {
    const { list } = this;
    let next = this.mayOverlap ? list.length : this.first + this.settled;
    while (next < list.length && list[next].end <= open) next++;
    this.settled = next - this.first;
    this.open = open;
  }

  /** Removes the settled ones, in time that follows their number alone, amortised. */
  take() {
    const { list } = this;
    const end = this.first + this.settled;
    const taken = list.slice(this.first, end);
    const isHalfSpent = 2 * end >= list.length;
    if (isHalfSpent) this.list = list.slice(end);
    this.first = isHalfSpent ? 0 : end;
    this.settled = 0;
    return taken;
  }

  /** All that it holds, as if the text ended here. */
  finish() {
    const { list, first, limit } = this;
    return first > 0 || list.length > limit ? list.slice(first, first + limit) : list;
  }
}

/** Counts matches, and keeps only those that are provisional. */
export class Counter extends Matches {
  dropped = 0;

  /** @type {Matches['add']} */
  add({ output }, count, origin, open) {
    for (let at = 0; at < count * MATCH_WORDS; at += MATCH_WORDS) {
      // Only the first can meet an earlier window's, and only those that are open a later one's.
      if (!this.mayOverlap && (at === 0 || output[at + 1] > open)) {
        this.push({ start: origin + output[at], end: origin + output[at + 1], index: 0 });
      } else {
        this.dropped++;
      }
    }
    this.settle(origin + open);
    this.dropped += this.take().length;
  }

  get total() {
    return this.dropped + this.list.length - this.first;
  }
}
