// Lets a search for letters read bytes. The C (c/utf8/decode.h) turns one block of UTF-8 after another
// into units. The search gives places among those, and this turns them back into byte offsets.
import { endIn, startIn } from '../input/options.js';
import { NO_BYTES } from '../input/units.js';
import { Window } from '../wasm/window.js';
import { NO_OFFSETS } from './tail.js';

/** @typedef {import('../wasm/instance.js').Instance} Instance */
/** @typedef {import('../input/units.js').Units} Units */
/** @typedef {import('../input/options.js').Range} Range */

/** @typedef {{ first: number, last: number, start: number, end: number }} Character its units, and its bytes' range */

/** A window whose units are decoded. Its `origin` is the offset of its first unit's character. */
export class Utf8Window extends Window {
  /** The first bytes of a character that is cut short. */
  #partial = NO_BYTES;
  /** The byte offsets of the open tail's units. They wrap round, as only differences are read. */
  #offsets = NO_OFFSETS;
  #decode;
  /** Where the decoder has put the offset of the unit at place 0, as an index of 16-bit values. */
  #offsetsAt = 0;

  /**
   * @param {Instance} instance
   * @param {Instance['exports'][string]} [decode] one to use in place of `utf8Decode`
   */
  constructor(instance, decode = instance.exports.utf8Decode) {
    super(instance);
    this.#decode = decode;
  }

  /** @type {Window['open']} */
  open(carry) {
    this.#partial = carry?.decoding?.partial ?? NO_BYTES;
    this.#offsets = carry?.decoding?.offsets ?? NO_OFFSETS;
  }

  /** @type {Window['close']} */
  close(carry, length, tailLength, lastUnit) {
    super.close(carry, length, tailLength, lastUnit);
    carry.decoding = { partial: this.#partial, offsets: this.#offsets };
  }

  /** @type {Window['fill']} */
  fill(units, from, wantedTo, base, isLast = false) {
    const { exports, memory, windowAddress: block } = this.instance;
    const carried = this.#partial.length;
    const to = Math.min(wantedTo, from + exports.mostDecodedBytes() - carried);
    const size = carried + to - from;
    if (carried > 0) memory.uint8.set(this.#partial, block);
    memory.putText(units, from, to, block + carried, 1);
    this.origin = base + from - carried;
    this.#partial = NO_BYTES;
    if (exports.utf8IsAscii(block, size)) return this.#useAscii(size, to); // shortcut

    this.address = exports.decodedAddress();
    this.width = 2;
    this.length = this.#decode(this.address, block, size, isLast && to === wantedTo);
    this.#offsetsAt = exports.offsetsAddress() / 2;
    const read = memory.uint16[this.#offsetsAt + this.length];
    if (read < size) this.#partial = memory.uint8.slice(block + read, block + size);
    return to;
  }

  /** @type {(size: number, to: number) => number} ASCII is searched where it lies */
  #useAscii(size, to) {
    this.address = this.instance.windowAddress;
    this.width = 1;
    this.length = size;
    return to;
  }

  /** @type {Window['keepTail']} */
  keepTail(read, tailLength) {
    if (tailLength === 0) return;
    this.#offsets = this.#offsets.extended(
      tailLength,
      read,
      (place) => this.origin + this.offsetOf(place),
    );
  }

  /** @type {Window['pass']} */
  pass(read) {
    super.pass(read);
    this.#offsetsAt += read;
  }

  /** @type {Window['offsetOf']} */
  offsetOf(place) {
    if (place < 0) return (this.#offsets.at(place) - this.origin) | 0;
    const { uint16 } = this.instance.memory;
    return this.width === 1 ? place : uint16[this.#offsetsAt + place] - uint16[this.#offsetsAt];
  }

  /** @type {Window['toOffsets']} */
  toOffsets(places, count) {
    for (let k = 0; k < count; k++) places[k] = this.offsetOf(places[k]);
  }
}

/**
 * Finds the character that a byte is part of. A stray byte is one by itself.
 * @param {Instance} instance
 * @param {Units} units
 * @param {number} at
 * @returns {Character}
 */
function characterAt(instance, units, at) {
  const window = new Utf8Window(instance.enter());
  window.fill(units, Math.max(at - 3, 0), Math.min(at + 4, units.length), 0, true);
  instance.leave();
  const offsetOf = (/** @type {number} */ place) => window.origin + window.offsetOf(place);
  let place = 0;
  while (offsetOf(place + 1) <= at) place++;
  const [start, end] = [offsetOf(place), offsetOf(place + 1)];
  return {
    first: window.unitAt(end - start === 4 ? place - 1 : place),
    last: window.unitAt(place),
    start,
    end,
  };
}

/**
 * Takes from a range of UTF-8 any character that one of its ends falls within.
 * @param {Instance} instance
 * @param {Units} units
 * @param {Range} range
 * @returns {{ start: number, end: number, before?: Character, after?: Character }} with the one on
 *   each side, if there is one
 */
export function fitToCharacters(instance, units, range) {
  const [start, end] = [startIn(range, units.length), endIn(range, units.length)];
  const before = start > 0 ? characterAt(instance, units, start - 1) : undefined;
  const after = end < units.length ? characterAt(instance, units, end) : undefined;
  return {
    start: before?.end ?? start,
    end: after?.start ?? end,
    before,
    after,
  };
}
