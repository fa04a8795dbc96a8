// What takes a match's place, for `replaceAll` and `ReplaceStream` alike.
import { STRING_OR_BYTES, stringOrBytes } from '../input/text.js';
import { copyOf } from '../input/units.js';
import { utf8Of } from '../input/utf8.js';

/** @typedef {import('../input/text.js').Data} Data */

/** @type {(replacement: Data, inBytes: boolean) => Data} */
function inKind(replacement, inBytes) {
  if (typeof replacement === 'string') {
    return inBytes ? utf8Of(replacement, 'replacement') : replacement;
  }
  if (inBytes) return replacement;
  throw new TypeError('replacement must be a string, as the text is; got bytes');
}

/**
 * Checks a replacement, and copies it.
 * @param {unknown} replacement a string, bytes, or a function that returns one
 * @returns {Data | Function}
 */
export const readReplacement = (replacement) =>
  typeof replacement === 'function'
    ? replacement
    : copyOf(stringOrBytes(replacement, 'replacement', `${STRING_OR_BYTES}, or a function`));

/**
 * Makes the function that gives the replacement for one match. A fixed replacement that does not suit
 * the kind of text is refused here, whether or not there will be a match.
 * @param {Data | Function} replacement
 * @param {boolean} inBytes
 * @returns {(match: unknown) => Data}
 */
export function replacerOf(replacement, inBytes) {
  if (typeof replacement === 'function') {
    return (match) =>
      inKind(stringOrBytes(replacement(match), "the replacement function's result"), inBytes);
  }
  const fixed = inKind(replacement, inBytes);
  return () => fixed;
}
