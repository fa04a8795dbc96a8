// Copies units into a buffer, by the fastest lossless way that the host has.

/** @typedef {string | Uint8Array | Uint16Array} Units */
/** @typedef {(text: string, address: number, bytes: number) => number} StringWriter */

const hostBuffer = /** @type {any} */ (globalThis).Buffer;

/** Deno and browser polyfills have a `Buffer` too, but one that is written in JavaScript. */
export const copiesStringsNatively = `${hostBuffer?.prototype?.ucs2Write}`.includes(
  '[native code]',
);

// Up to here a loop beats the fixed cost of a native copy.
const LOOPED_UNITS = 32;

const { charCodeAt } = String.prototype;

export class Views {
  /** @param {ArrayBuffer} buffer a whole number of words */
  constructor(buffer) {
    this.bytes = new Uint8Array(buffer);
    this.pairs = new Uint16Array(buffer);
    this.words = new Int32Array(buffer);
    /** @type {{ latin1Write: StringWriter, ucs2Write: StringWriter } | undefined} */
    this.native = copiesStringsNatively ? hostBuffer.from(buffer) : undefined;
  }

  /**
   * Writes text[from, to) at a byte address. With a `width` of 1, every unit must fit a byte.
   * @type {(text: Units, from: number, to: number, address: number, width: number) => void}
   */
  put(text, from, to, address, width) {
    if (typeof text !== 'string') {
      if (width === 1) copyArray(text, from, to, this.bytes, address);
      else copyArray(text, from, to, this.pairs, address >> 1);
    } else if (width === 1) {
      this.native?.latin1Write(text.substring(from, to), address, to - from);
    } else if (this.native && to - from > LOOPED_UNITS) {
      this.native.ucs2Write(text.substring(from, to), address, 2 * (to - from));
    } else {
      copyString(text, from, to, this.pairs, address >> 1);
    }
  }
}

/**
 * `call` spares a method lookup for each unit, which is slow once many kinds of string have passed.
 * @type {(text: string, from: number, to: number, target: Uint16Array, at: number) => void}
 */
function copyString(text, from, to, target, at) {
  for (let i = from; i < to; i++) target[at++] = charCodeAt.call(text, i);
}

/**
 * @type {<Source extends Uint8Array | Uint16Array>(text: Source, from: number, to: number,
 *   target: Uint8Array | Uint16Array, at: number) => void}
 */
function copyArray(text, from, to, target, at) {
  if (to - from > LOOPED_UNITS) target.set(text.subarray(from, to), at);
  else for (let i = from; i < to; i++) target[at++] = text[i];
}

/**
 * A copy that, unlike a slice, keeps nothing else alive.
 * @param {string} text
 */
export function unitsOfString(text) {
  const units = new Uint16Array(text.length);
  if (copiesStringsNatively && text.length > LOOPED_UNITS) {
    hostBuffer.from(units.buffer).ucs2Write(text, 0, units.byteLength);
  } else {
    copyString(text, 0, text.length, units, 0);
  }
  return units;
}

// Hosts limit how many arguments a call may have.
const UNITS_A_CALL = 8192;

/** @param {Uint8Array | Uint16Array} units */
export function stringOfUnits(units) {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    text += String.fromCharCode.apply(
      null,
      /** @type {any} */ (units.subarray(at, at + UNITS_A_CALL)),
    );
  }
  return text;
}
