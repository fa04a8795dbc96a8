// A shortcut for hosts with a native string copy: a string whose units each fit a byte is copied and
// searched at that width.
import { fitsBytes } from '../input/text.js';

// Shorter text is copied as quickly at full width.
const SHORTEST_UNITS = 64;
// Loading `node:v8` takes milliseconds, which a program that searches less than this is spared.
const LONG_UNITS = 1 << 14;
// Reading the whole text is too much for a search for fewer matches.
const MANY_MATCHES = 1 << 22;

/** @typedef {(text: string, start: number, end: number, limit: number) => boolean} Test */

let unitsSoFar = 0;

/** @type {Test} */
let ask = (text, start, end, limit) => {
  unitsSoFar += end - start;
  if (unitsSoFar < LONG_UNITS) return false;
  // Node has it from 22.15. It reads no unit.
  const isOneByte = /** @type {any} */ (globalThis).process.getBuiltinModule('node:v8')
    ?.isStringOneByteRepresentation;
  ask = isOneByte ? (whole) => isOneByte(whole) : read;
  return ask(text, start, end, limit);
};

/** @type {Test} as quick on a string that is stored narrow, but reads others to their first wide unit */
const read = (text, start, end, limit) =>
  end - start >= LONG_UNITS && limit >= MANY_MATCHES && fitsBytes(text.substring(start, end));

/** @type {Test} */
export const isNarrow = (text, start, end, limit) =>
  end - start >= SHORTEST_UNITS && ask(text, start, end, limit);
