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
    const carried = released > 0 ? toData(held.take(released), stream.inBytes) : undefined;
    if (offsets.length > 0) held.take(held.length);

    const pieces = cutUp(chunk, undecided, offsets, base, patternUnits);
    // Strings join without a copy, which keeps a surrogate pair in one piece.
    if (carried && typeof pieces[0] === 'string') pieces[0] = carried + pieces[0];
    else if (carried) pieces.unshift(carried);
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
 * The matches, and the chunk's data around them up to `end`.
 * @param {string | Uint8Array} chunk
 * @param {number} end
 * @param {number[]} offsets
 * @param {number} base the chunk's own offset
 * @param {number} patternUnits
 */
function cutUp(chunk, end, offsets, base, patternUnits) {
  // A view made from these takes half the time of `subarray`.
  const { buffer, byteOffset } = /** @type {Uint8Array} */ (chunk);
  /** @type {Piece[]} */
  const pieces = new Array(2 * offsets.length + 1);
  let count = 0;
  for (let k = 0, from = 0; k <= offsets.length; k++) {
    const to = k < offsets.length ? offsets[k] - base : end;
    if (from < to) {
      pieces[count++] =
        typeof chunk === 'string'
          ? chunk.substring(from, to)
          : new Uint8Array(buffer, byteOffset + from, to - from);
    }
    if (k < offsets.length) pieces[count++] = offsets[k];
    from = to + patternUnits;
  }
  if (count < pieces.length) pieces.length = count;
  return pieces;
}
