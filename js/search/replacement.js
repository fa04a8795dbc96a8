// What takes a match's place, for `replaceAll` and `ReplaceStream` alike.
import { STRING_OR_BYTES, stringOrBytes } from '../input/text.js';
import { copyOf } from '../input/units.js';
import { utf8Of } from '../input/utf8.js';

/** @typedef {import('../input/text.js').Data} Data */

const REPLACEMENT = `${STRING_OR_BYTES}, or a function`;

/**
 * Checks a replacement, and copies it.
 * @param {unknown} replacement a string, bytes, or a function that returns one
 * @returns {Data | Function}
 */
export const readReplacement = (replacement) =>
  typeof replacement === 'function'
    ? replacement
    : copyOf(stringOrBytes(replacement, 'replacement', REPLACEMENT));

/**
 * Gives a replacement the kind of the text, or refuses it.
 * @param {unknown} given a fixed replacement, or a function's result
 * @param {boolean} inBytes
 * @returns {Data}
 */
export function inKind(given, inBytes) {
  if (typeof given === 'string') return inBytes ? utf8Of(given, 'replacement') : given;
  const bytes = stringOrBytes(given, "the replacement function's result");
  if (inBytes) return bytes;
  throw new TypeError('replacement must be a string, as the text is; got bytes');
}
