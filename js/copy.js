// Moves units into a buffer by the fastest lossless way the host has.

/** @typedef {Uint8Array | Uint16Array} UnitArray */
/** @typedef {string | UnitArray} Units */
/** @typedef {(text: string, address: number, bytes: number) => number} StringWriter */
/** @typedef {{ latin1Write: StringWriter, ucs2Write: StringWriter }} NativeView */
/** @typedef {{ bytes: Uint8Array, pairs: Uint16Array, native: NativeView | undefined }} Views */

const hostBuffer = /** @type {any} */ (globalThis).Buffer;

/**
 * Node's `Buffer`, where the host has it. Browser polyfills lack these writers, and are slow.
 * @type {{ from(buffer: ArrayBuffer): NativeView, prototype: Uint8Array } | undefined}
 */
export const NativeBuffer =
  hostBuffer?.prototype?.latin1Write && hostBuffer.prototype.ucs2Write ? hostBuffer : undefined;

// Up to here a loop beats the fixed cost of a native copy.
const LOOPED_UNITS = 32;

/**
 * @param {ArrayBuffer} buffer of an even length
 * @returns {Views}
 */
export function viewsOf(buffer) {
  const native = NativeBuffer?.from(buffer);
  return { bytes: new Uint8Array(buffer), pairs: new Uint16Array(buffer), native };
}

/**
 * @param {string | Uint8Array} text
 * @param {number} from
 * @param {number} to
 * @returns {string | Uint8Array} the range, without copying it
 */
export function viewOfRange(text, from, to) {
  return typeof text === 'string' ? text.substring(from, to) : text.subarray(from, to);
}

const { charCodeAt } = String.prototype;

/**
 * Writes text[from, to) at a byte address. With a `width` of 1, every unit must fit a byte.
 * @type {(text: Units, from: number, to: number, views: Views, address: number,
 *   width: number) => void}
 */
export function copyUnits(text, from, to, views, address, width) {
  if (typeof text === 'string') {
    if (views.native && to - from > LOOPED_UNITS) {
      writeString(text.substring(from, to), views.native, address, width);
    } else if (width === 1) loopNarrow(text, from, to, views.bytes, address);
    else loopWide(text, from, to, views.pairs, address >> 1);
  } else if (width === 1) copyArray(text, from, to, views.bytes, address);
  else copyArray(text, from, to, views.pairs, address >> 1);
}

/** @type {(text: string, view: NativeView, address: number, width: number) => void} */
function writeString(text, view, address, width) {
  if (width === 1) view.latin1Write(text, address, text.length);
  else view.ucs2Write(text, address, 2 * text.length);
}

// Two loops, because Firefox runs one that meets both kinds of array at half the speed. `call`
// spares a method lookup for each unit, which is slow once many kinds of string have passed.

/** @type {(text: string, from: number, to: number, bytes: Uint8Array, at: number) => void} */
function loopNarrow(text, from, to, bytes, at) {
  for (let i = from; i < to; i++) bytes[at++] = charCodeAt.call(text, i);
}

/** @type {(text: string, from: number, to: number, pairs: Uint16Array, at: number) => void} */
function loopWide(text, from, to, pairs, at) {
  for (let i = from; i < to; i++) pairs[at++] = charCodeAt.call(text, i);
}

/** @type {(text: UnitArray, from: number, to: number, target: UnitArray, at: number) => void} */
function copyArray(text, from, to, target, at) {
  if (to - from > LOOPED_UNITS) target.set(text.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at++] = text[i];
}

const encoder = globalThis.TextEncoder && new TextEncoder();
// Shorter text does not repay the half microsecond that each `encodeInto` costs.
export const ENCODED_FROM_UNITS = 2048;

/**
 * Without `Buffer`, the UTF-8 encoder copies ASCII three to five times as fast as a loop. It is
 * slower than the loop on other text, so a sample goes first.
 * @type {(text: string, from: number, to: number, bytes: Uint8Array, address: number) => boolean}
 */
export function copyIfAscii(text, from, to, bytes, address) {
  return [ENCODED_FROM_UNITS / 8, to - from].every((length) => {
    const room = bytes.subarray(address, address + length);
    return encoder?.encodeInto(text.substring(from, from + length), room).read === length;
  });
}

/** @param {string} text */
export function fitsBytes(text) {
  if (!/[\u0100-\uffff]/.test(text)) return true;
  /^/.test(''); // the host keeps the last string that matched alive
  return false;
}

// The sample takes up to 1.5 µs, which a narrow copy of this much text wins back.
export const NARROWED_FROM_UNITS = 1 << 14;
const SAMPLE_UNITS = 1024;

/**
 * How many bytes a unit to give this text in the window. A string is searched twice as fast at
 * one, but `fitsBytes` is instant only on strings that the host already stores that way, and
 * otherwise ten times slower than the search. Nothing but timing it on a sample tells which; a
 * wrong guess costs time, never a result.
 * @param {Units} text
 * @param {number} copiedUnits how much of it is about to be copied
 */
export function widthFor(text, copiedUnits) {
  if (typeof text !== 'string') return text.BYTES_PER_ELEMENT;
  if (!NativeBuffer || copiedUnits < NARROWED_FROM_UNITS) return 2;
  const [tiny, sample] = [text.substring(0, 16), text.substring(0, SAMPLE_UNITS)];
  if (!fitsBytes(tiny)) return 2;
  const start = performance.now();
  fitsBytes(tiny);
  const middle = performance.now();
  const isInstant = fitsBytes(sample) && performance.now() - middle < 3 * (middle - start);
  return isInstant && fitsBytes(text) ? 1 : 2;
}
