const LEAST_SPACE = 32;

/**
 * The last values of a sequence, such as a stream's units, copied so that they keep no chunk alive. A tail
 * never changes: a later one shares its array, and only writes past its end. So a stream can go back to it.
 * @template {Uint16Array | Int32Array} Values
 */
export class Tail {
  /**
   * @param {Values} values
   * @param {number} end
   */
  constructor(values, end) {
    this.values = values;
    this.end = end;
  }

  /**
   * @param {number} place -1 for the last
   * @returns {number}
   */
  at(place) {
    return this.values[this.end + place];
  }

  /**
   * @param {number} from
   * @param {number} to 0 for its end
   * @returns {Values} a view of the values between two places
   */
  between(from, to) {
    return /** @type {Values} */ (this.values.subarray(this.end + from, this.end + to));
  }

  /**
   * Makes the tail after more values, at a cost of O(1) for each, amortised.
   * @param {number} length how many of the last it must have
   * @param {number} count how many have come
   * @param {(k: number) => number} valueAt
   * @returns {Tail<Values>}
   */
  extended(length, count, valueAt) {
    const added = Math.min(length, count);
    let { values, end } = this;
    if (end + added > values.length) {
      const kept = this.between(-Math.min(length - added, end), 0);
      values = new /** @type {any} */ (values.constructor)(Math.max(2 * length, LEAST_SPACE));
      values.set(kept);
      end = kept.length;
    }
    for (let k = count - added; k < count; k++) values[end++] = valueAt(k);
    return new Tail(values, end);
  }
}

export const NO_UNITS = new Tail(new Uint16Array(0), 0);
export const NO_OFFSETS = new Tail(new Int32Array(0), 0);
