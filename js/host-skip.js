// Text that the core need not see need not be copied. Where no partial match is open, the host's
// `indexOf` jumps to the next place that holds the first units of the pattern. It finds no match
// itself, and since those units are few it stays linear.
import { NativeBuffer } from './copy.js';
import { engine } from './engine.js';

// What one jump costs, in units that could have been copied and searched instead. Where that is
// fast, only a search for one unit (the host's `memchr`) is faster.
const FAST_COPY = { jumpCost: 1024, headUnits: 1 };
// Firefox looks for 11 units or more by a method whose worst case is slower than the copy.
const SLOW_COPY = { jumpCost: 32, headUnits: 10 };
// In jumps: how much of a lead long ones may build up, and the first pause after short ones.
const MOST_CREDIT = 32;
const FIRST_PAUSE = 32;

export class HostSkip {
  /**
   * A skip for this text, where the host has a search that is worth trying.
   * @param {import('./core.js').Needle} needle
   * @param {string | Uint8Array} text
   * @param {boolean} isPrepared
   */
  static over(needle, text, isPrepared) {
    const isString = typeof text === 'string';
    const isSlow = isString && (engine === 'js' || !(NativeBuffer || isPrepared));
    const costs = isSlow ? SLOW_COPY : FAST_COPY;
    if (text.length < 8 * costs.jumpCost || needle.ignoreCase) return undefined;
    return isString || NativeBuffer ? new HostSkip(needle.units, text, costs) : undefined;
  }

  /**
   * @param {string | Uint8Array} pattern a string wherever the text is one
   * @param {string | Uint8Array} text
   * @param {typeof FAST_COPY} costs
   */
  constructor(pattern, text, { jumpCost, headUnits }) {
    this.text = text;
    this.patternUnits = pattern.length;
    this.head = typeof pattern === 'string' ? pattern.substring(0, headUnits) : '';
    this.firstByte = typeof pattern === 'string' ? pattern.charCodeAt(0) : pattern[0];
    this.jumpCost = jumpCost;
    this.credit = 2 * jumpCost;
    this.pause = FIRST_PAUSE * jumpCost;
    /** The core must see the text up to here. It goes first: repetitive text then never jumps. */
    this.until = 16;
    this.piece = 0;
  }

  /**
   * The first place from `at` on that the core must see. Moves `until` past it.
   * @param {number} at
   * @param {boolean} isMatchOpen
   */
  advance(at, isMatchOpen) {
    if (at < this.until) return at;
    if (isMatchOpen) {
      this.piece = 2 * this.piece + 4;
      this.credit -= this.piece;
      this.until = at + this.piece;
      return at;
    }
    const { text, head, jumpCost } = this;
    const next =
      typeof text === 'string'
        ? text.indexOf(head, at)
        : /** @type {number} */ (NativeBuffer?.prototype.indexOf.call(text, this.firstByte, at));
    if (next < 0) {
      // The last units may still begin a match that ends in the text to come.
      this.until = text.length;
      return Math.max(at, text.length - Math.max(head.length, 1));
    }
    this.piece = 0;
    this.until = next + this.patternUnits;
    this.credit = Math.min(this.credit + next - at - jumpCost, MOST_CREDIT * jumpCost);
    if (this.credit < 0) {
      this.until += this.pause;
      this.pause *= 2;
      this.credit = 2 * jumpCost;
    }
    return next;
  }
}
