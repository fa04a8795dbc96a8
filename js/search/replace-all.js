// `replaceAll`, for one pattern and for a set alike: it joins the parts of a text between its matches.
import { unreadable } from '../input/errors.js';
import { copyAs, kindOf } from '../input/kinds.js';
import { EVERYTHING } from '../input/options.js';
import { readInput } from '../input/text.js';
import { partOf, stringOf } from '../input/units.js';
import { matchWithText } from '../stream/match-text.js';
import { SLICE_UNITS } from '../stream/pull.js';
import { Joiner } from './joiner.js';
import { readReplacement, replacerOf } from './replacer.js';

/** @typedef {import('../stream/methods.js').NewFinder} NewFinder */
/** @typedef {import('../stream/scanner.js').Finder<any>} Finder */
/** @typedef {import('../input/text.js').Data} Data */

// Once a fixed replacement has added this much, the whole result is measured before more is built.
const LARGE_GROWTH_UNITS = 1 << 24;

/**
 * Replaces every match.
 * @param {NewFinder} newFinder
 * @param {unknown} text a string, bytes or a prepared text
 * @param {unknown} replacement
 * @returns {any} a string, or new bytes for bytes
 */
export function replaceAll(newFinder, text, replacement) {
  const { units, inBytes, end: length } = readInput(text, EVERYTHING);
  const data = inBytes ? /** @type {Uint8Array} */ (units) : stringOf(units);
  const kind = inBytes ? kindOf(text) : 'string';
  const replace = replacerOf(readReplacement(replacement), inBytes);
  const isFixed = typeof replacement !== 'function';
  const startFinder = () => newFinder({ splits: true, batches: true, replacement });
  const output = new Joiner();
  let isMeasured = false;
  let done = 0;

  forEachMatch(startFinder(), data, (match, start, end) => {
    if (start > done) output.add(partOf(data, done, start));
    const piece = replace(
      isFixed || matchWithText(match, start, end, copyAs(kind, data, start, end)),
    );
    if (data.length < length) throw unreadable('the rest of the text');
    if (isFixed && !isMeasured && output.length > start + LARGE_GROWTH_UNITS) {
      output.reserve(resultLength(startFinder(), data, piece.length), inBytes);
      isMeasured = true;
    }
    if (piece.length > 0) output.add(piece);
    done = end;
  });
  if (done < length) output.add(partOf(data, done, length));
  return output.take(kind);
}

/** @type {(finder: Finder, data: Data, replacementLength: number) => number} */
function resultLength(finder, data, replacementLength) {
  let { length } = data;
  forEachMatch(finder, data, (_, start, end) => {
    length += replacementLength - (end - start);
  });
  return length;
}

/**
 * A long text is searched a slice at a time, so its matches are never all held.
 * @param {Finder} finder
 * @param {Data} data
 * @param {(match: any, start: number, end: number) => void} visit
 */
function forEachMatch(finder, data, visit) {
  const { length } = data;
  let from = 0;
  do {
    const to = Math.min(from + SLICE_UNITS, length);
    let matches = finder.push(partOf(data, from, to), from, to === length);
    for (;;) {
      for (let k = 0; k < matches.length; k++) {
        visit(matches[k], finder.startOf(matches[k]), finder.endOf(matches[k], k));
      }
      if (!finder.hasMore?.()) break;
      matches = finder.push(partOf(data, to, to), to);
    }
    from = to;
  } while (from < length);
}
