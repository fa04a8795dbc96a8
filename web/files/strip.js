const BINS = 100;

/** How many matches fall in each equal part of a text, whose length shows only as it is read. */
export class Strip {
  /** @type {number[]} */
  #counts = new Array(BINS).fill(0);
  #binUnits = 1;
  #length = 0;

  /** @param {number} units how many more have been read; bins join in pairs until they cover all */
  extend(units) {
    for (this.#length += units; this.#length > BINS * this.#binUnits; this.#binUnits *= 2) {
      this.#counts = this.#counts.map((_, k, all) => (all[2 * k] ?? 0) + (all[2 * k + 1] ?? 0));
    }
  }

  /** @param {number} offset a match's */
  add(offset) {
    this.#counts[Math.floor(offset / this.#binUnits)]++;
  }

  counts() {
    return this.#counts.slice(0, Math.ceil(this.#length / this.#binUnits));
  }
}
