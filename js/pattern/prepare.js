// `prepare`: converts a string once, for many searches.
import { wrongType } from '../input/errors.js';
import { PreparedText } from '../input/text.js';
import { fitsBytes } from '../input/units.js';
import { memoryOf } from '../wasm/memory.js';
import { engine } from './needle.js';
import { store } from './skip/in-place.js'; // shortcut

// Up to here a loop is done before a faster copy is set up.
const SHORT_UNITS = 256;

/**
 * Converts a string into the form that the C reads.
 * @param {unknown} text
 * @returns {PreparedText}
 */
export function prepare(text) {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  // The fallback is fastest on the string itself, which `indexOf` can skip through.
  if (engine === 'js') return new PreparedText(text);
  let units = fitsBytes(text) ? new Uint8Array(unitsOf(text)) : unitsOf(text);
  units = store(units); // shortcut
  return new PreparedText(units);
}

/**
 * Copies a string's units into an array.
 * @param {string} text
 * @returns {Uint8Array | Uint16Array}
 */
export function unitsOf(text) {
  const units = new Uint16Array(text.length);
  if (text.length > SHORT_UNITS) memoryOf(units.buffer).putUnits(text, 0, text.length, 0);
  else for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}
