/**
 * A table that the C looks units up in. An instance holds one copy, for all the patterns that use it.
 * @typedef {{ bytes: number, content?: Uint8Array }} Lookup without content, it starts as zeros
 */

/** Where each lookup lies in the space that c/layout.c has for them. A pool's instances all agree. */
export class Lookups {
  /** @type {WeakMap<Lookup, number>} */
  offsets = new WeakMap();
  /** The size of that space. */
  bytes = 0;
  #reservedBytes = 0;

  /**
   * Promises these lookups a place, if they fit beside those promised before.
   * @param {Lookup[]} lookups
   * @returns {boolean} whether they do
   */
  reserve(lookups) {
    const added = lookups.filter((lookup) => !this.offsets.has(lookup));
    if (added.reduce((sum, { bytes }) => sum + bytes, this.#reservedBytes) > this.bytes)
      return false;
    for (const lookup of added) {
      this.#reservedBytes += lookup.bytes; // first, so that no exception leaves two in one place
      this.offsets.set(lookup, this.#reservedBytes - lookup.bytes);
    }
    return true;
  }
}
