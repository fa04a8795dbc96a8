// Collects a set's matches. They stay packed until they are handed over, so that too many are refused
// before they fill the heap.
import { checkResultCount } from '../input/errors.js';

/** @typedef {import('../api.js').Match} Match */
/** @typedef {import('../wasm/window.js').Window} Window */

export const MAX_MATCHES = 2 ** 23;
// As in a `Match` of c/set/set.h.
export const [START, END, INDEX, MATCH_FIELDS] = [0, 1, 2, 3];
const NO_SPACE = new Float64Array(0);
// Space for more than this is given back once it is empty.
const KEPT_FIELDS = 1 << 19;
// The C's places take 32 bits, and a merged match may be of any length.
const FAR_BACK = -(2 ** 29);

/**
 * Matches by their `end`. Where they may not overlap, the last ones are undecided: a later one may still
 * absorb them.
 */
export class MatchQueue {
  mayOverlap = false;
  limit = 0;
  /** A stream's offsets need more than 32 bits. */
  fields = NO_SPACE;
  // The matches [first, undecided) are decided, and [undecided, end) are not.
  first = 0;
  undecided = 0;
  end = 0;

  /**
   * Empties it for a new search.
   * @param {boolean} mayOverlap
   * @param {number} limit how many it wants decided
   */
  start(mayOverlap, limit) {
    this.mayOverlap = mayOverlap;
    this.limit = limit;
    this.first = this.undecided = this.end = 0;
    return this;
  }

  /** @param {MatchQueue} other whose space and matches it takes on */
  copyFrom(other) {
    this.fields = other.fields;
    this.first = other.first;
    this.undecided = other.undecided;
    this.end = other.end;
  }

  get decided() {
    return this.undecided - this.first;
  }

  get remaining() {
    return this.limit - this.decided;
  }

  /**
   * @param {number} k a match's place in the queue
   * @param {number} field
   * @returns {number} as an integer, which a runtime stores in an object more cheaply than a double
   */
  fieldOf(k, field) {
    return Math.trunc(this.fields[MATCH_FIELDS * k + field]);
  }

  /**
   * Takes the matches that the C has found in a window.
   * @param {Int32Array} found
   * @param {number} count
   * @param {Window} window
   */
  add(found, count, window) {
    const { origin } = window;
    found[START] = window.offsetOf(found[START]);
    const start = this.absorb(found, window);
    if (MATCH_FIELDS * (this.end + count) > this.fields.length) this.#reserve(count);
    const { fields } = this;
    for (
      let from = 0, to = MATCH_FIELDS * this.end;
      from < MATCH_FIELDS * count;
      from += MATCH_FIELDS, to += MATCH_FIELDS
    ) {
      fields[to + START] = from === 0 ? start : origin + window.offsetOf(found[from + START]);
      fields[to + END] = origin + window.offsetOf(found[from + END]);
      fields[to + INDEX] = found[from + INDEX];
    }
    this.end += count;
  }

  /**
   * The C has applied its rule within the window. This has it drop the earlier matches that the window's
   * first one covers or joins.
   * @param {Int32Array} found whose first start counts from the window's origin
   * @param {Window} window
   * @returns {number} the offset at which that match then starts
   */
  absorb(found, { origin, instance }) {
    let start = origin + found[START];
    for (; this.end > this.undecided; this.end--) {
      const last = this.end - 1;
      const earlier = Math.max(this.fieldOf(last, START) - origin, FAR_BACK);
      const end = this.fieldOf(last, END) - origin;
      if (
        !instance.exports.setAbsorb(instance.outputAddress, earlier, end, this.fieldOf(last, INDEX))
      )
        break;
      if (found[START] === earlier) start = this.fieldOf(last, START);
    }
    return start;
  }

  /** @param {number} tailStart the offset at which the earliest match still to come may start */
  decideUpTo(tailStart) {
    if (this.mayOverlap) this.undecided = this.end;
    while (this.undecided < this.end && this.fieldOf(this.undecided, END) <= tailStart)
      this.undecided++;
  }

  /**
   * Tells whether an undecided match has units on both sides of an offset.
   * @param {number} offset
   * @returns {boolean}
   */
  isInside(offset) {
    let [low, high] = [this.undecided, this.end]; // by binary search, the first that ends after it
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.fieldOf(middle, END) <= offset) low = middle + 1;
      else high = middle;
    }
    return low < this.end && this.fieldOf(low, START) < offset;
  }

  /**
   * Removes decided matches from the front.
   * @param {number} most
   * @returns {Match[]}
   */
  take(most) {
    if (this.decided === 0) return [];
    const count = Math.min(most, this.decided);
    checkResultCount(count, MAX_MATCHES, 'matches');
    const taken = new Array(count);
    for (let k = 0, at = this.first; k < count; k++, at++) {
      taken[k] = {
        start: this.fieldOf(at, START),
        end: this.fieldOf(at, END),
        index: this.fieldOf(at, INDEX),
      };
    }
    this.drop(count);
    return taken;
  }

  /** @param {number} count decided matches, at the front */
  drop(count) {
    this.first += count;
    if (this.first < this.end) return;
    this.first = this.undecided = this.end = 0;
    if (this.fields.length > KEPT_FIELDS) this.fields = NO_SPACE;
  }

  /** @param {number} count how many more it must hold, at the least */
  #reserve(count) {
    const { first, end } = this;
    const fields = new Float64Array(MATCH_FIELDS * (2 * (end - first) + count));
    if (first < end) fields.set(this.fields.subarray(MATCH_FIELDS * first, MATCH_FIELDS * end));
    this.fields = fields;
    this.first = 0;
    this.undecided -= first;
    this.end -= first;
  }
}

/** Counts matches, and keeps only those that are undecided. */
export class MatchCounter extends MatchQueue {
  count = 0;

  /**
   * @param {boolean} mayOverlap
   * @param {number} limit
   */
  start(mayOverlap, limit) {
    this.count = 0;
    return super.start(mayOverlap, limit);
  }

  /** @type {MatchQueue['add']} */
  add(found, count, window) {
    if (this.mayOverlap) this.count += count;
    else super.add(found, count, window);
  }

  /** @type {MatchQueue['decideUpTo']} */
  decideUpTo(tailStart) {
    super.decideUpTo(tailStart);
    this.count += this.decided;
    this.drop(this.decided);
  }
}
