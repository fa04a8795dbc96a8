// Cuts a stream at its matches, losing nothing.
import { stringOrBytes } from './arguments.js';

/** @typedef {import('./api.js').Piece} Piece */

/** A queue of units, copied so that it keeps no chunk alive. Each costs O(1), amortised. */
class Held {
  #units = new Uint16Array(16);
  #from = 0;
  #to = 0;

  get length() {
    return this.#to - this.#from;
  }

  /** @type {(chunk: string | Uint8Array, from: number, to: number) => void} */
  add(chunk, from, to) {
    if (this.#to + to - from > this.#units.length) {
      const kept = this.take(this.length);
      this.#units = new Uint16Array(2 * (kept.length + to - from) + 16);
      this.#units.set(kept);
      this.#from = 0;
      this.#to = kept.length;
    }
    for (let i = from; i < to; i++) {
      this.#units[this.#to++] = typeof chunk === 'string' ? chunk.charCodeAt(i) : chunk[i];
    }
  }

  /** @param {number} count */
  take(count) {
    this.#from += count;
    return this.#units.subarray(this.#from - count, this.#from);
  }
}

// Hosts limit how many arguments a call may have.
const UNITS_A_CALL = 8192;

/**
 * @param {Uint16Array} units
 * @param {boolean} inBytes
 */
function toData(units, inBytes) {
  if (inBytes) return new Uint8Array(units);
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + UNITS_A_CALL));
  }
  return text;
}

/** Between pushes it holds exactly the units that the stream has matched so far. */
export class Splitter {
  #stream;
  #held = new Held();
  #hasEnded = false;

  /** @param {import('./stream.js').Stream} stream one whose matches do not overlap */
  constructor(stream) {
    this.#stream = stream;
  }

  /**
   * @param {unknown} value
   * @returns {Piece[]}
   */
  push(value) {
    if (this.#hasEnded) throw new TypeError('push() after end(): make a new splitter');
    const chunk = stringOrBytes(value, 'chunk');
    const [stream, held] = [this.#stream, this.#held];
    const base = stream.position;
    const offsets = stream.push(chunk);
    const patternUnits = stream.needle?.length ?? 0;
    const length = stream.position - base;
    const undecided = length - stream.matched;

    // Positions count from the chunk's start, so what is held lies below zero. It can only be
    // data before the first match, part of that match, or still undecided.
    const firstStop = offsets.length > 0 ? offsets[0] - base : undecided;
    const released = held.length + Math.min(firstStop, 0);
    const cut = cutter(chunk);
    /** @type {Piece[]} */
    let pieces = [];
    if (released > 0) pieces.push(toData(held.take(released), stream.inBytes));
    if (offsets.length > 0) held.take(held.length);
    if (firstStop > 0) pieces.push(cut(0, firstStop));
    // Strings join without a copy, which keeps a surrogate pair in one piece.
    if (pieces.length === 2 && !stream.inBytes) pieces = [`${pieces[0]}${pieces[1]}`];

    let count = pieces.length;
    if (offsets.length > 0) pieces.length += 2 * offsets.length;
    for (let k = 0; k < offsets.length; k++) {
      pieces[count++] = offsets[k];
      const from = offsets[k] - base + patternUnits;
      const to = k + 1 < offsets.length ? offsets[k + 1] - base : undecided;
      if (from < to) pieces[count++] = cut(from, to);
    }
    if (count < pieces.length) pieces.length = count;
    held.add(chunk, Math.max(undecided, 0), length);
    return pieces;
  }

  /** @returns {Piece[]} */
  end() {
    this.#hasEnded = true;
    const held = this.#held;
    return held.length > 0 ? [toData(held.take(held.length), this.#stream.inBytes)] : [];
  }
}

/**
 * @param {string | Uint8Array} chunk
 * @returns {(from: number, to: number) => string | Uint8Array}
 */
function cutter(chunk) {
  if (typeof chunk === 'string') return (from, to) => chunk.substring(from, to);
  const { buffer, byteOffset } = chunk; // `subarray` takes twice as long
  return (from, to) => new Uint8Array(buffer, byteOffset + from, to - from);
}
