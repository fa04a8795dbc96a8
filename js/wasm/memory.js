// A block of memory, and the one place where text is copied into it.
import { partOf } from '../input/units.js';
import { asciiCopier } from './copy/ascii.js'; // shortcut
import { builtinsCopier } from './copy/builtins.js'; // shortcut
import { nativeCopier } from './copy/native.js'; // shortcut

/** @typedef {import('../input/units.js').Units} Units */

/**
 * A runtime's faster way to copy a string.
 * @typedef {object} Copier
 * @property {number} shortest below this many units the loop is faster
 * @property {(text: string, from: number, to: number, address: number, mayNarrow: boolean) => number} copy
 *   writes text[from, to) and returns the width that it used, or 0 to leave it to the loop
 */

// Up to here a loop beats the fixed cost of `set`.
const FEW_BYTES = 16;

/** Views of a buffer, and the ways to write text into it. */
export class Memory {
  /** @type {Copier | undefined} */
  #copier;

  /**
   * @param {ArrayBuffer} buffer
   * @param {WebAssembly.Memory} [wasm] whose buffer it is, if any
   */
  constructor(buffer, wasm) {
    this.wasm = wasm;
    this.uint8 = new Uint8Array(buffer);
    this.uint16 = new Uint16Array(buffer);
    // The first that this runtime has is the one that it uses.
    this.#copier ??= nativeCopier(buffer); // shortcut
    this.#copier ??= builtinsCopier(wasm); // shortcut
    this.#copier ??= asciiCopier(this.uint8); // shortcut
  }

  /**
   * Writes text[from, to) at whichever width is quickest.
   * @param {Units} text
   * @param {number} from
   * @param {number} to
   * @param {number} address
   * @param {number} lastWidth that of the part before: a string that was wide there is taken to stay so
   * @returns {number} the width: how many bytes each unit took
   */
  putText(text, from, to, address, lastWidth) {
    if (typeof text === 'string') return this.#putString(text, from, to, address, lastWidth === 1);
    if (text instanceof Uint16Array) {
      this.putUnits(text, from, to, address);
      return 2;
    }
    const { uint8 } = this;
    if (to - from > FEW_BYTES) uint8.set(partOf(text, from, to), address);
    else for (let i = from, at = address; i < to; i++) uint8[at++] = text[i];
    return 1;
  }

  /**
   * Writes text[from, to) as 16-bit units.
   * @param {Units} text
   * @param {number} from
   * @param {number} to
   * @param {number} address
   */
  putUnits(text, from, to, address) {
    if (typeof text === 'string') this.#putString(text, from, to, address, false);
    else this.uint16.set(partOf(text, from, to), address >> 1);
  }

  /** @type {Copier['copy']} */
  #putString(text, from, to, address, mayNarrow) {
    if (this.#copier && to - from >= this.#copier.shortest) {
      const width = this.#copier.copy(text, from, to, address, mayNarrow);
      if (width > 0) return width;
    }
    const { uint16 } = this;
    for (let i = from, at = address >> 1; i < to; i++) uint16[at++] = text.charCodeAt(i);
    return 2;
  }
}
