import { wrongType } from './arguments.js';
import { copyUnits, fitsBytes, viewsOf } from './copy.js';
import { keptCore, keptCores } from './needle.js';

// A long text lives in a core of its own and is searched in place, which saves a quarter of the
// time. Below this size the core would outweigh the text.
const OWN_CORE_FROM_BYTES = 1 << 18;
const OWN_CORE_PATTERN_UNITS = 1024;
// Texts leave most of the kept cores to long patterns, which have no other way to be fast.
const OWN_CORE_WHILE_FEWER_THAN = 16;

/** A string, and its units in the form that the core reads. */
export class PreparedText {
  #string;
  #units;
  #core;

  /** @param {string} text */
  constructor(text) {
    if (typeof text !== 'string') throw wrongType('text', 'a string', text);
    const width = fitsBytes(text) ? 1 : 2;
    const bytes = text.length * width;
    const hasOwnCore = bytes >= OWN_CORE_FROM_BYTES && keptCores < OWN_CORE_WHILE_FEWER_THAN;
    const core = hasOwnCore ? keptCore(OWN_CORE_PATTERN_UNITS, bytes) : undefined;
    const views = core?.views ?? viewsOf(new ArrayBuffer(bytes + (bytes % 2)));
    const address = core?.textAddress ?? 0;
    copyUnits(text, 0, text.length, views, address, width);
    this.#string = text;
    this.#units = (width === 1 ? views.bytes : views.pairs).subarray(address / width);
    this.#core = core;
  }

  /** @returns {'PreparedText'} */
  get [Symbol.toStringTag]() {
    return 'PreparedText';
  }

  get length() {
    return this.#string.length;
  }

  /** @param {PreparedText} text */
  static stringOf(text) {
    return text.#string;
  }

  /** @param {PreparedText} text */
  static unitsOf(text) {
    return text.#units;
  }

  /** @param {PreparedText} text */
  static coreOf(text) {
    return text.#core;
  }
}

/** @type {typeof import('./api.js').prepare} */
export function prepare(text) {
  return new PreparedText(text);
}
