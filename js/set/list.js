// A list of patterns, laid end to end.
import { checkLength } from '../input/options.js';
import { BYTES_IN_A_STRING, stringOrBytes, writeUtf8, wrongType } from '../input/text.js';
import { putUnits, viewsOf } from '../wasm/window.js';

const MAX_UNITS = 2 ** 24;

/**
 * Pattern k is units[bounds[k], bounds[k + 1]).
 * @typedef {{ units: Uint8Array | Uint16Array, bounds: Uint32Array }} List
 * @typedef {List & { areBytes: Uint8Array }} MixedList
 */

/** @type {(patterns: any) => MixedList} a copy */
export function readList(patterns) {
  const isList = typeof patterns?.[Symbol.iterator] === 'function' && !ArrayBuffer.isView(patterns);
  if (!isList || typeof patterns === 'string') {
    throw wrongType('patterns', 'a list of strings or bytes, such as an array', patterns);
  }
  /** @type {import('../input/text.js').Units[]} */
  const all = [];
  let total = 0;
  for (const value of patterns) {
    // An iterator may fill the same bytes again, so they are copied at once.
    const pattern =
      typeof value === 'string' ? value : stringOrBytes(value, `pattern ${all.length}`).slice();
    if (pattern.length === 0) throw new RangeError(`pattern ${all.length} is empty`);
    total += pattern.length;
    checkLength(total, MAX_UNITS, 'the list of patterns');
    all.push(pattern);
  }
  const views = viewsOf(new ArrayBuffer(2 * total));
  const bounds = new Uint32Array(all.length + 1);
  const areBytes = new Uint8Array(all.length);
  all.forEach((pattern, k) => {
    putUnits(views, pattern, 0, pattern.length, 2 * bounds[k]);
    bounds[k + 1] = bounds[k] + pattern.length;
    areBytes[k] = typeof pattern === 'string' ? 0 : 1;
  });
  return { units: views.pairs, bounds, areBytes };
}

/** @type {(list: MixedList, inBytes: boolean) => List} as that kind of text would hold it */
export function listToSeek(list, inBytes) {
  const { units, bounds, areBytes } = list;
  if (!inBytes && areBytes.includes(1)) {
    throw new TypeError(`pattern ${areBytes.indexOf(1)}: ${BYTES_IN_A_STRING}`);
  }
  if (!inBytes) return list;
  const bytes = new Uint8Array(3 * units.length);
  const byteBounds = new Uint32Array(bounds.length);
  areBytes.forEach((isBytes, k) => {
    const pattern = units.subarray(bounds[k], bounds[k + 1]);
    const at = byteBounds[k];
    if (isBytes) bytes.set(pattern, at);
    byteBounds[k + 1] = isBytes
      ? at + pattern.length
      : writeUtf8(pattern, bytes, at, `pattern ${k}`);
  });
  const total = byteBounds[areBytes.length];
  checkLength(total, MAX_UNITS, 'the list of patterns, as UTF-8,');
  return { units: bytes.slice(0, total), bounds: byteBounds };
}
