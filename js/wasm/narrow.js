// A shortcut for hosts with a native string copy: a string whose units each fit a byte is copied and
// searched at that width.

import { fitsBytes } from '../input/text.js';

// Shorter text does not repay loading `node:v8`.
const SHORTEST_UNITS = 1 << 14;
// Asking may read the whole text, which a search for fewer matches must not.
const MANY_MATCHES = 1 << 22;

/** @type {{ isStringOneByteRepresentation?(text: string): boolean } | undefined} */
let v8;

/** @type {(text: string, start: number, end: number, limit: number) => boolean} */
export const isNarrow = (text, start, end, limit) =>
  end - start >= SHORTEST_UNITS && limit >= MANY_MATCHES && ask(text.substring(start, end));

/** @param {string} text */
function ask(text) {
  v8 ??= /** @type {any} */ (globalThis).process?.getBuiltinModule?.('node:v8');
  // Node has this from 22.15. The RegExp is as quick on a string that is stored narrow, but reads
  // any other as far as its first wide unit.
  return v8?.isStringOneByteRepresentation?.(text) ?? fitsBytes(text);
}
