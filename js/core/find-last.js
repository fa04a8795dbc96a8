import { Search } from './search.js';
import { FIRST_WINDOW_UNITS } from './window.js';

// This bounds the offsets that are collected only to be thrown away.
const LONGEST_RANGE_UNITS = 1 << 17;

/**
 * Searches forward, in ranges that double backward from the end. Each has at least as many new
 * places as it shares with the last, so the whole stays linear.
 * @type {(needle: import('./needle.js').Needle, text: import('./copy.js').Units,
 *   start: number, end: number) => number}
 */
export function findLastOffset(needle, text, start, end) {
  const { length } = needle;
  if (length === 0) return start <= end ? end : -1;
  for (let to = end, size = FIRST_WINDOW_UNITS; to - start >= length; ) {
    const from = Math.max(to - length + 1 - Math.max(size, length), start);
    const offsets = new Search(needle, text, true, Infinity, true).run(from, to).offsets();
    if (offsets.length > 0) return offsets[offsets.length - 1];
    to = from + length - 1;
    size = Math.min(2 * size, LONGEST_RANGE_UNITS);
  }
  return -1;
}
