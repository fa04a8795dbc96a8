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
 * Checks a replacement, and makes the function that gives it for one match.
 * @param {unknown} replacement a string, bytes, or a function that returns one
 * @returns {(match: unknown, inBytes: boolean) => Data}
 */
export function replacerOf(replacement) {
  if (typeof replacement === 'function') {
    return (match, inBytes) =>
      inKind(stringOrBytes(replacement(match), "the replacement function's result"), inBytes);
  }
  const given = stringOrBytes(replacement, 'replacement', `${STRING_OR_BYTES}, or a function`);
  let own = copyOf(given);
  return (_, inBytes) => {
    own = inKind(own, inBytes);
    return own;
  };
}
