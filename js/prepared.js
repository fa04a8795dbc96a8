import { wrongType } from './arguments.js';
import { copyUnits, fitsBytes, viewsOf } from './copy.js';
import { Core } from './core.js';

// A long text lives in a core of its own and is searched in place, which saves a quarter of the
// time. Below this size the core would outweigh the text.
const OWN_CORE_FROM_BYTES = 1 << 18;
const OWN_CORE_PATTERN_UNITS = 1024;
// Chromium allows a page about a hundred wasm memories, and other code needs some too.
let coresLeft = 16;
const collected = globalThis.FinalizationRegistry && new FinalizationRegistry(() => coresLeft++);

/** @param {number} bytes */
function coreToHold(bytes) {
  if (bytes < OWN_CORE_FROM_BYTES || coresLeft === 0 || !collected) return undefined;
  const core = new Core(OWN_CORE_PATTERN_UNITS, bytes);
  coresLeft--;
  collected.register(core, undefined);
  return core;
}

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
    const core = coreToHold(bytes);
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
