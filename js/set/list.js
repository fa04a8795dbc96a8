// A list of patterns, laid end to end.
import { checkLength, wrongType } from '../input/errors.js';
import { BYTES_IN_A_STRING, stringOrBytes } from '../input/text.js';
import { stringOf } from '../input/units.js';
import { MOST_BYTES_PER_UNIT, utf8Of } from '../input/utf8.js';
import { memoryOf } from '../wasm/memory.js';
import { firstPool } from './pools.js';

const MAX_UNITS = firstPool.instance.exports.setMostUnits();

/**
 * Pattern k is units[bounds[k], bounds[k + 1]).
 * @typedef {{ units: Uint8Array | Uint16Array, bounds: Uint32Array, longest: number }} List
 */
/**
 * As the caller gave it, a list also says which of its patterns were bytes.
 * @typedef {List & { areBytes: Uint8Array }} GivenList
 */

const newBuffers = () => ({
  memory: memoryOf(new ArrayBuffer(1 << 14)),
  bounds: new Uint32Array(1024),
  areBytes: new Uint8Array(1024),
});

/** @type {ReturnType<typeof newBuffers> | undefined} growing new ones would double a short list's cost */
let spareBuffers;

/**
 * Checks a caller's patterns, and copies them.
 * @param {any} patterns
 * @returns {GivenList}
 */
export function readList(patterns) {
  const isList = typeof patterns?.[Symbol.iterator] === 'function' && !ArrayBuffer.isView(patterns);
  if (!isList || typeof patterns === 'string') {
    throw wrongType('patterns', 'a list of strings or bytes, such as an array', patterns);
  }
  // Each is packed at once: an iterator may fill the same bytes again, and millions of copies would
  // fill the heap.
  const buffers = spareBuffers ?? newBuffers();
  spareBuffers = undefined; // an iterator may compile a set too
  let { memory, bounds, areBytes } = buffers;
  let [count, longest] = [0, 0];
  for (const value of patterns) {
    const pattern = typeof value === 'string' ? value : stringOrBytes(value, `pattern ${count}`);
    const { length } = pattern;
    if (length === 0) throw new RangeError(`pattern ${count} is empty`);
    const end = bounds[count] + length;
    checkLength(end, MAX_UNITS, 'the list of patterns');
    if (end > memory.uint16.length) memory = memoryOf(grown(memory.uint16, end).buffer);
    if (count + 1 === bounds.length) [bounds, areBytes] = [grown(bounds), grown(areBytes)];
    memory.putUnits(pattern, 0, length, 2 * bounds[count]);
    areBytes[count] = typeof pattern === 'string' ? 0 : 1;
    bounds[++count] = end;
    longest = Math.max(longest, length);
  }
  spareBuffers = buffers;
  return {
    units: memory.uint16.slice(0, bounds[count]),
    bounds: bounds.slice(0, count + 1),
    longest,
    areBytes: areBytes.slice(0, count),
  };
}

/** @type {(array: Uint8Array | Uint16Array | Uint32Array, needed?: number) => any} */
function grown(array, needed = 0) {
  const Kind = /** @type {Uint8ArrayConstructor} */ (array.constructor);
  const larger = new Kind(Math.max(2 * array.length, needed));
  larger.set(array);
  return larger;
}

/**
 * Converts a list to the units that a search of one kind of text reads.
 * @param {GivenList} list
 * @param {boolean} inBytes
 * @param {boolean} decodes whether those are read as UTF-8
 * @returns {List}
 */
export function listToSeek(list, inBytes, decodes) {
  const { areBytes } = list;
  if (inBytes && !decodes) {
    const encoded = encodeList(list);
    checkLength(encoded.units.length, MAX_UNITS, 'the list of patterns, as UTF-8,');
    return encoded;
  }
  if (areBytes.includes(1)) {
    throw new TypeError(`pattern ${areBytes.indexOf(1)}: ${BYTES_IN_A_STRING}`);
  }
  // Encoding refuses a lone surrogate.
  if (decodes && list.units.some((unit) => unit >= 0xd800 && unit <= 0xdfff)) encodeList(list);
  return list;
}

/** @type {(list: GivenList) => List} */
function encodeList({ units, bounds, areBytes }) {
  const bytes = new Uint8Array(MOST_BYTES_PER_UNIT * units.length);
  const byteBounds = new Uint32Array(bounds.length);
  const text = stringOf(units);
  let longest = 0;
  areBytes.forEach((isBytes, k) => {
    const [from, to] = [bounds[k], bounds[k + 1]];
    const pattern = isBytes
      ? units.subarray(from, to)
      : utf8Of(text.substring(from, to), `pattern ${k}`);
    bytes.set(pattern, byteBounds[k]);
    byteBounds[k + 1] = byteBounds[k] + pattern.length;
    longest = Math.max(longest, pattern.length);
  });
  return { units: bytes.slice(0, byteBounds[areBytes.length]), bounds: byteBounds, longest };
}
