// A shortcut for hosts where a string is copied, or searched, more slowly than `indexOf` reads it.
// `indexOf` jumps to each place that holds the pattern's head, and a pattern's length from each goes
// into a digest. The plain loop searches that as it would any text. So the host finds no match
// itself, and since the head is short it stays linear.
import { EXACT } from '../input/options.js';
import { stringOf } from '../input/text.js';
import { copiesStringsNatively, memoryOf } from '../wasm/window.js';

/** @typedef {import('./search.js').Needle} Needle */
/** @typedef {import('./search.js').Search} Search */

// The C sees this much before the host may skip. Repetitive text, on which the host is slow,
// then has a match open, and stays with the C.
const FIRST_STRETCH_UNITS = 16;
const SHORTEST_TEXT_UNITS = 64;
const HEAD_UNITS = 250; // V8 and SpiderMonkey shift by no more than about this
const DIGEST_UNITS = 8192;

const digest = memoryOf(new ArrayBuffer(2 * DIGEST_UNITS));
/** For each jump's place in the digest, its place in the text. Matches start nowhere else. */
const places = new Int32Array(DIGEST_UNITS);

/** @type {(searchPlainly: Search, engine: string) => Search} */
export function withHostSkip(searchPlainly, engine) {
  if (copiesStringsNatively && engine !== 'js') return searchPlainly;
  return (needle, matched, text, start, end, collector) =>
    end - start >= SHORTEST_TEXT_UNITS && typeof text === 'string' && needle.folding === EXACT
      ? skip(searchPlainly, needle, matched, text, start, end, collector)
      : searchPlainly(needle, matched, text, start, end, collector);
}

/** @type {(searchPlainly: Search, ...rest: Parameters<Search>) => number} */
function skip(searchPlainly, needle, matched, whole, start, end, collector) {
  const text = /** @type {string} */ (whole).substring(0, end);
  const head = headOf(needle.units);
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
      const { length, reached } = gather(text, from, head, needle.length, collector.remaining);
      matched = searchPlainly(needle, 0, digest.pairs, 0, length, inText);
      from = reached;
      size = FIRST_STRETCH_UNITS / 2;
    }
  }
  return matched;
}

/** @type {WeakMap<object, string>} by a compiled pattern's units */
const heads = new WeakMap();

/** @param {import('../input/text.js').Units} pattern */
function headOf(pattern) {
  if (typeof pattern === 'string') return headOfString(pattern);
  if (!heads.has(pattern))
    heads.set(pattern, headOfString(stringOf(pattern.subarray(0, HEAD_UNITS))));
  return /** @type {string} */ (heads.get(pattern));
}

/**
 * Firefox seeks 11 units or more by Horspool's method, which may compare them all and then shift
 * only to the last one's previous occurrence. So a long head must not repeat that unit late.
 * @param {string} pattern
 */
function headOfString(pattern) {
  const most = pattern.substring(0, HEAD_UNITS);
  let { length } = most;
  while (length > 10 && most.indexOf(most[length - 1], length * 0.75) < length - 1) length--;
  return most.substring(0, length);
}

/**
 * Fills the digest with up to `wanted` pieces of `size` units, from `from` on, where no match is open.
 * @type {(text: string, from: number, head: string, size: number, wanted: number) =>
 *   { length: number, reached: number }} the digest's length, and where in the text it ends
 */
function gather(text, from, head, size, wanted) {
  // A piece may end in part of the head. This unit keeps it from joining the next in a false match.
  let separator = 0;
  while (head.includes(String.fromCharCode(separator))) separator++;

  const end = text.length;
  let length = 0;
  let reached = from;
  for (let next = from, k = 0; k < wanted && reached < end && length + 1 < DIGEST_UNITS; k++) {
    let start = text.indexOf(head, next);
    // The last units may still begin a match that ends in the text to come.
    if (start < 0) start = Math.max(next, end - head.length);
    if (start > reached) {
      digest.pairs[length++] = separator;
      reached = start;
    }
    places[length - (reached - start)] = start;
    const copied = Math.min(start + size - reached, end - reached, DIGEST_UNITS - length);
    digest.putUnits(text, reached, reached + copied, 2 * length);
    length += copied;
    reached += copied;
    next = start + 1;
  }
  return { length, reached };
}
