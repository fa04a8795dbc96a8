// The plain path: put a window of text in the core, call the C, and collect the offsets.
import * as build from '../generated/kmp.js';
import { atMost, checkResultCount } from '../input/options.js';
import { caseTableFor } from '../wasm/cases.js';
import { Cores, OUTPUT } from '../wasm/core.js';
import { fillWindow, putUnits, WINDOW, windowEnd } from '../wasm/window.js';
import { withHostSkip } from './host-skip.js'; // shortcut
import { withStoredTexts } from './in-place.js'; // shortcut

/** @typedef {import('../input/text.js').Units} Units */
/** @typedef {import('../input/options.js').Folding} Folding */

/**
 * Searches text[start, end) until `sink` has no more room. `matched` is KMP's `j`: how many units of
 * the pattern the text before `start` ends with. The result is the same for the text up to `end`.
 * @typedef {(needle: Needle, matched: number, text: Units, start: number, end: number,
 *   sink: Sink) => number} Search
 *
 * @typedef {object} Sink
 * @property {number} room how many more offsets it wants
 * @property {(offsets: Int32Array, count: number, origin: number) => void} add
 */

export const cores = new Cores(build);

/** @type {Search} */
function searchWindows(needle, matched, text, start, end, sink) {
  const core = cores.load(needle);
  const { address, overlap } = needle;
  core.words[address >> 2] = matched; // the first word of a `KmpSearch`
  for (let from = start; from < end && sink.room > 0; ) {
    const to = windowEnd(text, start, from, end, sink.room);
    const width = fillWindow(core, text, from, to);
    const count = core.exports.kmpSearch(address, WINDOW, to - from, width, overlap, OUTPUT);
    if (count > 0) sink.add(core.output, count, from);
    from = to;
  }
  return core.words[address >> 2];
}

// Each shortcut is a `Search` too. It takes what it does faster, and passes on the rest.
export let search = searchWindows;
search = withHostSkip(search, cores.engine); // shortcut
search = withStoredTexts(search); // shortcut

const SEARCH_BYTES = 160; // c/kmp.h asserts that a KmpSearch fits

/**
 * A pattern as a `Table`. In a core it is a `KmpSearch`, the LPS table and the units.
 * @typedef {import('../wasm/core.js').Table
 *   & { units: Units, length: number, folding: Folding, overlap: number }} Needle
 */

/** @type {(units: Units, folding: Folding, overlap: boolean) => Needle} */
export function newNeedle(units, folding, overlap) {
  const { length } = units;
  const bytes = SEARCH_BYTES + 6 * length;
  return {
    units,
    length,
    folding,
    overlap: overlap ? 1 : 0,
    bytes,
    build: buildNeedle,
    core: undefined,
    address: 0,
    turn: 0,
  };
}

/** @type {(this: Needle, core: import('../wasm/core.js').Core, address: number) => number} */
function buildNeedle(core, address) {
  const { units, length, folding } = this;
  const lps = address + SEARCH_BYTES;
  const pattern = lps + 4 * length;
  putUnits(core, units, 0, length, pattern);
  core.exports.kmpCompile(
    address,
    pattern,
    length,
    lps,
    caseTableFor(core, pattern, length, folding),
  );
  return pattern + 2 * length;
}

export const MAX_OFFSETS = 2 ** 25; // V8 makes longer arrays as slow dictionaries

/**
 * The `Sink` that makes a call's result. `base` is the offset to give the text's first unit. Offsets after
 * the first batch stay packed until their number is known, so too many never fill the heap.
 * @typedef {Sink & { base: number, count: number, first: number[],
 *   packed: { origin: number, offsets: Int32Array }[] | undefined }} Offsets
 */

/** @type {(limit: number | undefined, base: number) => Offsets} */
export function newOffsets(limit, base) {
  const room = atMost(limit, MAX_OFFSETS + 1);
  return { room, add: addOffsets, base, count: 0, first: [], packed: undefined };
}

/** @type {(this: Offsets, offsets: Int32Array, found: number, from: number) => void} */
function addOffsets(offsets, found, from) {
  const count = atMost(found, this.room);
  const origin = this.base + from;
  this.room -= count;
  this.count += count;
  if (this.count === count) {
    this.first = new Array(count);
    for (let k = 0; k < count; k++) this.first[k] = origin + offsets[k];
  } else {
    this.packed ??= [];
    this.packed.push({ origin, offsets: offsets.slice(0, count) });
  }
}

/** @param {Offsets} offsets */
export const toArray = (offsets) => (offsets.packed ? unpack(offsets) : offsets.first);

/** @param {Offsets} offsets */
function unpack({ count, first, packed = [] }) {
  checkResultCount(count, MAX_OFFSETS, 'offsets');
  /** @type {number[]} */
  const all = new Array(count);
  let at = 0;
  for (const offset of first) all[at++] = offset;
  for (const { origin, offsets } of packed) {
    for (let k = 0; k < offsets.length; k++) all[at++] = origin + offsets[k];
  }
  return all;
}
