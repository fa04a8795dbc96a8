import { Search } from './search.js';

/** A search that goes on from chunk to chunk. Its results depend on two numbers alone. */
export class Stream {
  /** How many units have been pushed. */
  position = 0;
  /** How many units of the pattern they end with. */
  matched = 0;
  /** @type {import('./needle.js').Needle | undefined} fixed, like `inBytes`, by the first chunk */
  needle;
  inBytes = false;
  /** @type {import('./host-skip.js').HostSkip | undefined} kept for what it has learnt */
  skip;

  /**
   * @param {(inBytes: boolean) => import('./needle.js').Needle} needleFor
   * @param {boolean} overlap
   */
  constructor(needleFor, overlap) {
    this.needleFor = needleFor;
    this.overlap = overlap;
  }

  /**
   * The offsets of the matches that end in this chunk. If it throws, nothing has changed.
   * @param {string | Uint8Array} chunk
   */
  push(chunk) {
    const { length } = chunk;
    const inBytes = typeof chunk !== 'string';
    if (this.needle && inBytes !== this.inBytes) {
      throw new TypeError(`chunk must be ${this.inBytes ? 'bytes' : 'a string'}, as the first was`);
    }
    const needle = this.needle ?? this.needleFor(inBytes);
    const search = new Search(needle, this.overlap, chunk, true, this);
    const offsets = search.run(0, length, Infinity, this.position).offsets();
    this.needle = needle;
    this.inBytes = inBytes;
    this.matched = search.core.matched[0];
    this.skip = search.skip;
    this.position += length;
    return offsets;
  }
}
