// `calculateLPS` and `kmpSearch`, and the loop behind every search for one pattern. The algorithm is
// in c/kmp.c; this file only brings it the text, and collects what it finds. Delete the lines marked
// "shortcut" and every result stays the same.
import { endIn, readSearchOptions, startIn } from '../input/options.js';
import { isBytes, readText } from '../input/text.js';
import { Utf8Window } from '../search/utf8-window.js';
import { CASE_TABLES } from '../wasm/cases.js';
import { EXPIRED } from '../wasm/pool.js';
import { addEveryPlace } from './empty.js';
import { LPS_BYTES, loadUnits, Needle, pool, readPattern, SEARCH_BYTES } from './needle.js';
import { offsetList } from './offsets.js';
import { inPlace, isStored } from './skip/in-place.js'; // shortcut
import { snippetsFor } from './skip/index-of.js'; // shortcut

/** @typedef {import('../input/units.js').Units} Units */
/** @typedef {import('../wasm/window.js').Window} Window */
/** @typedef {import('../wasm/window.js').Carry} Carry */
/** @typedef {import('./offsets.js').OffsetSink} OffsetSink */

// `kmpSearch` uses one for all its calls: on a line of text, making another would take a tenth of the time.
const needleOfCall = new Needle();

/**
 * Computes KMP's table: for each prefix of the pattern, the length of its longest proper prefix that
 * is also its suffix.
 * @param {unknown} pattern a string or bytes
 * @returns {number[]}
 */
export function calculateLPS(pattern) {
  const { instance, unitsAddress, length, lpsAddress } = loadUnits(readPattern(pattern));
  instance.exports.calculateLPS(unitsAddress, length, lpsAddress);
  instance.leave();
  const lps = new Array(length);
  for (let i = 0; i < length; i++) lps[i] = instance.int32[lpsAddress / 4 + i];
  return lps;
}

/**
 * Finds every match of a pattern in a text.
 * @param {unknown} pattern a string or bytes
 * @param {unknown} text a string, bytes or a prepared text
 * @param {unknown} [options]
 * @returns {number[]} where each match starts, in ascending order
 */
export function kmpSearch(pattern, text, options) {
  const { matching, range } = readSearchOptions(options);
  const sought = readPattern(pattern, matching.folding);
  const units = readText(text);
  needleOfCall.set(sought, matching, isBytes(text));
  search(needleOfCall, units, range, offsetList.start(range.limit));
  needleOfCall.forget();
  return offsetList.toArray();
}

/**
 * Searches a range of a text, until `offsets` wants no more.
 * @param {Needle} needle
 * @param {Units} units
 * @param {import('../input/options.js').Range} range
 * @param {OffsetSink} offsets
 * @param {Carry} [carry] if the text is a chunk. Its `tailLength` is KMP's `j`.
 */
export function search(needle, units, range, offsets, carry) {
  if (needle.length === 0) return addEveryPlace(needle, units, range, offsets);
  const start = startIn(range, units.length);
  const end = endIn(range, units.length);
  let window;
  if (isStored(needle, units, end - start)) window = inPlace(needle, units, compileNeedle); // shortcut
  window ??= windowFor(needle, pool.load(needle, compileNeedle));
  window = snippetsFor(window, needle, units, end - start, end, offsets); // shortcut
  searchWindows(needle, window, units, start, end, offsets, carry);
}

/** @type {(needle: Needle, instance: Window['instance']) => Window} a letter's forms differ in length in bytes */
const windowFor = (needle, instance) =>
  needle.decodes ? new Utf8Window(instance) : instance.window;

/**
 * Brings units[start, end) to the C one window at a time.
 * @param {Needle} needle one that is compiled in the window's instance
 * @param {Window} window
 * @param {Units} units
 * @param {number} start
 * @param {number} end
 * @param {OffsetSink} offsets
 * @param {Carry} [carry]
 */
function searchWindows(needle, window, units, start, end, offsets, carry) {
  const { instance } = window;
  const { exports, state } = instance;
  const { lease } = needle;
  needle.lease = EXPIRED; // the C writes there as it searches, and an exception may cut that short
  window.open(carry);
  state[0] = carry ? carry.tailLength : 0;
  let lastUnit = carry ? carry.lastUnit : 0;
  for (let from = start; from < end && offsets.remaining > 0; ) {
    const to = window.partEnd(start, from, end, offsets.remaining);
    from = window.fill(units, from, to, carry ? carry.position : 0);
    if (needle.pairs) lastUnit = needle.pairs.foldWindow(window, lastUnit);
    const count = exports.kmpSearch(
      needle.address,
      window.address,
      window.length,
      window.width,
      instance.stateAddress,
      instance.outputAddress,
    );
    if (count > 0) offsets.add(instance.output, count, window);
    if (carry) carry.tailStart = window.origin + window.offsetOf(window.length - state[0]);
    window.keepTail(window.length, state[0]);
  }
  if (carry) window.close(carry, end, state[0], lastUnit);
  instance.leave();
  needle.lease = lease;
}

/**
 * Has the C make the LPS table. It lies after the `KmpSearch` at `address`, and the units lie after it.
 * @type {import('../wasm/pool.js').Compile<Needle>}
 */
function compileNeedle(needle, instance, address) {
  const { units, length, folding, overlap } = needle;
  const lpsAddress = address + SEARCH_BYTES;
  const unitsAddress = lpsAddress + LPS_BYTES * length;
  instance.memory.putUnits(units, 0, length, unitsAddress);
  needle.pairs?.fold(instance.memory.uint16, unitsAddress, length, 0);
  const cases = folding ? CASE_TABLES[folding].addLetters(instance, units) : 0;
  instance.exports.kmpCompile(address, unitsAddress, length, lpsAddress, cases, overlap ? 1 : 0);
  return address + needle.bytes;
}
