// Text that the core need not see need not be copied. The host's `indexOf` jumps to each place
// that holds the pattern's head, and only a pattern's length from there goes into the window. It
// finds no match itself, and since the head is short it stays linear.
import { NativeBuffer } from './copy.js';
import { WINDOW_BYTES } from './core.js';
import { engine } from './engine.js';

// `jumpCost` is how many units could be copied and searched in the time of one jump. Where that
// is fast, only a search for one unit (the host's `memchr`) is faster.
const BYTES = { jumpCost: 1536, headUnits: 1 };
const FAST_STRING = { jumpCost: 512, headUnits: 1 };
const SLOW_STRING = { jumpCost: 16, headUnits: 32 };
// In jumps: the lead that the skip starts with, the most that long jumps may build up, and how
// long it first pauses once short ones have used it up. Each try costs 1 to 2% on common letters.
const FIRST_CREDIT = 3;
const MOST_CREDIT = 32;
const FIRST_PAUSE = 128;
const LONGEST_PAUSE = 8192;

const indexOfByte = NativeBuffer?.prototype.indexOf;

const MAX_PIECES = 1024;
/** Where each piece begins in the window, and how much further on it begins in the text. */
const pieceStarts = new Int32Array(MAX_PIECES + 1);
const pieceShifts = new Int32Array(MAX_PIECES);

/**
 * Firefox seeks 11 units or more by Horspool's method, which may compare them all and then shift
 * only to the last one's previous occurrence. So a long head must not repeat that unit late.
 * @type {(pattern: string | Uint8Array, mostUnits: number) => string}
 */
function headOf(pattern, mostUnits) {
  if (typeof pattern !== 'string') return String.fromCharCode(pattern[0]);
  let length = Math.min(pattern.length, mostUnits);
  while (length > 10 && pattern.indexOf(pattern[length - 1], length >> 1) < length - 1) length--;
  return pattern.slice(0, length);
}

export class HostSkip {
  /**
   * A skip for this text, where the host has a search that is worth trying.
   * @param {import('./core.js').Needle} needle
   * @param {string | Uint8Array} text
   * @param {boolean} isPrepared
   */
  static over({ units, ignoreCase }, text, isPrepared) {
    const isString = typeof text === 'string';
    const isSlow = isString && (engine === 'js' || !(NativeBuffer || isPrepared));
    const costs = isSlow ? SLOW_STRING : isString ? FAST_STRING : BYTES;
    if (text.length < 16 * costs.jumpCost || ignoreCase) return undefined;
    return isString || NativeBuffer ? new HostSkip(units, costs) : undefined;
  }

  /**
   * @param {string | Uint8Array} pattern a string wherever the text is one
   * @param {typeof BYTES} costs
   */
  constructor(pattern, { jumpCost, headUnits }) {
    this.patternUnits = pattern.length;
    this.head = headOf(pattern, headUnits);
    // A piece may end in part of the head. A unit that is not in the head then keeps it from
    // joining the next piece in a false match.
    this.separator = 0;
    while (this.head.includes(String.fromCharCode(this.separator))) this.separator++;
    this.jumpCost = jumpCost;
    this.credit = FIRST_CREDIT * jumpCost;
    this.pause = FIRST_PAUSE * jumpCost;
    /** How many units the core must see before the next try. */
    this.resting = 0;
    /** Where the last piece ended. */
    this.end = 0;
  }

  /** @type {(text: string | Uint8Array, from: number) => number} */
  nextHead(text, from) {
    if (typeof text === 'string') return text.indexOf(this.head, from);
    return indexOfByte?.call(text, this.head.charCodeAt(0), from) ?? -1;
  }

  /**
   * Fills the window with the pieces of text that may hold a match, and returns how many units it
   * has written. No match may be open at `from`. The search goes on from `end`.
   * @param {import('./core.js').Core} core
   * @param {string | Uint8Array} text
   * @param {import('./copy.js').Units} units the same text, in the form to copy
   * @param {number} from
   * @param {number} length
   * @param {number} width
   */
  gather(core, text, units, from, length, width) {
    const { patternUnits, jumpCost } = this;
    const room = WINDOW_BYTES >> (width - 1);
    const headUnits = this.head.length;
    let { credit } = this;
    let filled = 0;
    let pieces = 0;
    let end = from;
    while (credit >= 0 && pieces < MAX_PIECES && filled + patternUnits < room && end < length) {
      let start = this.nextHead(text, from);
      // The last units may still begin a match that ends in the text to come.
      if (start < 0) start = Math.max(from, length - headUnits);
      if (start > end || pieces === 0) {
        if (headUnits > 1) core.putUnit(this.separator, filled++, width);
        pieceStarts[pieces] = filled;
        pieceShifts[pieces++] = start - filled;
        end = start;
      }
      const to = Math.min(start + patternUnits, length);
      core.put(units, end, to, filled, width);
      filled += to - end;
      credit = Math.min(credit + start - from - jumpCost - (to - end), MOST_CREDIT * jumpCost);
      end = to;
      from = start + 1;
    }
    pieceStarts[pieces] = room;
    this.end = end;
    this.credit = credit;
    if (credit < 0 || filled === 0) {
      this.resting = this.pause;
      this.pause = Math.min(4 * this.pause, LONGEST_PAUSE * jumpCost);
      this.credit = FIRST_CREDIT * jumpCost;
    }
    return filled;
  }

  /**
   * Turns offsets[from, to), which count in the gathered window, into offsets in the text.
   * @param {Int32Array} offsets
   * @param {number} from
   * @param {number} to
   */
  relocate(offsets, from, to) {
    for (let k = from, piece = 0; k < to; k++) {
      while (offsets[k] >= pieceStarts[piece + 1]) piece++;
      offsets[k] += pieceShifts[piece];
    }
  }
}
