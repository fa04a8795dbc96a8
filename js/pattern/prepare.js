// `prepare`: converts a string once, for many searches.
import { wrongType } from '../input/errors.js';
import { PreparedText } from '../input/text.js';
import { fitsBytes } from '../input/units.js';
import { engine, pool } from './needle.js';
import { storeFor } from './skip/in-place.js'; // shortcut

/**
 * Converts a string into the form that the C reads.
 * @param {unknown} text
 * @returns {PreparedText}
 */
export function prepare(text) {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  // The fallback is fastest on the string itself, which `indexOf` can skip through.
  if (engine === 'js') return new PreparedText(text);
  const Kind = fitsBytes(text) ? Uint8Array : Uint16Array;
  /** @type {Uint8Array | Uint16Array | undefined} */
  let units;
  units ??= storeFor(Kind, text.length); // shortcut
  units ??= new Kind(text.length);
  return new PreparedText(unitsOf(text, units));
}

/**
 * Copies a string's units into an array. They go by way of a window, since a browser's fast copy
 * writes only to wasm's memory.
 * @param {string} text
 * @param {Uint8Array | Uint16Array} [units] one that they fit
 * @returns {Uint8Array | Uint16Array}
 */
export function unitsOf(text, units = new Uint16Array(text.length)) {
  const { memory, windowAddress, windowUnits } = pool.instance;
  for (let from = 0; from < text.length; from += windowUnits) {
    const length = Math.min(windowUnits, text.length - from);
    const width = memory.putText(text, from, from + length, windowAddress, units.BYTES_PER_ELEMENT);
    const first = windowAddress / width;
    units.set((width === 1 ? memory.uint8 : memory.uint16).subarray(first, first + length), from);
  }
  return units;
}
