/** @typedef {import('../set-api.js').Match} Match */

/**
 * A queue of matches. Where they may not overlap, the last ones are provisional: the core settles
 * those within one window, and `add` does the same across the seams between windows.
 */
export class Matches {
  /** @type {Match[]} */
  #list = [];
  #first = 0;
  /** How many at the front are final. */
  settled = 0;

  /** @param {boolean} mayOverlap */
  constructor(mayOverlap) {
    this.mayOverlap = mayOverlap;
  }

  /** Where the first starts. */
  get start() {
    return this.#list[this.#first]?.start;
  }

  /** @param {Match} match one that ends after all the others */
  add(match) {
    const list = this.#list;
    if (!this.mayOverlap) {
      while (list.length > this.#first && list[list.length - 1].start >= match.start) list.pop();
      if (list.length > this.#first && list[list.length - 1].end > match.start) {
        list[list.length - 1].end = match.end;
        return;
      }
    }
    list.push(match);
  }

  /** @param {number} open where the earliest match still to come may start */
  settle(open) {
    const list = this.#list;
    let next = this.mayOverlap ? list.length : this.#first + this.settled;
    while (next < list.length && list[next].end <= open) next++;
    this.settled = next - this.#first;
  }

  /** Removes the settled ones, in time that follows their number alone, amortised. */
  take() {
    const list = this.#list;
    const end = this.#first + this.settled;
    const taken = this.settled === list.length ? list : list.slice(this.#first, end);
    const isHalfSpent = 2 * end >= list.length;
    if (isHalfSpent) this.#list = list.slice(end);
    this.#first = isHalfSpent ? 0 : end;
    this.settled = 0;
    return taken;
  }
}
