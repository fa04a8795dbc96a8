// The plain path: put a window of text in the instance, call the C, and collect the offsets.
import { instantiateJs, simdBase64 } from '../generated/kmp.js';
import { caseTableFor } from '../wasm/cases.js';
import { Instances, OUTPUT, SLACK_BYTES } from '../wasm/instances.js';
import { WINDOW, widthOf, windowEnd } from '../wasm/window.js';
import { withStoredTexts } from './in-place.js'; // shortcut
import { withIndexOfSkip } from './index-of.js'; // shortcut

/** @typedef {import('../input/text.js').Units} Units */
/** @typedef {import('../input/options.js').Folding} Folding */

/**
 * Searches text[start, end) until `collector` wants no more. `matched` is KMP's `j`: how many units of
 * the pattern the text before `start` ends with. The result is the same for the text up to `end`.
 * @typedef {(needle: Needle, matched: number, text: Units, start: number, end: number,
 *   collector: Collector) => number} Search
 *
 * @typedef {object} Collector
 * @property {number} remaining how many more offsets it wants
 * @property {(offsets: Int32Array, count: number, origin: number) => void} add
 */

export const instances = new Instances({ simdBase64, instantiateJs });

/** @type {Search} */
function searchWindows(needle, matched, text, start, end, collector) {
  const instance = instances.load(needle);
  const { address, overlap } = needle;
  const width = widthOf(text, start, end, collector.remaining);
  instance.words[address >> 2] = matched; // the first word of a `KmpSearch`
  for (let from = start; from < end && collector.remaining > 0; ) {
    const to = windowEnd(start, from, end, width, collector.remaining);
    const used = instance.fillWindow(text, from, to, width);
    const count = instance.exports.kmpSearch(address, WINDOW, to - from, used, overlap, OUTPUT);
    if (count > 0) collector.add(instance.output, count, from);
    from = to;
  }
  return instance.words[address >> 2];
}

// Each shortcut is a `Search` too. It takes what it does faster, and passes on the rest.
export let search = searchWindows;
search = withIndexOfSkip(search, instances.engine); // shortcut
search = withStoredTexts(search); // shortcut

const SEARCH_BYTES = 160; // c/kmp.h asserts that a KmpSearch fits

/**
 * A pattern as a `Table`. In an instance it is a `KmpSearch`, the LPS table and the units.
 * @typedef {import('../wasm/instances.js').Table
 *   & { units: Units, length: number, folding: Folding, overlap: number }} Needle
 */

/** @type {(units: Units, folding: Folding, overlap: boolean) => Needle} */
export function newNeedle(units, folding, overlap) {
  const { length } = units;
  const bytes = SEARCH_BYTES + 6 * length + SLACK_BYTES;
  return {
    units,
    length,
    folding,
    overlap: overlap ? 1 : 0,
    bytes,
    build: buildNeedle,
    instance: undefined,
    address: 0,
    generation: 0,
  };
}

/** @type {(this: Needle, instance: import('../wasm/instances.js').Instance, address: number) => number} */
function buildNeedle(instance, address) {
  const { units, length, folding } = this;
  const lps = address + SEARCH_BYTES;
  const pattern = lps + 4 * length;
  instance.putUnits(units, 0, length, pattern);
  const cases = caseTableFor(instance, pattern, length, folding);
  instance.exports.kmpCompile(address, pattern, length, lps, cases);
  return pattern + 2 * length;
}
