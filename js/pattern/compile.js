// `compile`, and the searches that a compiled pattern offers. All are built on `search` in ./kmp.js.
import {
  LIMITED_RANGE,
  MATCHING,
  matchingOf,
  RANGE,
  readOptions,
  readRange,
} from '../input/options.js';
import { readInput } from '../input/text.js';
import { copyOf, stringOf } from '../input/units.js';
import { MOST_BYTES_PER_UNIT } from '../input/utf8.js';
import { findLast } from '../search/find-last.js';
import { replaceAll } from '../search/replace-all.js';
import { streamMethods } from '../stream/methods.js';
import { finderOf } from './finder.js';
import { search } from './kmp.js';
import { Needle, readPattern } from './needle.js';
import { OffsetCounter, OffsetList } from './offsets.js';
import { unitsOf } from './prepare.js';

/** @typedef {import('../input/options.js').Range} Range */
/** @typedef {import('./offsets.js').Collector} Collector */

/**
 * Makes a pattern to use many times, or on streams.
 * @param {unknown} pattern a string or bytes
 * @param {unknown} [options]
 * @returns {import('../api.js').Pattern} closures, which work through a Proxy as private fields do not
 */
export function compile(pattern, options = {}) {
  const { folding, overlap } = matchingOf(readOptions(options, MATCHING));
  const given = readPattern(pattern, folding);
  // A string is copied too, because a slice of a long one would keep all of that alive.
  const sought = typeof given === 'string' ? stringOf(unitsOf(given)) : copyOf(given);

  /** @type {Needle[]} one for each kind of text and each rule of overlap, made when first needed */
  const needles = [];
  /** @type {(inBytes: boolean, overlap: boolean) => Needle} */
  function needleFor(inBytes, overlap) {
    const key = (inBytes ? 2 : 0) + (overlap ? 1 : 0);
    needles[key] ??= new Needle(sought, { folding, overlap }, inBytes);
    return needles[key];
  }

  /** @type {<C extends Collector>(text: unknown, range: Range, collector: C) => C} */
  function collect(text, range, collector) {
    const input = readInput(text, range);
    search(needleFor(input.inBytes, overlap), input, collector);
    return collector;
  }

  /** @type {import('../stream/methods.js').NewFinder} */
  function newFinder({ splits }) {
    if (sought.length === 0)
      throw new RangeError('streams and replaceAll need a non-empty pattern');
    return finderOf((inBytes) => needleFor(inBytes, overlap && !splits), splits);
  }

  return {
    findAll(text, options) {
      const range = readRange(options, LIMITED_RANGE);
      return collect(text, range, new OffsetList(range.limit)).toArray();
    },
    find: (text, options) =>
      collect(text, readRange(options, RANGE), new OffsetList(1)).toArray()[0] ?? -1,
    findLast(text, options) {
      const input = readInput(text, readRange(options, RANGE));
      const needle = needleFor(input.inBytes, true);
      const longest = needle.decodes ? MOST_BYTES_PER_UNIT * needle.length : needle.length;
      return findLast(input, longest, (span) => lastIn(needle, span))?.start ?? -1;
    },
    count: (text, options) => collect(text, readRange(options, RANGE), new OffsetCounter()).count,
    replaceAll: (text, replacement) => replaceAll(newFinder, text, replacement),
    ...streamMethods(newFinder),
  };
}

/**
 * @param {Needle} needle one whose matches may overlap
 * @param {import('../input/text.js').Span} span
 * @returns {{ start: number, end: number } | undefined} the last match there. No longer one can end
 *   where it does, which an `end` of Infinity tells `findLast`.
 */
function lastIn(needle, span) {
  const counter = new OffsetCounter();
  search(needle, span, counter);
  return counter.count > 0 ? { start: counter.last, end: Infinity } : undefined;
}
