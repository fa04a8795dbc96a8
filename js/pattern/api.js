// The main entry's functions. Each checks its arguments, and hands them to ./search.js or the C.
import { checkLength, checkResultCount, wrongType } from '../input/errors.js';
import {
  checkFolding,
  EVERYTHING,
  flag,
  foldingOf,
  LIMITED_RANGE,
  MATCHING,
  RANGE,
  rangeOf,
  readOptions,
  readRange,
} from '../input/options.js';
import {
  BYTES_IN_A_STRING,
  isBytes,
  PreparedText,
  readText,
  stringOrBytes,
} from '../input/text.js';
import { fitsBytes, stringOf } from '../input/units.js';
import { utf8Of } from '../input/utf8.js';
import { streamMethods } from '../stream/push.js';
import { FIRST_WINDOW_UNITS, unitsOfString } from '../wasm/window.js';
import { store } from './in-place.js'; // shortcut
import { MAX_OFFSETS, newOffsets, toArray } from './result.js';
import { instances, newNeedle, search } from './search.js';

/** @typedef {import('../input/text.js').Units} Units */
/** @typedef {import('./search.js').Needle} Needle */
/** @typedef {import('../input/options.js').Range} Range */
/** @typedef {import('../input/options.js').Folding} Folding */

const MAX_PATTERN_UNITS = 2 ** 25;
const MAX_COUNTED_UNITS = 65536; // counting substrings is quadratic: seconds at this length
const EVERY_OPTION = [...MATCHING, ...LIMITED_RANGE];
const DEFAULTS = readSettings({}, MATCHING);

export const { engine } = instances;

/** @type {typeof import('../api.js').kmpSearch} */
export function kmpSearch(pattern, text, given) {
  const { folding, overlap, range } =
    given === undefined ? DEFAULTS : readSettings(given, EVERY_OPTION);
  const sought = readPattern(pattern);
  const units = readText(text);
  return findAll(needleOf(sought, folding, overlap, isBytes(text)), units, range, range.limit);
}

/** @type {(needle: Needle, text: Units, range: Range, limit: number) => number[]} */
function findAll(needle, text, range, limit) {
  const { length } = text;
  const start = Math.min(range.start, length);
  const end = Math.min(range.end, length);
  if (needle.length === 0) return everyPlace(start, Math.min(limit, placesIn(start, end)));
  const offsets = newOffsets(limit, 0);
  search(needle, 0, text, start, end, offsets);
  return toArray(offsets);
}

/** @type {(needle: Needle, text: Units, range: Range) => number} */
function count(needle, text, range) {
  const start = Math.min(range.start, text.length);
  const end = Math.min(range.end, text.length);
  if (needle.length === 0) return placesIn(start, end);
  let total = 0;
  search(needle, 0, text, start, end, { remaining: Infinity, add: (_, found) => (total += found) });
  return total;
}

/**
 * Searches forward, in ranges that double backward from the end. Each has at least as many new
 * places as it shares with the last, so the whole stays linear.
 * @type {(needle: Needle, text: Units, range: Range) => number} given a needle that overlaps
 */
function findLast(needle, text, range) {
  const { length } = needle;
  const start = Math.min(range.start, text.length);
  let to = Math.min(range.end, text.length);
  if (length === 0) return start <= to ? to : -1;
  let last = -1;
  /** @type {import('./search.js').Collector['add']} */
  const add = (offsets, found, origin) => {
    last = origin + offsets[found - 1];
  };
  for (let size = FIRST_WINDOW_UNITS; last < 0 && to - start >= length; size *= 2) {
    const from = Math.max(to - length + 1 - Math.max(size, length), start);
    search(needle, 0, text, from, to, { remaining: Infinity, add });
    to = from + length - 1;
  }
  return last;
}

// The empty pattern matches everywhere. With nothing to compare, the C has no part in it.

/** @type {(start: number, end: number) => number} */
const placesIn = (start, end) => Math.max(end - start + 1, 0);

/** @type {(start: number, length: number) => number[]} */
function everyPlace(start, length) {
  checkResultCount(length, MAX_OFFSETS, 'offsets');
  return Array.from({ length }, (_, k) => start + k);
}

/** @type {(given: unknown, names: string[]) => { folding: Folding, overlap: boolean, range: Range }} */
function readSettings(given, names) {
  const options = readOptions(given, names);
  const overlap = flag(options.overlap, 'overlap') ?? true;
  const folding = foldingOf(options);
  return { folding, overlap, range: names.includes('start') ? rangeOf(options) : EVERYTHING };
}

/** @param {unknown} value */
function readPattern(value) {
  const pattern = stringOrBytes(value, 'pattern');
  checkLength(pattern.length, MAX_PATTERN_UNITS, 'pattern');
  return pattern;
}

/** @type {(pattern: Units, folding: Folding, overlap: boolean, inBytes: boolean) => Needle} */
function needleOf(pattern, folding, overlap, inBytes) {
  if (inBytes) return newNeedle(patternInBytes(pattern, folding), folding, overlap);
  if (typeof pattern !== 'string' && pattern.BYTES_PER_ELEMENT === 1) {
    throw new TypeError(BYTES_IN_A_STRING);
  }
  return newNeedle(pattern, folding, overlap);
}

/** @type {(pattern: Units, folding: Folding) => Uint8Array} */
function patternInBytes(pattern, folding) {
  checkFolding(folding, true);
  if (pattern instanceof Uint8Array) return pattern;
  const bytes = utf8Of(stringOf(pattern), 'pattern');
  checkLength(bytes.length, MAX_PATTERN_UNITS, 'pattern, as UTF-8,');
  return bytes;
}

/** @type {typeof import('../api.js').compile} */
export function compile(pattern, given = {}) {
  const { folding, overlap } = readSettings(given, MATCHING);
  const sought = readPattern(pattern);
  checkFolding(folding, typeof sought !== 'string');
  const copy = typeof sought === 'string' ? unitsOfString(sought) : new Uint8Array(sought);
  return patternOf(copy, folding, overlap);
}

/**
 * Its methods are closures, which work through a Proxy as private fields do not.
 * @type {(sought: Units, folding: Folding, overlap: boolean) => import('../api.js').Pattern}
 */
function patternOf(sought, folding, overlap) {
  /** @type {Needle[]} */
  const needles = [];
  /** @type {(inBytes: boolean, overlaps: boolean) => Needle} */
  function needleFor(inBytes, overlaps) {
    const key = (inBytes ? 2 : 0) + (overlaps ? 1 : 0);
    needles[key] ??= needleOf(sought, folding, overlaps, inBytes);
    return needles[key];
  }

  /** @type {(splits: boolean) => (inBytes: boolean) => import('../stream/push.js').Finder<number>} */
  function finders(splits) {
    if (sought.length === 0) throw new RangeError('a stream needs a non-empty pattern');
    return (inBytes) => finderOf(needleFor(inBytes, overlap && !splits));
  }

  return {
    findAll(text, options) {
      const range = readRange(options, LIMITED_RANGE);
      const units = readText(text);
      return findAll(needleFor(isBytes(text), overlap), units, range, range.limit);
    },
    find(text, options) {
      const range = readRange(options, RANGE);
      const units = readText(text);
      return findAll(needleFor(isBytes(text), overlap), units, range, 1)[0] ?? -1;
    },
    findLast(text, options) {
      const range = readRange(options, RANGE);
      const units = readText(text);
      return findLast(needleFor(isBytes(text), true), units, range);
    },
    count(text, options) {
      const range = readRange(options, RANGE);
      const units = readText(text);
      return count(needleFor(isBytes(text), overlap), units, range);
    },
    ...streamMethods(finders),
  };
}

/**
 * @param {Needle} needle
 * @returns {import('../stream/push.js').Finder<number>} its search from one chunk to the next
 */
function finderOf(needle) {
  let matched = 0;
  return {
    push(chunk, base) {
      const offsets = newOffsets(Infinity, base);
      const matchedAfter = search(needle, matched, chunk, 0, chunk.length, offsets);
      const found = toArray(offsets); // it may refuse, and must then change nothing
      matched = matchedAfter;
      return found;
    },
    end: () => [],
    hasMore: () => false,
    heldUnits: () => matched,
    undecidedUnits: () => matched,
    startOf: (offset) => offset,
    endOf: (offset) => offset + needle.length,
  };
}

/** @type {typeof import('../api.js').prepare} */
export function prepare(text) {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  // The fallback is fastest on the string itself, which the runtime can skip through.
  if (engine === 'js') return new PreparedText(text);
  const pairs = unitsOfString(text);
  /** @type {Uint8Array | Uint16Array} */
  let units = fitsBytes(text) ? new Uint8Array(pairs) : pairs;
  units = store(instances, units); // shortcut
  return new PreparedText(units);
}

/**
 * Puts the units in an instance, after room for their LPS table.
 * @type {(value: unknown, name: string, limit: number) =>
 *   { instance: import('../wasm/instances.js').Instance, units: number, length: number, lps: number }}
 */
function loadWithTable(value, name, limit) {
  const text = stringOrBytes(value, name);
  const { length } = text;
  checkLength(length, limit, name);
  const instance = instances.borrow(6 * length);
  const units = instance.free + 4 * length;
  instance.putUnits(text, 0, length, units);
  return { instance, units, length, lps: instance.free };
}

/** @type {typeof import('../api.js').calculateLPS} */
export function calculateLPS(pattern) {
  const { instance, units, length, lps } = loadWithTable(pattern, 'pattern', MAX_PATTERN_UNITS);
  instance.exports.calculateLPS(units, length, lps);
  const table = new Array(length);
  for (let i = 0; i < length; i++) table[i] = instance.words[(lps >> 2) + i];
  return table;
}

/** @type {typeof import('../api.js').countDistinctSubstrings} */
export function countDistinctSubstrings(text) {
  const { instance, units, length, lps } = loadWithTable(text, 'text', MAX_COUNTED_UNITS);
  return instance.exports.countDistinctSubstrings(units, length, lps) >>> 0; // wasm returns it signed
}
