// `compile`, and the searches that a compiled pattern offers. All are built on `search` in ./kmp.js.
import {
  LIMITED_RANGE,
  MATCHING,
  matchingOf,
  RANGE,
  readOptions,
  readRange,
} from '../input/options.js';
import { isBytes, readText } from '../input/text.js';
import { copyOf, stringOf } from '../input/units.js';
import { MOST_BYTES_PER_UNIT } from '../input/utf8.js';
import { findLast } from '../search/find-last.js';
import { MATCHES_A_BATCH, replaceAll } from '../search/replace-all.js';
import { withStreams } from '../stream/methods.js';
import { PatternFinder } from './finder.js';
import { search } from './kmp.js';
import { Needle, readPattern } from './needle.js';
import { OffsetCounter, offsetList, SpanList } from './offsets.js';
import { unitsOf } from './prepare.js';

/** @typedef {import('../input/options.js').Range} Range */

/**
 * Makes a pattern to use many times, or on streams.
 * @param {unknown} pattern a string or bytes
 * @param {unknown} [options]
 * @returns {import('../api.js').Pattern}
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
    needles[key] ??= new Needle().set(sought, { folding, overlap }, inBytes);
    return needles[key];
  }

  function refuseEmpty() {
    if (sought.length === 0)
      throw new RangeError('streams and replaceAll need a non-empty pattern');
  }

  /** @type {import('../stream/finder.js').NewFinder} */
  function newFinder({ cuts = false }) {
    refuseEmpty();
    return new PatternFinder((inBytes) => needleFor(inBytes, overlap && !cuts), cuts);
  }

  /** @type {import('../search/replace-all.js').NextMatches} */
  function nextMatches(data, range) {
    refuseEmpty();
    const needle = needleFor(typeof data !== 'string', false);
    const spans = needle.decodes ? new SpanList(needle.length) : undefined;
    const offsets = (spans ?? offsetList).start(MATCHES_A_BATCH);
    search(needle, data, range, offsets);
    const ends = spans?.ends.toArray();
    return offsets
      .toArray()
      .map((start, k) => ({ start, end: ends?.[k] ?? start + needle.length, index: 0 }));
  }

  /** @type {(text: unknown, range: Range, limit?: number) => number[]} */
  function findAll(text, range, limit = range.limit) {
    const units = readText(text);
    search(needleFor(isBytes(text), overlap), units, range, offsetList.start(limit));
    return offsetList.toArray();
  }

  /** @type {Pick<import('../api.js').Pattern, 'findAll' | 'find' | 'findLast' | 'count' | 'replaceAll'>} */
  const methods = {
    findAll: (text, options) => findAll(text, readRange(options, LIMITED_RANGE)),
    find: (text, options) => findAll(text, readRange(options, RANGE), 1)[0] ?? -1,
    findLast(text, options) {
      const [range, units] = [readRange(options, RANGE), readText(text)];
      const needle = needleFor(isBytes(text), true);
      const longest = needle.decodes ? MOST_BYTES_PER_UNIT * needle.length : needle.length;
      return (
        findLast(units.length, range, longest, (part) => lastIn(needle, units, part))?.start ?? -1
      );
    },
    count(text, options) {
      const [range, units] = [readRange(options, RANGE), readText(text)];
      const counter = new OffsetCounter();
      search(needleFor(isBytes(text), overlap), units, range, counter);
      return counter.count;
    },
    replaceAll: (text, replacement) => replaceAll(nextMatches, text, replacement),
  };
  return withStreams(methods, newFinder, false);
}

/**
 * `findLast` searches further back unless a match ends late enough to rule out a longer one that ends
 * with it. One pattern has no such other match, so this gives every match an `end` that is late enough.
 * @param {Needle} needle one whose matches may overlap
 * @param {import('../input/units.js').Units} units
 * @param {Range} part
 * @returns {{ start: number, end: number } | undefined} the last match there
 */
function lastIn(needle, units, part) {
  const counter = new OffsetCounter();
  search(needle, units, part, counter);
  return counter.count > 0 ? { start: counter.last, end: Infinity } : undefined;
}
