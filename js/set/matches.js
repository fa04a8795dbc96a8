// Collects a set's matches. They stay packed until they are handed over, so that too many are refused
// before they fill the heap.
import { checkResultCount } from '../input/errors.js';

/** @typedef {import('../api.js').Match} Match */
/** @typedef {import('../wasm/instance.js').Instance} Instance */

/**
 * What a search hands its matches to. It is asked `isInside` only under the rule LEFTMOST_LONGEST.
 * @typedef {Pick<Matches, 'remaining' | 'add'> & Partial<Pick<Matches, 'isInside' | 'close'>>} Collector
 */

/**
 * The latest part of a queue's space that has been overwritten since it was saved, and what it held.
 * @typedef {{ ints: Int32Array, at: number, were: Int32Array, earlier?: Overwritten }} Overwritten
 */

export const MAX_MATCHES = 2 ** 23;
export const MATCH_FIELDS = 3; // of a `Match` in c/set/set.h

// Here an offset takes two ints, since a stream has no end: its multiples of LOW, and the rest.
const LOW = 2 ** 29;
const [START, END, INDEX, INTS] = [0, 2, 4, 5];

export const NO_SPACE = new Int32Array(0);
// Space for more than this is given back once it is empty.
export const KEPT_INTS = 1 << 18;

/** @type {(instance: Instance) => number} how many matches its output has room for */
export const roomIn = ({ output }) => Math.floor(output.length / MATCH_FIELDS);

/** @type {(ints: Int32Array, at: number) => number} */
const offsetAt = (ints, at) => ints[at] * LOW + ints[at + 1];

/** @type {(ints: Int32Array, at: number, offset: number) => void} */
function putOffset(ints, at, offset) {
  ints[at] = offset < LOW ? 0 : offset / LOW;
  ints[at + 1] = offset & (LOW - 1);
}

/**
 * A queue, by `end`. Where matches may not overlap, those from `settled` on are undecided: a later
 * one may still take them in. Only its own methods change it.
 */
export class Matches {
  /**
   * @param {boolean} mayOverlap
   * @param {number} limit how many it wants settled
   * @param {Int32Array} ints space to start with
   */
  constructor(mayOverlap, limit, ints) {
    this.mayOverlap = mayOverlap;
    this.limit = limit;
    this.ints = ints;
    /** The offset of the open tail, where the earliest match still to come may start. */
    this.tailStart = 0;
    // Places in the queue.
    this.first = 0;
    this.settled = 0;
    this.end = 0;
    /** @type {Matches | undefined} */
    this.saved = undefined;
    /** @type {Overwritten | undefined} */
    this.overwritten = undefined;
  }

  get size() {
    return this.end - this.first;
  }

  get remaining() {
    return this.limit - (this.settled - this.first);
  }

  get hasSettled() {
    return this.settled > this.first;
  }

  /** The offset from which the text may still be part of a match that has not been taken. */
  get undecidedFrom() {
    return this.size > 0 ? Math.min(this.startAt(this.first), this.tailStart) : this.tailStart;
  }

  /** The same, but past what the first such match is sure to cover. */
  get uncoveredFrom() {
    return this.size > 0 ? Math.min(this.endAt(this.first), this.tailStart) : this.tailStart;
  }

  /**
   * Takes the matches in an instance's output.
   * @param {Instance} instance
   * @param {number} count
   * @param {number} origin the offset that they, and `tailStart`, count from
   * @param {number} tailStart
   */
  add(instance, count, origin, tailStart) {
    if (count > 0) this.append(instance, count, origin);
    this.tailStart = origin + tailStart;
    if (this.mayOverlap) this.settled = this.end;
    while (this.settled < this.end && this.endAt(this.settled) <= this.tailStart) this.settled++;
  }

  /**
   * Tells whether an undecided match has units on both sides of an offset.
   * @param {number} offset
   * @returns {boolean}
   */
  isInside(offset) {
    let [low, high] = [this.settled, this.end]; // by binary search, the first that ends after it
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.endAt(middle) <= offset) low = middle + 1;
      else high = middle;
    }
    return low < this.end && this.startAt(low) < offset;
  }

  /** @type {(instance: Instance, count: number, origin: number) => void} */
  append({ exports, output, outputAddress }, count, origin) {
    // The C has applied its rule within one call. Only the first match can meet earlier ones.
    let start = origin + output[0];
    const endBefore = this.end;
    for (; this.end > this.settled; this.end--) {
      const at = INTS * (this.end - 1);
      const earlier = offsetAt(this.ints, at + START);
      const near = Math.max(earlier - origin, -LOW); // a merged match may be of any length
      const end = offsetAt(this.ints, at + END) - origin;
      if (!exports.setAbsorb(outputAddress, near, end, this.ints[at + INDEX])) break;
      start = output[0] === near ? earlier : start;
    }
    if (this.saved && this.end < endBefore) {
      const [ints, at, earlier] = [this.ints, INTS * this.end, this.overwritten];
      this.overwritten = { ints, at, were: ints.slice(at, INTS * endBefore), earlier };
    }
    if (INTS * (this.end + count) > this.ints.length) this.reserve(count);
    const { ints } = this;
    for (let k = 0, at = INTS * this.end; k < count; k++, at += INTS) {
      putOffset(ints, at + START, k === 0 ? start : origin + output[MATCH_FIELDS * k]);
      putOffset(ints, at + END, origin + output[MATCH_FIELDS * k + 1]);
      ints[at + INDEX] = output[MATCH_FIELDS * k + 2];
    }
    this.end += count;
  }

  /** @param {number} count how many more it must hold, at the least */
  reserve(count) {
    const { first, end } = this;
    const ints = new Int32Array(INTS * (2 * (end - first) + count));
    ints.set(this.ints.subarray(INTS * first, INTS * end));
    this.ints = ints;
    this.first = 0;
    this.settled -= first;
    this.end -= first;
  }

  /** Notes what `restore` needs. It copies no match, since very many may be undecided. */
  save() {
    this.saved ??= new Matches(this.mayOverlap, this.limit, NO_SPACE);
    this.saved.copyFrom(this);
    this.overwritten = undefined;
  }

  /** Undoes all since the last `save`. */
  restore() {
    for (let part = this.overwritten; part; part = part.earlier) part.ints.set(part.were, part.at);
    this.copyFrom(/** @type {Matches} */ (this.saved));
  }

  /** @param {Matches} other whose space and places it takes on */
  copyFrom(other) {
    this.ints = other.ints;
    this.tailStart = other.tailStart;
    this.first = other.first;
    this.settled = other.settled;
    this.end = other.end;
  }

  /**
   * Decides every match, since the text has ended.
   * @param {number} offset where it has
   */
  close(offset) {
    this.tailStart = offset;
    this.settled = this.end;
  }

  /** @param {number} place */
  startAt(place) {
    return offsetAt(this.ints, INTS * place + START);
  }

  /** @param {number} place */
  endAt(place) {
    return offsetAt(this.ints, INTS * place + END);
  }

  /**
   * Removes settled matches from the front.
   * @param {number} [most]
   * @returns {Match[]}
   */
  take(most = MAX_MATCHES + 1) {
    const count = Math.min(most, this.settled - this.first);
    checkResultCount(count, MAX_MATCHES, 'matches');
    const taken = new Array(count);
    for (let k = 0, place = this.first; k < count; k++, place++) {
      const index = this.ints[INTS * place + INDEX];
      taken[k] = { start: this.startAt(place), end: this.endAt(place), index };
    }
    this.drop(count);
    return taken;
  }

  /** @param {number} count */
  drop(count) {
    this.first += count;
    if (this.size > 0) return;
    this.first = this.settled = this.end = 0;
    if (this.ints.length > KEPT_INTS) this.ints = NO_SPACE;
  }
}

/** Counts matches, and keeps only those that are undecided. */
export class Counter extends Matches {
  dropped = 0;

  /** @type {Matches['add']} */
  add(instance, count, origin, tailStart) {
    if (!this.mayOverlap) super.add(instance, count, origin, tailStart);
    this.dropped += this.mayOverlap ? count : this.settled - this.first;
    this.drop(this.settled - this.first);
  }

  get total() {
    return this.dropped + this.size;
  }
}

/**
 * Keeps only the last match, for the rule LAST.
 * @implements {Collector}
 */
export class LastMatch {
  remaining = MAX_MATCHES;
  /** @type {Match | undefined} */
  match;

  /** @type {Matches['add']} */
  add({ output }, count, origin) {
    if (count > 0) {
      this.match = { start: origin + output[0], end: origin + output[1], index: output[2] };
    }
  }
}
