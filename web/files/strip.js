const BINS = 100;

/** How many matches fall in each equal part of a file, whose length may not be known. */
export class Strip {
  /** @type {number[]} */
  #counts = new Array(BINS).fill(0);
  #binBytes;
  #end;

  /** @param {number} [size] */
  constructor(size) {
    this.#binBytes = size ? size / BINS : 1;
    this.#end = size ?? 0;
  }

  /** @param {number} end the file has at least this many bytes */
  reach(end) {
    for (; end > this.#end && end > BINS * this.#binBytes; this.#binBytes *= 2) {
      this.#counts = this.#counts.map((_, k, all) =>
        2 * k < BINS ? all[2 * k] + all[2 * k + 1] : 0,
      );
    }
    this.#end = Math.max(end, this.#end);
  }

  /** @param {number} offset */
  add(offset) {
    this.#counts[Math.min(Math.floor(offset / this.#binBytes), BINS - 1)]++;
  }

  counts() {
    return this.#counts.slice(0, Math.ceil(this.#end / this.#binBytes));
  }
}
