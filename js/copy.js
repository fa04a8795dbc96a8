// Moves units into a buffer by the fastest lossless way the host has.

/** @typedef {string | Uint8Array | Uint16Array} Units */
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
 * @param {Units} text
 * @param {number} from
 * @param {number} to
 * @param {Views} views
 * @param {number} address
 * @param {number} width
 */
export function copyUnits(text, from, to, views, address, width) {
  const { bytes, pairs, native } = views;
  const isShort = to - from <= LOOPED_UNITS;
  if (typeof text !== 'string') {
    if (!isShort) (width === 1 ? bytes : pairs).set(text.subarray(from, to), address / width);
    else if (width === 1) for (let i = from; i < to; i++) bytes[address++] = text[i];
    else for (let i = from, k = address >> 1; i < to; i++) pairs[k++] = text[i];
  } else if (native && !isShort) {
    if (width === 1) native.latin1Write(text.substring(from, to), address, to - from);
    else native.ucs2Write(text.substring(from, to), address, 2 * (to - from));
  } else if (width === 1) {
    for (let i = from; i < to; i++) bytes[address++] = charCodeAt.call(text, i);
  } else {
    // `call` spares a method lookup for each unit, which is slow once many kinds of string pass.
    for (let i = from, k = address >> 1; i < to; i++) pairs[k++] = charCodeAt.call(text, i);
  }
}

/** @param {string} text */
export function fitsBytes(text) {
  if (!/[\u0100-\uffff]/.test(text)) return true;
  /^/.test(''); // the host keeps the last string that matched alive
  return false;
}

// The sample takes up to 1.5 µs, which a narrow copy of this much text wins back.
const NARROWED_FROM_UNITS = 1 << 15;
const SAMPLE_UNITS = 1024;

/**
 * How many bytes a unit to give this text in the window. A string is searched twice as fast at
 * one, but `fitsBytes` is instant only on strings that the host already stores that way, and
 * otherwise ten times slower than the search. Nothing but timing it on a sample tells which; a
 * wrong guess costs time, never a result.
 * @param {Units} text
 */
export function widthFor(text) {
  if (typeof text !== 'string') return text.BYTES_PER_ELEMENT;
  if (!NativeBuffer || text.length < NARROWED_FROM_UNITS) return 2;
  const [tiny, sample] = [text.substring(0, 16), text.substring(0, SAMPLE_UNITS)];
  if (!fitsBytes(tiny)) return 2;
  const start = performance.now();
  fitsBytes(tiny);
  const middle = performance.now();
  const isInstant = fitsBytes(sample) && performance.now() - middle < 3 * (middle - start);
  return isInstant && fitsBytes(text) ? 1 : 2;
}
