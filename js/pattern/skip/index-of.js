// A shortcut for runtimes where a string is copied, or searched, more slowly than `indexOf` reads it.
// `indexOf` jumps to each candidate: a place that holds the pattern's prefix. Only a snippet of the
// pattern's length is copied from each, and the plain loop searches the snippets as it would any
// text. So `indexOf` decides no match itself, and since the prefix is short it stays linear.
import { copiesNatively } from '../../wasm/copy/native.js';
import { memoryOf } from '../../wasm/memory.js';
import { engine } from '../needle.js';

/** @typedef {import('../../input/text.js').Span} Span */
/** @typedef {import('../needle.js').Needle} Needle */
/** @typedef {import('../offsets.js').Collector} Collector */

// The C sees this much before `indexOf` may skip. Repetitive text, on which `indexOf` is slow, then
// has a match open, and stays with the C.
const FIRST_STRETCH_UNITS = 16;
// A shorter text is searched whole before its snippets would be ready. Where wasm runs and the copy is
// native, the plain loop is faster at every length.
const SHORTEST_TEXT_UNITS = engine === 'js' ? 128 : copiesNatively ? Infinity : 512;
const PREFIX_UNITS = 250; // V8 and SpiderMonkey shift by no more than about this
const SNIPPETS_UNITS = 8192;

const snippets = memoryOf(new ArrayBuffer(2 * SNIPPETS_UNITS));
/** For each candidate's place among the snippets, its place in the text. */
const places = new Int32Array(SNIPPETS_UNITS);

/**
 * Tells whether a search gains from this shortcut.
 * @param {Needle} needle
 * @param {Span} span
 * @returns {boolean}
 */
export const suitsIndexOf = (needle, { units, start, end }) =>
  end - start >= SHORTEST_TEXT_UNITS && typeof units === 'string' && !needle.folding;

/**
 * Searches by turns a stretch of the text itself and, once no match is open, a batch of snippets.
 * @param {typeof import('../kmp.js').search} search the plain loop
 * @param {Needle} needle
 * @param {Span} span one that `suitsIndexOf`
 * @param {Collector} collector
 * @param {number} matched
 * @returns {number} as `search` does
 */
export function byIndexOf(search, needle, { units, start, end }, collector, matched) {
  const text = /** @type {string} */ (units).substring(0, end);
  const prefix = prefixOf(/** @type {string} */ (needle.units));

  /** @type {Collector['add']} turns places among the snippets into places in the text */
  function add(offsets, count, origin) {
    for (let k = 0; k < count; k++) offsets[k] = places[origin + offsets[k]];
    collector.add(offsets, count, 0);
  }

  for (
    let from = start, size = FIRST_STRETCH_UNITS;
    from < end && collector.remaining > 0;
    size *= 2
  ) {
    const to = Math.min(from + size, end);
    matched = search(needle, { units: text, start: from, end: to }, collector, matched);
    from = to;
    if (matched === 0 && from < end && collector.remaining > 0) {
      const copied = copySnippets(text, from, prefix, needle.length, collector.remaining);
      matched = search(needle, copied.span, { remaining: Infinity, add });
      from = copied.reached;
      size = FIRST_STRETCH_UNITS / 2;
    }
  }
  return matched;
}

/**
 * Firefox seeks 11 units or more by Horspool's method, which may compare them all and then shift
 * only to the last one's previous occurrence. So a long prefix must not repeat that unit late.
 * @param {string} pattern
 * @returns {string} the prefix for `indexOf` to seek
 */
function prefixOf(pattern) {
  const longest = pattern.substring(0, PREFIX_UNITS);
  let { length } = longest;
  while (length > 10 && longest.indexOf(longest[length - 1], length * 0.75) < length - 1) length--;
  return longest.substring(0, length);
}

/**
 * Fills `snippets` and `places`. Snippets that overlap are joined, so no unit is copied twice.
 * @param {string} text
 * @param {number} from a place where no match is open
 * @param {string} prefix
 * @param {number} size how many units a snippet has
 * @param {number} wanted the most snippets to copy
 * @returns {{ span: Span, reached: number }} the snippets, and where in the text they end
 */
function copySnippets(text, from, prefix, size, wanted) {
  // A snippet may end in part of the prefix. This unit keeps it from joining the next in a false match.
  let separator = 0;
  while (prefix.includes(String.fromCharCode(separator))) separator++;

  const end = text.length;
  let length = 0;
  let reached = from;
  for (let next = from, k = 0; k < wanted && reached < end && length + 1 < SNIPPETS_UNITS; k++) {
    let start = text.indexOf(prefix, next);
    // The last units may still begin a match that ends in the text to come.
    if (start < 0) start = Math.max(next, end - prefix.length);
    if (start > reached) {
      snippets.uint16[length++] = separator;
      reached = start;
    }
    places[length - (reached - start)] = start;
    const copied = Math.min(start + size - reached, end - reached, SNIPPETS_UNITS - length);
    snippets.putUnits(text, reached, reached + copied, 2 * length);
    length += copied;
    reached += copied;
    next = start + 1;
  }
  return { span: { units: snippets.uint16, start: 0, end: length }, reached };
}
