// A shortcut for hosts where a string is copied, or searched, more slowly than `indexOf` reads it.
// `indexOf` jumps to each place that holds the pattern's head, and only a pattern's length from there
// goes into the window. It finds no match itself, and since the head is short it stays linear.
import { EXACT } from './cases.js';
import { copiesStringsNatively, stringOfUnits } from './copy.js';
import { WINDOW } from './memory.js';
import { engine } from './needle.js';

// The core sees this much before the host may skip. Repetitive text, on which the host is slow,
// then has a match open, and stays with the core.
export const FIRST_STRETCH_UNITS = 16;
const SHORTEST_TEXT_UNITS = 64;
const HEAD_UNITS = 250; // V8 and SpiderMonkey shift by no more than about this
const GATHERED_UNITS = 8192;

const isCopyingSlow = !copiesStringsNatively || engine === 'js';

/** For each jump's place in the window, its place in the text. Matches start nowhere else. */
const places = new Int32Array(isCopyingSlow ? GATHERED_UNITS : 0);

/**
 * @type {(needle: import('./needle.js').Needle, text: import('./copy.js').Units,
 *   length: number) => boolean}
 */
export const hostMaySkip = (needle, text, length) =>
  isCopyingSlow &&
  typeof text === 'string' &&
  length >= SHORTEST_TEXT_UNITS &&
  needle.folding === EXACT;

/**
 * Firefox seeks 11 units or more by Horspool's method, which may compare them all and then shift
 * only to the last one's previous occurrence. So a long head must not repeat that unit late.
 * @param {import('./copy.js').Units} units
 */
function headOf(units) {
  const most = typeof units === 'string' ? units : stringOfUnits(units.subarray(0, HEAD_UNITS));
  let length = Math.min(most.length, HEAD_UNITS);
  while (length > 10 && most.indexOf(most[length - 1], length * 0.75) < length - 1) length--;
  return most.substring(0, length);
}

/**
 * Searches one window of pieces from `from` on, where no match may be open.
 * @type {(search: import('./search.js').Search, from: number, end: number) => number} where the
 *   search goes on
 */
export function skipWithHost(search, from, end) {
  const whole = /** @type {string} */ (search.text);
  const { core, needle } = search;
  const text = end < whole.length ? whole.substring(0, end) : whole;
  needle.head ??= headOf(needle.units);
  const { head, length } = needle;
  // A piece may end in part of the head. This unit keeps it from joining the next in a false match.
  let separator = 0;
  while (head.includes(String.fromCharCode(separator))) separator++;

  let filled = 0;
  let to = from;
  let wanted = Math.min(search.limit - search.count, GATHERED_UNITS) | 0;
  for (let next = from; wanted > 0 && to < end && filled + 1 < GATHERED_UNITS; wanted--) {
    let start = text.indexOf(head, next);
    // The last units may still begin a match that ends in the text to come.
    if (start < 0) start = Math.max(next, end - head.length);
    if (start > to) {
      core.pairs[WINDOW / 2 + filled++] = separator;
      to = start;
    }
    places[filled - (to - start)] = start;
    const copied = Math.min(start + length - to, end - to, GATHERED_UNITS - filled);
    core.put(text, to, to + copied, WINDOW + 2 * filled, 2);
    filled += copied;
    to += copied;
    next = start + 1;
  }
  const found = search.searchWindow(WINDOW, from, filled, 2);
  const { origin, waiting } = search;
  for (let k = Math.max(waiting - found, 0); k < waiting; k++) {
    core.output[k] = places[core.output[k] + origin - from] - origin;
  }
  return to;
}
