// `replaceAll`, for one pattern and for a set alike. A whole text needs nothing of a stream: it can be
// searched again from the end of any match.
import { unreadable } from '../input/errors.js';
import { copyAs, kindOf } from '../input/kinds.js';
import { EVERYTHING } from '../input/options.js';
import { isBytes, readText } from '../input/text.js';
import { stringOf } from '../input/units.js';
import { Joiner } from './joiner.js';
import { inKind, readReplacement } from './replacement.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../api.js').Match} Match */
/**
 * Gives the first matches in a range, none of which overlap: at least MATCHES_A_BATCH, or else all.
 * @typedef {(data: Data, range: import('../input/options.js').Range, replacement: unknown) => Match[]} NextMatches
 */

/** Matches are taken this many at a time, so that they are never all held. */
export const MATCHES_A_BATCH = 1 << 14;
// Once a fixed replacement has added this much, the whole result is measured before more is built.
const LARGE_GROWTH_UNITS = 1 << 24;

/**
 * Replaces every match.
 * @param {NextMatches} nextMatches
 * @param {unknown} text a string, bytes or a prepared text
 * @param {unknown} given a string, bytes, or a function that returns one
 * @returns {any} a string, or new bytes for bytes
 */
export function replaceAll(nextMatches, text, given) {
  const inBytes = isBytes(text);
  const data = inBytes ? /** @type {Uint8Array} */ (readText(text)) : stringOf(readText(text));
  const { length } = data;
  const kind = inBytes ? kindOf(text) : 'string';
  const replacement = readReplacement(given);
  const fixed = typeof replacement === 'function' ? undefined : inKind(replacement, inBytes);
  let matches = nextMatches(data, EVERYTHING, replacement);
  if (matches.length === 0) return copyAs(kind, data, 0, length);

  const output = new Joiner();
  let isMeasured = false;
  let done = 0;
  for (; matches.length > 0; matches = matchesAfter(matches, nextMatches, data, replacement)) {
    for (const { start, end, index } of matches) {
      output.add(data, done, start);
      if (fixed !== undefined && !isMeasured && output.length > start + LARGE_GROWTH_UNITS) {
        output.reserve(resultLength(nextMatches, data, fixed), inBytes);
        isMeasured = true;
      }
      const result =
        fixed ??
        /** @type {Function} */ (replacement)({
          start,
          end,
          index,
          text: copyAs(kind, data, start, end),
        });
      if (data.length < length) throw unreadable('the rest of the text');
      output.add(fixed ?? inKind(result, inBytes));
      done = end;
    }
  }
  output.add(data, done, length);
  return output.take(kind);
}

/** @type {(batch: Match[], nextMatches: NextMatches, data: Data, replacement: unknown) => Match[]} */
const matchesAfter = (batch, nextMatches, data, replacement) =>
  batch.length < MATCHES_A_BATCH
    ? []
    : nextMatches(data, { start: batch[batch.length - 1].end }, replacement);

/** @type {(nextMatches: NextMatches, data: Data, fixed: Data) => number} */
function resultLength(nextMatches, data, fixed) {
  let { length } = data;
  let matches = nextMatches(data, EVERYTHING, fixed);
  for (; matches.length > 0; matches = matchesAfter(matches, nextMatches, data, fixed)) {
    for (const { start, end } of matches) length += fixed.length - (end - start);
  }
  return length;
}
