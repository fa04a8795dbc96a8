// `calculateLPS` and `kmpSearch`, and the loop behind every search for one pattern. The algorithm is
// in c/kmp.c; this file only brings it the text, and collects what it finds. Delete the lines marked
// "shortcut" and every result stays the same.
import { readSearchOptions } from '../input/options.js';
import { readInput } from '../input/text.js';
import { loadUnits, Needle, pool, readPattern } from './needle.js';
import { collectEveryPlace, OffsetList } from './offsets.js';
import { isStored, searchInPlace } from './skip/in-place.js'; // shortcut
import { byIndexOf, suitsIndexOf } from './skip/index-of.js'; // shortcut
import { searchUtf8 } from './utf8.js';

/** @typedef {import('../input/text.js').Span} Span */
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
  instance.leave();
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
  const sought = readPattern(pattern, matching.folding);
  const input = readInput(text, range);
  const offsets = new OffsetList(range.limit);
  search(new Needle(sought, matching, input.inBytes), input, offsets);
  return offsets.toArray();
}

/**
 * Searches a span of a text, until the collector wants no more.
 * @param {Needle} needle
 * @param {Span} span
 * @param {Collector} collector
 * @param {number} [matched] KMP's `j`: how many units of the pattern the text before ends with
 * @returns {number} the same for the span's end, which is all that a stream has to keep
 */
export function search(needle, span, collector, matched = 0) {
  // With `ignoreCase`, bytes must be decoded first, since a letter's forms differ in length.
  if (needle.decodes) return searchUtf8(needle, span, collector).tailLength;
  if (needle.length === 0) return collectEveryPlace(span, collector);
  if (isStored(needle, span)) return searchInPlace(needle, span, collector); // shortcut
  if (suitsIndexOf(needle, span)) return byIndexOf(searchWindows, needle, span, collector, matched); // shortcut
  return searchWindows(needle, span, collector, matched);
}

/**
 * The C reads only its own memory, so the text goes there one window at a time.
 * @type {typeof search}
 */
function searchWindows(needle, { units, start, end }, collector, matched = 0) {
  const allocation = pool.load(needle);
  allocation.isIntact = false; // the C writes there as it searches, and an exception may cut that short
  const { instance, address } = allocation;
  const { exports, memory, windowAddress, stateAddress, outputAddress } = instance;
  instance.state[0] = matched;
  for (let from = start, width = 1; from < end && collector.remaining > 0; ) {
    const length = instance.windowLength(from - start, end - from, collector.remaining);
    width = memory.putText(units, from, from + length, windowAddress, width);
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
  instance.leave();
  allocation.isIntact = true;
  return instance.state[0];
}
