// Text that the core need not see need not be copied. The host's `indexOf` jumps to each place
// that holds the pattern's head, and only a pattern's length from there goes into the window. It
// finds no match itself, and since the head is short it stays linear.
import { NativeBuffer, viewOfRange } from './copy.js';
import { engine } from './engine.js';

// Costs are in units that could be copied and searched in the same time: `jumpCost` for a call of
// `indexOf`, and `hopCost` for each first unit that it stops at by itself. Where copying is fast,
// the host wins only while it hops far, by `memchr`; V8 does that for heads of up to 6 units.
// `pause` is how long it first rests after failing: long enough that a try costs about 2%.
const BYTES = { jumpCost: 1536, hopCost: 256, headUnits: 6, pause: 1 << 18 };
const FAST_STRING = { jumpCost: 640, hopCost: 192, headUnits: 6, pause: 1 << 17 };
const SLOW_STRING = { jumpCost: 40, hopCost: 0, headUnits: 64, pause: 1 << 12 };
// In jumps: the lead that the skip starts with, and the most that long jumps may build up.
const FIRST_CREDIT = 4;
const MOST_CREDIT = 32;
// Hops cannot be seen from here, so a trial makes some. Text that passes it is trusted this far;
// at worst the search is then as slow as the host's own for that long.
const TRIAL_HOPS = 16;
const TRUSTED_UNITS = 1 << 20;
const LONGEST_PAUSE = 1 << 22;

// Enough to spread the cost of a call of the core, and less than a window.
const GATHERED_UNITS = 8192;
/** For each jump's place in the window, its place in the text. Matches start nowhere else. */
const places = new Int32Array(GATHERED_UNITS);

const indexOfBytes = /** @type {Function} */ (NativeBuffer?.prototype.indexOf);

/** @type {(text: string | Uint8Array, head: string, from: number) => number} */
function indexOf(text, head, from) {
  if (typeof text === 'string') return text.indexOf(head, from);
  return indexOfBytes.call(text, head.length > 1 ? head : head.charCodeAt(0), from, 'latin1');
}

/**
 * Firefox seeks 11 units or more by Horspool's method, which may compare them all and then shift
 * only to the last one's previous occurrence. So a long head must not repeat that unit late.
 * @type {(pattern: string | Uint8Array, mostUnits: number) => string}
 */
function headOf(pattern, mostUnits) {
  let length = Math.min(pattern.length, mostUnits);
  if (typeof pattern !== 'string') {
    let head = '';
    for (let i = 0; i < length; i++) head += String.fromCharCode(pattern[i]);
    return head;
  }
  while (length > 10 && pattern.indexOf(pattern[length - 1], length * 0.75) < length - 1) length--;
  return pattern.slice(0, length);
}

export class HostSkip {
  /** How many units the core must see before the next try. */
  resting = 0;
  /** Where the last piece ended. */
  end = 0;
  /** How many more units the host may search before the next trial. */
  trusted = 0;
  credit = 0;
  /**
   * A piece may end in part of the head. This unit, which is not in the head, then keeps it from
   * joining the next piece in a false match.
   */
  separator = 0;

  /**
   * A skip for this text, where the host has a search that is worth trying.
   * @param {import('./needle.js').Needle} needle
   * @param {string | Uint8Array} text
   * @param {boolean} isPrepared
   */
  static over({ units, ignoreCase }, text, isPrepared) {
    const isString = typeof text === 'string';
    const isSlow = isString && (engine === 'js' || !(NativeBuffer || isPrepared));
    const costs = isSlow ? SLOW_STRING : isString ? FAST_STRING : BYTES;
    if (text.length < 8 * costs.jumpCost || ignoreCase) return undefined;
    return isString || NativeBuffer ? new HostSkip(units, costs) : undefined;
  }

  /**
   * @param {string | Uint8Array} pattern a string wherever the text is one
   * @param {typeof BYTES} costs
   */
  constructor(pattern, { jumpCost, hopCost, headUnits, pause }) {
    this.patternUnits = pattern.length;
    this.head = headOf(pattern, headUnits);
    while (this.head.includes(String.fromCharCode(this.separator))) this.separator++;
    this.jumpCost = jumpCost;
    this.hopCost = hopCost && this.head.length === 1 ? jumpCost : hopCost;
    this.pause = pause;
  }

  /**
   * Where the skip neither rests nor trusts the text, sees how far apart the first units lie from
   * `from` on, and then does one or the other.
   * @type {(text: string | Uint8Array, from: number) => void}
   */
  reconsider(text, from) {
    if (this.resting > 0 || this.trusted > 0) return;
    const sample = viewOfRange(text, from, from + TRIAL_HOPS * this.hopCost);
    for (let hops = 0, at = -1; this.hopCost > 0; hops++) {
      at = indexOf(sample, this.head[0], at + 1);
      if (at < 0) break;
      if (at < (hops - FIRST_CREDIT) * this.hopCost) return this.rest();
    }
    this.trusted = TRUSTED_UNITS;
    this.credit = FIRST_CREDIT * this.jumpCost;
  }

  rest() {
    this.resting = this.pause;
    this.pause = Math.min(2 * this.pause, LONGEST_PAUSE);
    this.trusted = 0;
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
    const { patternUnits, head, jumpCost } = this;
    const reach = Math.min(from + this.trusted, length);
    const reached = reach < length ? viewOfRange(text, 0, reach) : text;
    const room = GATHERED_UNITS - patternUnits;
    const mostCredit = MOST_CREDIT * jumpCost;
    // `| 0` keeps the loop in integer registers.
    let credit = this.credit | 0;
    let filled = 0;
    let end = from | 0;
    for (let next = end; credit >= 0 && filled < room && end < reach; ) {
      let start = indexOf(reached, head, next) | 0;
      // The last units may still begin a match that ends in the text to come.
      if (start < 0) start = Math.max(next, reach - head.length) | 0;
      if (start > end) {
        if (head.length > 1) core.putUnit(this.separator, filled++, width);
        end = start;
      }
      places[filled - (end - start)] = start;
      const to = Math.min(start + patternUnits, length) | 0;
      core.put(units, end, to, filled, width);
      filled += to - end;
      credit = Math.min(credit + start - next - jumpCost - (to - end), mostCredit) | 0;
      end = to;
      next = start + 1;
    }
    this.end = end;
    this.credit = credit;
    this.trusted -= end - from;
    if (credit < 0 || filled === 0) this.rest();
    return filled;
  }

  /**
   * Turns offsets[from, to), which count in the gathered window, into offsets in the text.
   * @param {Int32Array} offsets
   * @param {number} from
   * @param {number} to
   */
  relocate(offsets, from, to) {
    for (let k = from; k < to; k++) offsets[k] = places[offsets[k]];
  }
}
