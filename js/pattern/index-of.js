// A shortcut for runtimes where a string is copied, or searched, more slowly than `indexOf` reads it.
// `indexOf` jumps to each place that holds the pattern's prefix, and a pattern's length from each goes
// into the excerpts. The plain loop searches that as it would any text. So the runtime finds no match
// itself, and since the prefix is short it stays linear.
import { EXACT } from '../input/options.js';
import { stringOf } from '../input/units.js';
import { copiesStringsNatively, memoryOf } from '../wasm/window.js';

/** @typedef {import('./search.js').Needle} Needle */
/** @typedef {import('./search.js').Search} Search */

// The C sees this much before the runtime may skip. Repetitive text, on which the runtime is slow,
// then has a match open, and stays with the C.
const FIRST_STRETCH_UNITS = 16;
const SHORTEST_TEXT_UNITS = 64;
const PREFIX_UNITS = 250; // V8 and SpiderMonkey shift by no more than about this
const EXCERPT_UNITS = 8192;

const excerpts = memoryOf(new ArrayBuffer(2 * EXCERPT_UNITS));
/** For each jump's place in the excerpts, its place in the text. Matches start nowhere else. */
const places = new Int32Array(EXCERPT_UNITS);

/** @type {(searchPlainly: Search, engine: string) => Search} */
export function withIndexOfSkip(searchPlainly, engine) {
  if (copiesStringsNatively && engine !== 'js') return searchPlainly;
  return (needle, matched, text, start, end, collector) =>
    end - start >= SHORTEST_TEXT_UNITS && typeof text === 'string' && needle.folding === EXACT
      ? skip(searchPlainly, needle, matched, text, start, end, collector)
      : searchPlainly(needle, matched, text, start, end, collector);
}

/** @type {(searchPlainly: Search, ...rest: Parameters<Search>) => number} */
function skip(searchPlainly, needle, matched, whole, start, end, collector) {
  const text = /** @type {string} */ (whole).substring(0, end);
  const prefix = prefixOf(needle.units);
  /** @type {import('./search.js').Collector} */
  const inText = {
    remaining: Infinity,
    add(offsets, count, origin) {
      for (let k = 0; k < count; k++) offsets[k] = places[origin + offsets[k]];
      collector.add(offsets, count, 0);
    },
  };
  for (
    let from = start, size = FIRST_STRETCH_UNITS;
    from < end && collector.remaining > 0;
    size *= 2
  ) {
    const to = Math.min(from + size, end);
    matched = searchPlainly(needle, matched, text, from, to, collector);
    from = to;
    if (matched === 0 && from < end && collector.remaining > 0) {
      const { length, reached } = gather(text, from, prefix, needle.length, collector.remaining);
      matched = searchPlainly(needle, 0, excerpts.pairs, 0, length, inText);
      from = reached;
      size = FIRST_STRETCH_UNITS / 2;
    }
  }
  return matched;
}

/** @type {WeakMap<object, string>} by a compiled pattern's units */
const prefixes = new WeakMap();

/** @param {import('../input/text.js').Units} pattern */
function prefixOf(pattern) {
  if (typeof pattern === 'string') return prefixOfString(pattern);
  if (!prefixes.has(pattern))
    prefixes.set(pattern, prefixOfString(stringOf(pattern.subarray(0, PREFIX_UNITS))));
  return /** @type {string} */ (prefixes.get(pattern));
}

/**
 * Firefox seeks 11 units or more by Horspool's method, which may compare them all and then shift
 * only to the last one's previous occurrence. So a long prefix must not repeat that unit late.
 * @param {string} pattern
 */
function prefixOfString(pattern) {
  const most = pattern.substring(0, PREFIX_UNITS);
  let { length } = most;
  while (length > 10 && most.indexOf(most[length - 1], length * 0.75) < length - 1) length--;
  return most.substring(0, length);
}

/**
 * Fills the excerpts with up to `wanted` pieces of `size` units, from `from` on, where no match is open.
 * @type {(text: string, from: number, prefix: string, size: number, wanted: number) =>
 *   { length: number, reached: number }} the excerpts's length, and where in the text it ends
 */
function gather(text, from, prefix, size, wanted) {
  // A piece may end in part of the prefix. This unit keeps it from joining the next in a false match.
  let separator = 0;
  while (prefix.includes(String.fromCharCode(separator))) separator++;

  const end = text.length;
  let length = 0;
  let reached = from;
  for (let next = from, k = 0; k < wanted && reached < end && length + 1 < EXCERPT_UNITS; k++) {
    let start = text.indexOf(prefix, next);
    // The last units may still begin a match that ends in the text to come.
    if (start < 0) start = Math.max(next, end - prefix.length);
    if (start > reached) {
      excerpts.pairs[length++] = separator;
      reached = start;
    }
    places[length - (reached - start)] = start;
    const copied = Math.min(start + size - reached, end - reached, EXCERPT_UNITS - length);
    excerpts.putUnits(text, reached, reached + copied, 2 * length);
    length += copied;
    reached += copied;
    next = start + 1;
  }
  return { length, reached };
}
