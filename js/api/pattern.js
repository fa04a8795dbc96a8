// `kmpSearch`, and the searches that a compiled pattern offers.
import { findLastOffset } from '../core/find-last.js';
import { NeedleFinder } from '../core/finder.js';
import { Needle } from '../core/needle.js';
import { Search } from '../core/search.js';
import { streamMethods } from '../stream/methods.js';
import { stringOrBytes } from './arguments.js';
import { checkLength, checkResultCount, MAX_OFFSETS, MAX_PATTERN_UNITS } from './limits.js';
import {
  clamp,
  flag,
  foldingOf,
  LIMITED_RANGE,
  MATCHING,
  RANGE,
  rangeOf,
  readOptions,
} from './options.js';
import { checkFolding, ownCopy, unitsToSeek } from './sought.js';
import { isBytes, readText } from './text.js';

/** @typedef {import('../core/copy.js').Units} Units */
/** @typedef {import('./options.js').Range} Range */

const EVERY_OPTION = [...MATCHING, ...LIMITED_RANGE];

/** @param {unknown} value */
function readPattern(value) {
  const pattern = stringOrBytes(value, 'pattern');
  checkLength(pattern.length, MAX_PATTERN_UNITS, 'pattern');
  return pattern;
}

/** @type {(pattern: Units, folding: import('../core/cases.js').Folding, inBytes: boolean) => Needle} */
function needleOf(pattern, folding, inBytes) {
  checkFolding(folding, inBytes);
  const units = unitsToSeek(pattern, inBytes, 'pattern');
  checkLength(units.length, MAX_PATTERN_UNITS, 'pattern, as UTF-8,');
  return new Needle(units, folding);
}

// The empty pattern matches everywhere. With nothing to compare, the core has no part in it.

/** @type {(needle: Needle, overlap: boolean, text: Units, range: Range) => number} */
function countMatches(needle, overlap, text, range) {
  const [start, end] = [clamp(range.start, text.length), clamp(range.end, text.length)];
  if (needle.length === 0) return Math.max(end - start + 1, 0);
  return new Search(needle, text, overlap, Infinity, false).run(start, end).count;
}

/** @type {(needle: Needle, overlap: boolean, text: Units, range: Range, limit: number) => number[]} */
function findOffsets(needle, overlap, text, range, limit) {
  const start = clamp(range.start, text.length);
  const end = clamp(range.end, text.length);
  if (needle.length > 0)
    return new Search(needle, text, overlap, limit, true).run(start, end).offsets();
  const count = Math.min(countMatches(needle, overlap, text, range), limit);
  checkResultCount(count, MAX_OFFSETS, 'offsets');
  return Array.from({ length: count }, (_, k) => start + k);
}

/** @type {typeof import('../api.js').kmpSearch} */
export function kmpSearch(pattern, text, given) {
  const options = readOptions(given, EVERY_OPTION);
  const overlap = flag(options.overlap, 'overlap', true);
  const folding = foldingOf(options);
  const range = rangeOf(options);
  const sought = readPattern(pattern);
  const units = readText(text);
  return findOffsets(needleOf(sought, folding, isBytes(text)), overlap, units, range, range.limit);
}

/** @type {typeof import('../api.js').compile} */
export function compile(pattern, given) {
  const options = readOptions(given, MATCHING);
  const overlap = flag(options.overlap, 'overlap', true);
  const folding = foldingOf(options);
  const sought = readPattern(pattern);
  checkFolding(folding, typeof sought !== 'string');
  return patternOf(ownCopy(sought), overlap, folding);
}

/**
 * Its methods are closures, which work through a Proxy as private fields do not.
 * @type {(sought: Units, overlap: boolean, folding: import('../core/cases.js').Folding) =>
 *   import('../api.js').Pattern}
 */
function patternOf(sought, overlap, folding) {
  /** @type {Needle[]} for strings, and for bytes */
  const needles = [];
  /** @param {boolean} inBytes */
  function needleFor(inBytes) {
    needles[+inBytes] ??= needleOf(sought, folding, inBytes);
    return needles[+inBytes];
  }

  /** @type {(splits: boolean) => (inBytes: boolean) => NeedleFinder} */
  function finders(splits) {
    if (sought.length === 0) throw new RangeError('a stream needs a non-empty pattern');
    return (inBytes) => new NeedleFinder(needleFor(inBytes), overlap && !splits);
  }

  return {
    findAll(text, options) {
      const range = rangeOf(readOptions(options, LIMITED_RANGE));
      const units = readText(text);
      return findOffsets(needleFor(isBytes(text)), overlap, units, range, range.limit);
    },
    find(text, options) {
      const range = rangeOf(readOptions(options, RANGE));
      const units = readText(text);
      return findOffsets(needleFor(isBytes(text)), overlap, units, range, 1)[0] ?? -1;
    },
    findLast(text, options) {
      const { start, end } = rangeOf(readOptions(options, RANGE));
      const units = readText(text);
      const needle = needleFor(isBytes(text));
      return findLastOffset(needle, units, clamp(start, units.length), clamp(end, units.length));
    },
    count(text, options) {
      const range = rangeOf(readOptions(options, RANGE));
      const units = readText(text);
      return countMatches(needleFor(isBytes(text)), overlap, units, range);
    },
    ...streamMethods(finders, false),
  };
}
