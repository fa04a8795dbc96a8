// An instance of the C core with its memory laid out.
import { copyIfAscii, copyUnits, viewsOf } from './copy.js';
import { instantiate } from './engine.js';

/** @typedef {import('./copy.js').Units} Units */

// Half this measured 2% slower, for the calls; twice this was no faster.
export const WINDOW_BYTES = 1 << 17;
// Offsets wait in the core's memory until there are more than this, so that most results are
// copied once, into an array of known length.
export const WAITING_OFFSETS = 1 << 18;

// Byte addresses. The C stack lies below SEARCH, and the LPS table follows the pattern.
const SEARCH = 0x1000;
const WINDOW = SEARCH + 0x5000; // c/kmp.h asserts that the struct fits
const OFFSETS = WINDOW + WINDOW_BYTES;
const PATTERN = OFFSETS + 4 * (WAITING_OFFSETS + WINDOW_BYTES);

export class Core {
  /**
   * @param {number} patternUnits the longest pattern it can hold
   * @param {number} textBytes room for a text that stays, at `textAddress`
   * @param {boolean} mayUseWasm
   */
  constructor(patternUnits, textBytes = 0, mayUseWasm = true) {
    this.lpsAddress = PATTERN + 4 * Math.ceil(patternUnits / 2);
    this.textAddress = this.lpsAddress + 4 * patternUnits;
    this.exports = instantiate(this.textAddress + textBytes, mayUseWasm);
    const { buffer } = this.exports.memory;
    this.views = viewsOf(buffer);
    /** Its one entry is `KmpSearch.matched`. */
    this.matched = new Int32Array(buffer, SEARCH, 1);
    this.offsets = new Int32Array(buffer, OFFSETS, WAITING_OFFSETS + WINDOW_BYTES);
    this.lps = new Int32Array(buffer, this.lpsAddress, patternUnits);
    this.holdsText = textBytes > 0;
    /** The loaded needle's id: a reference would keep it alive. */
    this.loaded = 0;
  }

  /**
   * Overwrites the pattern, and returns its address.
   * @param {string | Uint8Array} units
   * @param {number} length
   */
  putPattern(units, length) {
    this.loaded = 0;
    copyUnits(units, 0, length, this.views, PATTERN, 2);
    return PATTERN;
  }

  /** @param {import('./needle.js').Needle} needle */
  load({ units, length, ignoreCase, id }) {
    if (this.loaded === id) return this;
    const pattern = this.putPattern(units, length);
    this.exports.kmpCompile(SEARCH, pattern, length, this.lpsAddress, ignoreCase ? 1 : 0);
    this.loaded = id;
    return this;
  }

  /**
   * Copies text[from, to) into the window, `at` units in.
   * @type {(text: Units, from: number, to: number, at: number, width: number) => void}
   */
  put(text, from, to, at, width) {
    copyUnits(text, from, to, this.views, WINDOW + at * width, width);
  }

  /** @type {(text: string, from: number, to: number) => boolean} */
  putIfAscii(text, from, to) {
    return copyIfAscii(text, from, to, this.views.bytes, WINDOW);
  }

  /** @type {(unit: number, at: number, width: number) => void} */
  putUnit(unit, at, width) {
    if (width === 1) this.views.bytes[WINDOW + at] = unit;
    else this.views.pairs[WINDOW / 2 + at] = unit;
  }

  /**
   * Searches `length` units, and returns how many offsets it has added after the `waiting` ones.
   * @param {number} length at most a window
   * @param {number} width bytes a unit
   * @param {boolean} overlap
   * @param {number} origin the offset to give the first unit
   * @param {number} waiting
   */
  searchWindow(length, width, overlap, origin, waiting, address = WINDOW) {
    const offsets = OFFSETS + 4 * waiting;
    return this.exports.kmpSearch(SEARCH, address, length, width, overlap ? 1 : 0, origin, offsets);
  }

  /**
   * The same for text[from, to). A core that holds a text is only ever asked about that one.
   * @type {(text: Units, from: number, to: number, width: number, overlap: boolean,
   *   waiting: number) => number}
   */
  search(text, from, to, width, overlap, waiting) {
    let address = WINDOW;
    if (this.holdsText && typeof text !== 'string') address = text.byteOffset + from * width;
    else this.put(text, from, to, 0, width);
    return this.searchWindow(to - from, width, overlap, from, waiting, address);
  }
}
