// The C reads only its own memory. So a text goes there, a window at a time.
import { putNarrow } from './narrow.js'; // shortcut

/** @typedef {import('../input/text.js').Units} Units */

export const WINDOW = 1 << 16; // its address: the page before it is the C stack
export const WINDOW_BYTES = 1 << 17;
export const FIRST_WINDOW_UNITS = 512;

/**
 * Where the window at `from` ends. Under a limit, windows start small and double, so that a search
 * costs the distance to its last match. Full ones keep in step with the text's pages: on AMD Zen 3,
 * a copy to an address just above its source's, counted within a page, is 17 times slower.
 * @type {(text: Units, start: number, from: number, end: number, limit: number) => number}
 */
export const windowEnd = (text, start, from, end, limit) =>
  end - from <= FIRST_WINDOW_UNITS ? end : cutOf(text, start, from, end, limit);

/** @type {typeof windowEnd} */
function cutOf(text, start, from, end, limit) {
  const full = WINDOW_BYTES / widthOf(text);
  const wanted = limit < end - start ? from - start + FIRST_WINDOW_UNITS : full;
  return Math.min(wanted < full ? from + wanted : from + full - (from & (full - 1)), end);
}

/** @type {(text: Units) => number} in bytes, of each unit */
const widthOf = (text) => (typeof text === 'string' ? 2 : text.BYTES_PER_ELEMENT);

/** @type {(memory: Memory, text: Units, from: number, to: number) => number} the units' width there */
export function fillWindow(memory, text, from, to) {
  if (putNarrow(memory, text, from, to, WINDOW)) return 1; // shortcut
  if (typeof text === 'string') putString(memory, text, from, to, WINDOW);
  else if (text.BYTES_PER_ELEMENT === 2) copyArray(text, from, to, memory.pairs, WINDOW / 2);
  else copyArray(text, from, to, memory.bytes, WINDOW);
  return widthOf(text);
}

// Node and Bun copy strings natively. Deno's `Buffer` is written in JavaScript, as polyfills are, and
// is slower than a loop.
const { process } = /** @type {any} */ (globalThis);
const NativeBuffer =
  process?.versions?.node && !process.versions.deno
    ? process.getBuiltinModule?.('node:buffer')?.Buffer
    : undefined;
export const copiesStringsNatively = NativeBuffer !== undefined;

/**
 * @typedef {object} Memory views of one buffer
 * @property {Uint8Array} bytes
 * @property {Uint16Array} pairs
 * @property {{ write(text: string, at: number, encoding: string): number }} [native]
 */

/** @type {(buffer: ArrayBuffer) => Memory} */
export const viewsOf = (buffer) => ({
  bytes: new Uint8Array(buffer),
  pairs: new Uint16Array(buffer),
  native: NativeBuffer?.from(buffer),
});

// Up to here a loop beats the fixed cost of a native copy.
const LOOPED_UNITS = 32;

/**
 * Writes text[from, to) at a byte address, as 16-bit units.
 * @type {(memory: Memory, text: Units, from: number, to: number, address: number) => void}
 */
export function putUnits(memory, text, from, to, address) {
  if (typeof text === 'string') putString(memory, text, from, to, address);
  else copyArray(text, from, to, memory.pairs, address >> 1);
}

/** @type {(memory: Memory, text: string, from: number, to: number, address: number) => void} */
function putString({ pairs, native }, text, from, to, address) {
  if (native && to - from > LOOPED_UNITS) {
    native.write(to - from < text.length ? text.substring(from, to) : text, address, 'utf16le');
  } else {
    // `call` spares a method lookup for each unit, which is slow once many kinds of string have passed.
    const { charCodeAt } = String.prototype;
    const shift = (address >> 1) - from;
    for (let i = from; i < to; i++) pairs[(shift + i) | 0] = charCodeAt.call(text, i);
  }
}

/**
 * @type {(text: Uint8Array | Uint16Array, from: number, to: number,
 *   target: Uint8Array | Uint16Array, at: number) => void}
 */
function copyArray(text, from, to, target, at) {
  if (to - from > LOOPED_UNITS) target.set(text.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at++] = text[i];
}

/**
 * A copy that, unlike a slice, keeps no longer string alive.
 * @param {string} text
 */
export function unitsOfString(text) {
  const pairs = new Uint16Array(text.length);
  const native = text.length > LOOPED_UNITS ? NativeBuffer?.from(pairs.buffer) : undefined;
  putUnits(/** @type {Memory} */ ({ pairs, native }), text, 0, text.length, 0);
  return pairs;
}
