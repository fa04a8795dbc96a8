// The C reads only its own memory, so a text goes there one part at a time. Each core's loop is the same
// three steps: `fill` the window, call the C on it, and `keepTail` for the next part.

/** @typedef {import('../input/units.js').Units} Units */

/** A search that may end early starts with a window of this size, and doubles it each time. */
export const FIRST_WINDOW_UNITS = 512;

/** What a search carries from one chunk of a stream to the next. */
export class Carry {
  /** The next chunk's offset. */
  position = 0;
  /** The open tail: the last units, which may still grow into a match. */
  tailLength = 0;
  tailStart = 0;
  /** Where pairs are folded, the last unit so far. */
  lastUnit = 0;
  /** @type {any} what a window that decodes needs besides, which never changes once it is made */
  decoding;

  /** @param {Carry} other which it becomes a copy of */
  copyFrom(other) {
    this.position = other.position;
    this.tailLength = other.tailLength;
    this.tailStart = other.tailStart;
    this.lastUnit = other.lastUnit;
    this.decoding = other.decoding;
  }
}

/**
 * The part of a text that the C may read now. The C names a unit by its *place*, which counts from
 * `address`, and is negative in the open tail. Here a place and an offset differ only by `origin`.
 * An instance has one for all its searches, which keeps no text.
 */
export class Window {
  /** Where the units lie, how many are unread, and how many bytes each takes. */
  address = 0;
  length = 0;
  width = 1;
  origin = 0;

  /** @param {import('./instance.js').Instance} instance */
  constructor(instance) {
    this.instance = instance;
  }

  /** @type {(carry?: Carry) => void} starts on a text, or with a carry on a chunk of one */
  open() {
    this.width = 1;
  }

  /** @type {(carry: Carry, length: number, tailLength: number, lastUnit: number) => void} ends a chunk of this length */
  close(carry, length, tailLength, lastUnit) {
    carry.lastUnit = lastUnit;
    carry.position += length;
    carry.tailLength = tailLength;
  }

  /**
   * Chooses where the next part ends. Small parts keep the cost of a search for a few matches to the
   * distance to the last of them.
   * @param {number} start of the range to search
   * @param {number} from how far the search has come
   * @param {number} end
   * @param {number} wanted how many more matches it wants
   */
  partEnd(start, from, end, wanted) {
    if (end - from <= FIRST_WINDOW_UNITS) return end;
    const most = wanted < end - from ? from - start + FIRST_WINDOW_UNITS : end - from;
    return Math.min(from + most, from + this.instance.windowUnits, end);
  }

  /**
   * Brings units[from, to) to the C, or as many of them as suit it.
   * @param {Units} units
   * @param {number} from
   * @param {number} to
   * @param {number} base the offset of units[0]
   * @param {boolean} [_isLast] whether the text ends at `to`
   * @returns {number} how far it has come
   */
  fill(units, from, to, base, _isLast) {
    const { memory, windowAddress } = this.instance;
    this.address = windowAddress;
    this.width = memory.putText(units, from, to, windowAddress, this.width);
    this.length = to - from;
    this.origin = base + from;
    return to;
  }

  /** @type {(read: number, tailLength: number) => void} notes the open tail after the first `read` units */
  keepTail() {}

  /** @param {number} read how many units to pass, where the C has stopped early */
  pass(read) {
    this.origin += this.offsetOf(read);
    this.address += read * this.width;
    this.length -= read;
  }

  /** @type {(place: number) => number} its offset, counted from `origin` */
  offsetOf(place) {
    return place;
  }

  /** @type {(places: Int32Array, count: number) => void} the same for many, where they lie */
  toOffsets() {}

  /** @type {(place: number) => number} the unit at a place that is not negative */
  unitAt(place) {
    const { uint8, uint16 } = this.instance.memory;
    return (this.width === 1 ? uint8 : uint16)[this.address / this.width + place];
  }
}
