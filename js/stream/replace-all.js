// `replaceAll`, for one pattern and for a set alike: it joins the parts of a text between its matches.
import { unreadable } from '../input/errors.js';
import { EVERYTHING } from '../input/options.js';
import { readInput } from '../input/text.js';
import { copyOf, partOf, stringOf } from '../input/units.js';
import { Joiner } from './joiner.js';
import { SLICE_UNITS } from './pull.js';
import { quote } from './quote.js';
import { readReplacement, replacerOf } from './replacement.js';

/**
 * Replaces every match. A long text is searched a slice at a time, so its matches are never all held.
 * @param {import('./methods.js').NewFinder} newFinder
 * @param {unknown} text a string, bytes or a prepared text
 * @param {unknown} replacement
 * @returns {any} a string, or new bytes for bytes
 */
export function replaceAll(newFinder, text, replacement) {
  const { units, inBytes, end: length } = readInput(text, EVERYTHING);
  const data = inBytes ? /** @type {Uint8Array} */ (units) : stringOf(units);
  const replace = replacerOf(readReplacement(replacement), inBytes);
  const finder = newFinder({ splits: true, batches: true });
  const output = new Joiner();
  let done = 0;

  /** @param {any[]} matches */
  function add(matches) {
    for (const match of matches) {
      const [start, end] = [finder.startOf(match), finder.endOf(match)];
      if (start > done) output.add(partOf(data, done, start));
      const quoted =
        typeof replacement === 'function' &&
        quote(match, start, end, copyOf(partOf(data, start, end)));
      const piece = replace(quoted);
      if (data.length < length) throw unreadable('the rest of the text');
      if (piece.length > 0) output.add(piece);
      done = end;
    }
  }

  let from = 0;
  do {
    const to = Math.min(from + SLICE_UNITS, length);
    add(finder.push(partOf(data, from, to), from, to === length));
    while (finder.hasMore?.()) add(finder.push(partOf(data, to, to), to));
    from = to;
  } while (from < length);
  if (done < length) output.add(partOf(data, done, length));
  return output.take(inBytes);
}
