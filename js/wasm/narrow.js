// A shortcut for runtimes with a native string copy: a string whose units each fit a byte is copied and
// searched at that width.
import { fitsBytes } from '../input/units.js';

// Loading `node:v8` takes milliseconds, which a program that searches less than this is spared.
const LONG_UNITS = 1 << 15;
// Reading the whole text is too much for a search for fewer matches.
const MANY_MATCHES = 1 << 22;
const SAMPLE_UNITS = 64;

let unitsSoFar = 0;
/** @type {any} */
let v8;

/** @type {(text: string, start: number, end: number, limit: number) => boolean} */
export function isNarrow(text, start, end, limit) {
  if (v8 === undefined) {
    unitsSoFar += end - start;
    if (unitsSoFar < LONG_UNITS) return false;
    v8 = /** @type {any} */ (globalThis).process.getBuiltinModule('node:v8');
  }
  // Node has this from 22.15. Before that the text has to be read.
  return (
    v8.isStringOneByteRepresentation?.(text) ??
    (end - start >= LONG_UNITS && limit >= MANY_MATCHES && readsNarrow(text.substring(start, end)))
  );
}

/**
 * `fitsBytes` decides. It is instant on a string that is stored narrow, but on others slower than the
 * search, and the size of a sample is a hint which this is.
 * @param {string} text
 */
function readsNarrow(text) {
  const sample = text.substring(0, SAMPLE_UNITS);
  return fitsBytes(sample) && v8.serialize(sample).length < 2 * SAMPLE_UNITS && fitsBytes(text);
}
