// A shortcut: a string that V8 stores at one byte a unit is copied and searched that way too.
import { copiesStringsNatively } from './copy.js';

// Asking takes up to 2 µs, which a narrow copy of this much text wins back.
const NARROWED_FROM_UNITS = 1 << 15;
const ONE_BYTE_TAG = 0x22;

/** @type {any} */
let v8;

/** @param {string} text */
export function fitsBytes(text) {
  if (!/[\u0100-\uffff]/.test(text)) return true;
  /^/.test(''); // the host keeps the last string that matched alive
  return false;
}

/**
 * `fitsBytes` alone decides, and is instant on such a string. On any other it is ten times slower
 * than the search, so V8 is asked first. Before Node 22.15 only its serialiser tells: the third byte
 * is a string's tag, and a slice of over 12 units is stored as its parent is.
 * @type {(text: string, searchedUnits: number) => boolean}
 */
export function isNarrow(text, searchedUnits) {
  if (searchedUnits < NARROWED_FROM_UNITS || !copiesStringsNatively) return false;
  v8 ??= /** @type {any} */ (globalThis).process?.getBuiltinModule?.('v8') ?? {};
  const isStoredNarrow =
    v8.isStringOneByteRepresentation?.(text) ??
    v8.serialize?.(text.substring(0, 16))[2] === ONE_BYTE_TAG;
  return isStoredNarrow && fitsBytes(text);
}
