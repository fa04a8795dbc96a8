// The C reads only its own memory. So a text goes there, a window at a time.
import { partOf } from '../input/units.js';
import { putAscii } from './ascii.js'; // shortcut
import { copierFor } from './builtins.js'; // shortcut
import { isNarrow } from './narrow.js'; // shortcut

/** @typedef {import('../input/text.js').Units} Units */

export const WINDOW = 1 << 16; // its address: the page before it is the C stack
export const WINDOW_BYTES = 1 << 17;
export const FIRST_WINDOW_UNITS = 512;

/**
 * How many bytes each unit takes in the window.
 * @type {(text: Units, start: number, end: number, limit: number) => number}
 */
export function widthOf(text, start, end, limit) {
  if (typeof text !== 'string') return text.BYTES_PER_ELEMENT;
  if (end - start > LOOPED_UNITS && NativeBuffer && isNarrow(text, start, end, limit)) return 1; // shortcut
  return 2;
}

/**
 * Where the window at `from` ends. Under a limit, windows start small and double, so that a search
 * costs the distance to its last match. Full ones keep in step with the text's pages: on AMD Zen 3,
 * a copy to an address just above its source's, counted within a page, is 17 times slower.
 * @type {(start: number, from: number, end: number, width: number, limit: number) => number}
 */
export const windowEnd = (start, from, end, width, limit) =>
  end - from <= FIRST_WINDOW_UNITS ? end : Math.min(cutOf(start, from, end, width, limit), end);

/** @type {typeof windowEnd} */
function cutOf(start, from, end, width, limit) {
  const full = WINDOW_BYTES >> (width - 1);
  const wanted = limit < end - start ? from - start + FIRST_WINDOW_UNITS : full;
  return wanted < full ? from + wanted : from + full - (from & (full - 1));
}

// Node and Bun copy strings natively. Deno's `Buffer` is written in JavaScript, as polyfills are, and
// is slower than a loop.
const { process } = /** @type {any} */ (globalThis);
const NativeBuffer =
  process?.versions?.node && !process.versions.deno
    ? process.getBuiltinModule?.('node:buffer')?.Buffer
    : undefined;
export const copiesStringsNatively = NativeBuffer !== undefined;

// Up to here a loop beats the fixed cost of a native copy.
const LOOPED_UNITS = 44;

/** @typedef {ReturnType<typeof memoryOf>} Memory */

/**
 * A buffer, and the ways to copy text[from, to) into it. They are closures, in which V8 takes the
 * views for constants.
 * @param {ArrayBuffer} buffer
 * @param {WebAssembly.Memory} [wasm] whose buffer it is, if any
 */
export function memoryOf(buffer, wasm) {
  const bytes = new Uint8Array(buffer);
  const pairs = new Uint16Array(buffer);
  const native = NativeBuffer?.from(buffer);
  const putByBuiltins = wasm && copierFor(wasm, native); // shortcut

  /** @type {(text: Units, from: number, to: number, width: number) => number} the width used */
  function fillWindow(text, from, to, width) {
    if (typeof text !== 'string') {
      if (width === 1) putBytes(text, from, to, WINDOW);
      else putUnits(text, from, to, WINDOW);
    } else if (width === 1) {
      native.write(partOf(text, from, to), WINDOW, 'latin1');
    } else {
      if (putByBuiltins?.(text, from, to, WINDOW)) return 2; // shortcut
      if (!NativeBuffer && putAscii(text, from, to, bytes, WINDOW)) return 1; // shortcut
      putString(text, from, to, WINDOW);
    }
    return width;
  }

  /** @type {(text: Units, from: number, to: number, address: number) => void} as 16-bit units */
  function putUnits(text, from, to, address) {
    if (typeof text === 'string') putString(text, from, to, address);
    else if (to - from > LOOPED_UNITS) pairs.set(text.subarray(from, to), address >> 1);
    else for (let i = from, at = address >> 1; i < to; i++) pairs[at++] = text[i];
  }

  /** @type {(text: string, from: number, to: number, address: number) => void} */
  function putString(text, from, to, address) {
    if (to - from > LOOPED_UNITS && NativeBuffer) {
      native.write(partOf(text, from, to), address, 'utf16le');
    } else {
      for (let i = from, at = address / 2; i < to; i++) pairs[at++] = text.charCodeAt(i);
    }
  }

  /**
   * It has a loop of its own, because V8 is quicker where it sees only one kind of array.
   * @type {(text: Uint8Array | Uint16Array, from: number, to: number, at: number) => void}
   */
  function putBytes(text, from, to, at) {
    if (to - from > LOOPED_UNITS) bytes.set(text.subarray(from, to), at);
    else for (let i = from; i < to; i++) bytes[at++] = text[i];
  }

  return { wasm, bytes, pairs, fillWindow, putUnits };
}

/**
 * A copy that, unlike a slice, keeps no longer string alive.
 * @param {string} text
 */
export function unitsOfString(text) {
  const pairs = new Uint16Array(text.length);
  if (text.length > LOOPED_UNITS) memoryOf(pairs.buffer).putUnits(text, 0, text.length, 0);
  else for (let i = 0; i < text.length; i++) pairs[i] = text.charCodeAt(i);
  return pairs;
}
