// A block of memory, and the one place where text is copied into it.
import { isWide, partOf, putBytes } from '../input/units.js';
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

/**
 * Makes the views of a buffer, and the functions that write text into it.
 * @param {ArrayBuffer} buffer
 * @param {WebAssembly.Memory} [wasm] whose buffer it is, if any
 */
export function memoryOf(buffer, wasm) {
  const uint8 = new Uint8Array(buffer);
  const uint16 = new Uint16Array(buffer);
  /** @type {Copier | undefined} the first that this runtime has is the one that it uses */
  let copier;
  copier ??= nativeCopier(buffer); // shortcut
  copier ??= builtinsCopier(wasm); // shortcut
  copier ??= asciiCopier(uint8); // shortcut

  /**
   * Writes text[from, to) at whichever width is quickest.
   * @param {Units} text
   * @param {number} from
   * @param {number} to
   * @param {number} address
   * @param {number} lastWidth that of the part before: a string that was wide there is taken to stay so
   * @returns {number} the width: how many bytes each unit took
   */
  function putText(text, from, to, address, lastWidth) {
    if (typeof text !== 'string') return putArray(text, from, to, address);
    if (copier && to - from >= copier.shortest) {
      const width = copier.copy(text, from, to, address, lastWidth === 1);
      if (width > 0) return width;
    }
    for (let i = from, at = address >> 1; i < to; i++) uint16[at++] = text.charCodeAt(i);
    return 2;
  }

  /** @type {(units: Uint8Array | Uint16Array, from: number, to: number, address: number) => number} */
  function putArray(units, from, to, address) {
    if (isWide(units)) putUnits(units, from, to, address);
    else putBytes(/** @type {Uint8Array} */ (units), from, to, uint8, address);
    return units.BYTES_PER_ELEMENT;
  }

  /**
   * Writes text[from, to) as 16-bit units.
   * @param {Units} text
   * @param {number} from
   * @param {number} to
   * @param {number} address
   */
  function putUnits(text, from, to, address) {
    if (typeof text === 'string') putText(text, from, to, address, 2);
    else uint16.set(partOf(text, from, to), address >> 1);
  }

  return { uint8, uint16, putText, putUnits };
}
