// Lets a search for letters read bytes. The C (c/utf8/decode.h) turns one block of UTF-8 after another
// into units. The search gives places among those, and this turns them back into byte offsets.

/** @typedef {import('../wasm/instance.js').Instance} Instance */

const NO_BYTES = new Uint8Array(0);
// What is kept of each unit of the open tail. An offset wraps round, as only differences are read.
const [OFFSET, UNIT, FIELDS] = [0, 1, 2];

/** What one block leaves for the next. Once made, it never changes, so a stream can go back to it. */
export const AT_START = {
  /** How many bytes have been taken. */
  position: 0,
  /** The last of them, if their character is cut short. */
  partial: NO_BYTES,
  /** The open tail's length in units, and in bytes with the partial character. */
  tailLength: 0,
  tailBytes: 0,
  /** The first `kept` entries end with the open tail. Later ones are only ever added after those. */
  tail: new Int32Array(0),
  kept: 0,
};

/** @typedef {typeof AT_START} Carry */

/** Part of a text, decoded in an instance's memory. It is good until that decodes another. */
export class Block {
  #offsets;
  #memory;
  #carry;
  #partial;

  /**
   * Decodes bytes[from, to), or as many of them as fit.
   * @param {Instance} instance
   * @param {Uint8Array} bytes
   * @param {number} from
   * @param {number} to
   * @param {Carry} carry from the block before
   * @param {boolean} [endsText] whether no text follows `to`
   * @param {Instance['exports'][string]} [decode] one to use in place of `utf8Decode`
   */
  constructor(
    { exports, memory, windowAddress: window },
    bytes,
    from,
    to,
    carry,
    endsText = false,
    decode = exports.utf8Decode,
  ) {
    const carried = carry.partial.length;
    /** How many bytes it took. */
    this.taken = Math.min(to - from, exports.mostDecodedBytes() - carried);
    this.isLast = endsText && from + this.taken === to;
    if (carried > 0) memory.uint8.set(carry.partial, window);
    memory.putText(bytes, from, from + this.taken, window + carried, 1);
    const size = carried + this.taken;
    /** Where its units lie, and their width in bytes. Only ASCII has a width of 1. */
    this.address = exports.decodedAddress();
    this.width = 2;
    if (exports.utf8IsAscii(window, size)) [this.address, this.width] = [window, 1]; // shortcut
    /** How many there are. */
    this.length = this.width === 1 ? size : decode(this.address, window, size, this.isLast ? 1 : 0);
    this.#offsets = exports.offsetsAddress() / 2;
    this.#memory = memory;
    this.#carry = carry;
    const read = carried + this.offsetOf(this.length);
    this.#partial = read < size ? memory.uint8.slice(window + read, window + size) : NO_BYTES;
  }

  /**
   * @param {number} place of a unit, which is negative in the tail of the blocks before
   * @returns {number} where its character starts, counted in bytes from `from`
   */
  offsetOf(place) {
    const { position, partial, tail, kept } = this.#carry;
    if (place < 0) return (tail[FIELDS * (kept + place) + OFFSET] - position) | 0;
    return this.width === 1 ? place : this.#memory.uint16[this.#offsets + place] - partial.length;
  }

  /**
   * @param {number} place
   * @returns {number | undefined} the unit there, unless that is before the text's start
   */
  unitAt(place) {
    const { tail, kept } = this.#carry;
    if (place < 0) return tail[FIELDS * (kept + place) + UNIT];
    const { uint8, uint16 } = this.#memory;
    return (this.width === 1 ? uint8 : uint16)[this.address / this.width + place];
  }

  /**
   * Makes what the next block needs. Each unit of the tail costs O(1), amortised.
   * @param {number} tailLength how many of the text's last units may still grow into a match
   * @param {number} [wanted] how many to keep, if the search may ask about more
   * @returns {Carry}
   */
  carryOn(tailLength, wanted = tailLength) {
    let { position, tail, kept } = this.#carry;
    const added = Math.min(wanted, this.length);
    if (FIELDS * (kept + added) > tail.length) {
      const rest = tail.subarray(FIELDS * Math.max(kept + added - wanted, 0), FIELDS * kept);
      tail = new Int32Array(2 * FIELDS * wanted);
      tail.set(rest);
      kept = rest.length / FIELDS;
    }
    for (let place = this.length - added; place < this.length; place++, kept++) {
      tail[FIELDS * kept + OFFSET] = position + this.offsetOf(place);
      tail[FIELDS * kept + UNIT] = /** @type {number} */ (this.unitAt(place));
    }
    const tailBytes = this.taken - this.offsetOf(this.length - tailLength);
    return {
      position: position + this.taken,
      partial: this.#partial,
      tailLength,
      tailBytes,
      tail,
      kept,
    };
  }
}

/**
 * Finds the character that a byte is part of. A stray byte is one by itself.
 * @param {Instance} instance
 * @param {Uint8Array} bytes
 * @param {number} at
 * @returns {{ unit: number, start: number, end: number }} its last unit, and where its bytes lie
 */
export function characterAt(instance, bytes, at) {
  const [from, to] = [Math.max(at - 3, 0), Math.min(at + 4, bytes.length)];
  const block = new Block(instance, bytes, from, to, AT_START, true);
  let place = 0;
  while (from + block.offsetOf(place + 1) <= at) place++;
  const unit = /** @type {number} */ (block.unitAt(place));
  return { unit, start: from + block.offsetOf(place), end: from + block.offsetOf(place + 1) };
}
