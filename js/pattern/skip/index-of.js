// A shortcut for runtimes where a string is copied, or searched, more slowly than `indexOf` reads it.
// `indexOf` jumps to each candidate: a place that holds the pattern's prefix. Only a snippet of the
// pattern's length is copied from each, and the plain loop searches the snippets as it would any
// text. So `indexOf` decides no match itself, and since the prefix is short it stays linear.
import { copiesNatively } from '../../wasm/copy/native.js';
import { Window } from '../../wasm/window.js';
import { engine } from '../needle.js';

/** @typedef {import('../../wasm/instance.js').Instance} Instance */
/** @typedef {import('../needle.js').Needle} Needle */

// The C sees this much before `indexOf` may skip. Repetitive text, on which `indexOf` is slow, then
// has a match open, and stays with the C.
const FIRST_STRETCH_UNITS = 16;
// A shorter text is searched whole before its snippets would be ready. Where wasm runs and the copy is
// native, the plain loop is faster at every length.
const SHORTEST_TEXT_UNITS = engine === 'js' ? 128 : copiesNatively ? Infinity : 512;
const PREFIX_UNITS = 250; // V8 and SpiderMonkey shift by no more than about this
const SNIPPETS_UNITS = 8192;

/** For each candidate's place among the snippets, its place in the text. */
const offsets = new Int32Array(SNIPPETS_UNITS);

/**
 * Gives a window that skips by `indexOf` in place of this one, if the search gains from it.
 * @param {Window} window
 * @param {Needle} needle
 * @param {import('../../input/units.js').Units} units
 * @param {number} length how many of them are to be searched
 * @param {number} end where those end
 * @param {{ remaining: number }} sink which says how many matches are wanted
 * @returns {Window}
 */
export const snippetsFor = (window, needle, units, length, end, sink) =>
  length >= SHORTEST_TEXT_UNITS && typeof units === 'string' && !needle.folding
    ? new SnippetWindow(window.instance, `${needle.units}`, units.substring(0, end), sink)
    : window;

/** It holds by turns a stretch of the text itself and, once no match is open, a batch of snippets. */
class SnippetWindow extends Window {
  #stretchUnits = FIRST_STRETCH_UNITS;
  #hasSnippets = false;
  #takesSnippetsNext = false;
  #shift = 0;

  /**
   * @param {Instance} instance
   * @param {string} pattern
   * @param {string} text up to the end of the search
   * @param {{ remaining: number }} sink
   */
  constructor(instance, pattern, text, sink) {
    super(instance);
    this.prefix = prefixOf(pattern);
    this.snippetUnits = pattern.length;
    this.text = text;
    this.sink = sink;
  }

  /** @type {Window['fill']} */
  fill(units, from, to, base) {
    this.#hasSnippets = this.#takesSnippetsNext;
    if (!this.#hasSnippets)
      return super.fill(units, from, Math.min(from + this.#stretchUnits, to), base);
    const reached = this.#copySnippets(from);
    // An open tail lies in the last snippet, so the origin is the one that suits that.
    this.#shift = reached - this.length;
    this.origin = base + this.#shift;
    return reached;
  }

  /** @type {Window['keepTail']} */
  keepTail(_read, tailLength) {
    this.#takesSnippetsNext = !this.#hasSnippets && tailLength === 0;
    this.#stretchUnits = this.#hasSnippets ? FIRST_STRETCH_UNITS : 2 * this.#stretchUnits;
  }

  /** @type {Window['toOffsets']} */
  toOffsets(places, count) {
    for (let k = 0; this.#hasSnippets && k < count; k++)
      places[k] = offsets[places[k]] - this.#shift;
  }

  /**
   * Snippets that overlap are joined, so no unit is copied twice.
   * @param {number} from a place where no match is open
   * @returns {number} where in the text they end
   */
  #copySnippets(from) {
    const { text, prefix } = this;
    const wanted = this.sink.remaining;
    const { memory, windowAddress } = this.instance;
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
        memory.uint16[windowAddress / 2 + length++] = separator;
        reached = start;
      }
      offsets[length - (reached - start)] = start;
      const copied = Math.min(
        start + this.snippetUnits - reached,
        end - reached,
        SNIPPETS_UNITS - length,
      );
      memory.putUnits(text, reached, reached + copied, windowAddress + 2 * length);
      length += copied;
      reached += copied;
      next = start + 1;
    }
    this.address = windowAddress;
    this.length = length;
    this.width = 2;
    return reached;
  }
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
