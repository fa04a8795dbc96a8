// `calculateLPS` and `kmpSearch`, and the loop behind every search for one pattern. The algorithm is
// in c/kmp.c; this file only brings it the text, and collects what it finds. Delete the lines marked
// "shortcut" and every result stays the same.
import { clamp, readSearchOptions } from '../input/options.js';
import { isBytes, readText } from '../input/text.js';
import { loadUnits, Needle, pool, readPattern } from './needle.js';
import { collectEveryPlace, OffsetList } from './offsets.js';
import { isStored, searchInPlace } from './skip/in-place.js'; // shortcut
import { searchWithIndexOf, suitsIndexOf } from './skip/index-of.js'; // shortcut

/** @typedef {import('../input/units.js').Units} Units */
/** @typedef {import('../input/options.js').Range} Range */
/** @typedef {import('./offsets.js').Collector} Collector */

/**
 * Computes KMP's table: for each prefix of the pattern, the length of its longest proper prefix that
 * is also its suffix.
 * @param {unknown} pattern a string or bytes
 * @returns {number[]}
 */
export function calculateLPS(pattern) {
  const { instance, unitsAddress, length, lpsAddress } = loadUnits(readPattern(pattern));
  instance.exports.calculateLPS(unitsAddress, length, lpsAddress);
  const lps = new Array(length);
  for (let i = 0; i < length; i++) lps[i] = instance.int32[lpsAddress / 4 + i];
  return lps;
}

/**
 * Finds every match of a pattern in a text.
 * @param {unknown} pattern a string or bytes
 * @param {unknown} text a string, bytes or a prepared text
 * @param {unknown} [options]
 * @returns {number[]} where each match starts, in ascending order
 */
export function kmpSearch(pattern, text, options) {
  const { matching, range } = readSearchOptions(options);
  const sought = readPattern(pattern);
  const units = readText(text);
  const offsets = new OffsetList(range.limit);
  search(new Needle(sought, matching, isBytes(text)), units, range, offsets);
  return offsets.toArray();
}

/**
 * Searches a range of a text, until the collector wants no more.
 * @param {Needle} needle
 * @param {Units} text
 * @param {Range} range
 * @param {Collector} collector
 * @param {number} [matched] KMP's `j`: how many units of the pattern the text before ends with
 * @returns {number} the same for the range's end, which is all that a stream has to keep
 */
export function search(needle, text, range, collector, matched = 0) {
  const { start, end } = clamp(range, text.length);
  if (needle.length === 0) return collectEveryPlace(start, end, collector);
  const job = { needle, text, start, end, collector, matched };
  if (suitsIndexOf(job)) return searchWithIndexOf(job, searchWindows); // shortcut
  if (isStored(job)) return searchInPlace(job); // shortcut
  return searchWindows(job);
}

/**
 * The arguments of `search`, with the range fitted to the text.
 * @typedef {{ needle: Needle, text: Units, start: number, end: number, collector: Collector,
 *   matched: number }} Job
 */

/**
 * The C reads only its own memory, so the text goes there one window at a time.
 * @param {Job} job
 * @returns {number} as `search` does
 */
function searchWindows({ needle, text, start, end, collector, matched }) {
  const { instance, address } = pool.load(needle);
  const { exports, windowAddress, stateAddress, outputAddress } = instance;
  instance.state[0] = matched;
  for (let from = start, width = 1; from < end && collector.remaining > 0; ) {
    const length = instance.windowLength(from - start, end - from, collector.remaining);
    width = instance.putText(text, from, from + length, windowAddress, width);
    const count = exports.kmpSearch(
      address,
      windowAddress,
      length,
      width,
      stateAddress,
      outputAddress,
    );
    if (count > 0) collector.add(instance.output, count, from);
    from += length;
  }
  return instance.state[0];
}
