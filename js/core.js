// An instance of the C core with its memory laid out, and which instance serves which pattern.
import { copyUnits, viewsOf } from './copy.js';
import { instantiate } from './engine.js';

// Smaller windows pay for more calls; larger ones were no faster.
export const WINDOW_BYTES = 1 << 16;
// Offsets wait in the core's memory until there are more than this, so that most results are
// copied once, into an array of known length.
export const WAITING_OFFSETS = 1 << 17;
const SHARED_PATTERN_UNITS = 1 << 16;
// A pattern this short reloads in about the time of a call.
const RELOADED_FREELY_UNITS = 128;

// Byte addresses. The C stack lies below SEARCH, and the LPS table follows the pattern.
const SEARCH = 0x1000;
const WINDOW = SEARCH + 0x5000; // c/kmp.h asserts that the struct fits
const OFFSETS = WINDOW + WINDOW_BYTES;
const PATTERN = OFFSETS + 4 * (WAITING_OFFSETS + WINDOW_BYTES);

export class Core {
  /** @param {number} patternUnits the longest pattern it can hold */
  constructor(patternUnits) {
    this.lpsAddress = PATTERN + 4 * Math.ceil(patternUnits / 2);
    this.exports = instantiate(this.lpsAddress + 4 * patternUnits);
    const { buffer } = this.exports.memory;
    this.views = viewsOf(buffer);
    /** Its one entry is `KmpSearch.matched`. */
    this.matched = new Int32Array(buffer, SEARCH, 1);
    this.offsets = new Int32Array(buffer, OFFSETS, WAITING_OFFSETS + WINDOW_BYTES);
    this.lps = new Int32Array(buffer, this.lpsAddress, patternUnits);
    /** The loaded needle's id: a reference would keep it alive. */
    this.loaded = 0;
  }

  /**
   * Overwrites the pattern, and returns its address.
   * @param {string | Uint8Array} units
   */
  write(units) {
    this.loaded = 0;
    copyUnits(units, 0, units.length, this.views, PATTERN, 2);
    return PATTERN;
  }

  /** @param {Needle} needle */
  load({ units, ignoreCase, id }) {
    this.exports.kmpCompile(SEARCH, this.write(units), units.length, this.lpsAddress, +ignoreCase);
    this.loaded = id;
  }

  /**
   * Searches text[from, to), which must fit the window. Returns how many offsets it has added
   * after the `waiting` ones.
   * @param {import('./copy.js').Units} text
   * @param {number} from
   * @param {number} to
   * @param {number} width bytes a unit
   * @param {boolean} overlap
   * @param {number} waiting
   */
  search(text, from, to, width, overlap, waiting) {
    copyUnits(text, from, to, this.views, WINDOW, width);
    const offsets = OFFSETS + 4 * waiting;
    return this.exports.kmpSearch(SEARCH, WINDOW, to - from, width, +overlap, from, offsets);
  }
}

/** @type {Core | undefined} */
let shared;

/**
 * A core to use until the caller returns. One too large to share is collected once dropped.
 * @param {number} patternUnits
 */
export function borrowCore(patternUnits) {
  if (patternUnits > SHARED_PATTERN_UNITS) return new Core(patternUnits);
  shared ??= new Core(SHARED_PATTERN_UNITS);
  return shared;
}

let needles = 0;

/** A non-empty pattern as the core sees it. */
export class Needle {
  /**
   * @param {string | Uint8Array} units
   * @param {boolean} ignoreCase
   */
  constructor(units, ignoreCase) {
    this.units = units;
    this.ignoreCase = ignoreCase;
    this.id = ++needles;
    this.unitsLoaded = 0;
    /** @type {Core | undefined} */
    this.ownCore = undefined;
  }

  /**
   * A core with this pattern in it. A long pattern gets its own once reloading has cost about as
   * much as an instance, which keeps a push's cost independent of the pattern's length.
   */
  core() {
    if (this.ownCore) return this.ownCore;
    if (shared?.loaded === this.id) return shared;
    const { length } = this.units;
    if (length > RELOADED_FREELY_UNITS) this.unitsLoaded += length;
    if (this.unitsLoaded > SHARED_PATTERN_UNITS) this.ownCore = new Core(length);
    const core = this.ownCore ?? borrowCore(length);
    core.load(this);
    return core;
  }
}
