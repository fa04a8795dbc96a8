// How a text is cut into the windows that the C reads.
import { putIfAscii } from './ascii.js';
import { WINDOW, WINDOW_BYTES } from './memory.js';
import { isNarrow } from './narrow.js';

// Under a limit, windows start this small and double, so that a search costs the distance to its
// last match.
export const FIRST_WINDOW_UNITS = 512;

/**
 * How many bytes each unit takes in the window.
 * @type {(text: import('./copy.js').Units, searchedUnits: number) => number}
 */
export function widthOf(text, searchedUnits) {
  if (typeof text !== 'string') return text.BYTES_PER_ELEMENT;
  return isNarrow(text, searchedUnits) ? 1 : 2;
}

/**
 * Full windows keep in step with the text's pages: on AMD Zen 3, a copy to an address just above
 * its source's, counted within a page, is 17 times slower.
 * @type {(from: number, end: number, wantedUnits: number, width: number) => number}
 */
export function windowEnd(from, end, wantedUnits, width) {
  const full = WINDOW_BYTES >> (width - 1);
  const to = wantedUnits < full ? from + wantedUnits : from + full - (from & (full - 1));
  return Math.min(to, end);
}

/**
 * @type {(core: import('./memory.js').Core, text: import('./copy.js').Units, from: number,
 *   to: number, width: number) => number} the width that it has used
 */
export function fillWindow(core, text, from, to, width) {
  if (putIfAscii(core, text, from, to)) return 1;
  core.put(text, from, to, WINDOW, width);
  return width;
}
