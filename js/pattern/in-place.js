// A shortcut for prepared text: a long one is stored in an instance, and searched there without a copy.
import { keepUpTo, OUTPUT, SLACK_BYTES, SPARE, SPARE_BYTES } from '../wasm/instances.js';
import { FIRST_WINDOW_UNITS, windowEnd } from '../wasm/window.js';

/** @typedef {import('../wasm/instances.js').Instance} Instance */
/** @typedef {import('./search.js').Search} Search */

// A shorter text would be outweighed by the instance that it keeps alive.
const SHORTEST_BYTES = 1 << 18;

/** @type {WeakMap<object, Instance>} */
const holders = new WeakMap();

/** @type {(instances: import('../wasm/instances.js').Instances, units: Uint8Array | Uint16Array) => typeof units} */
export function store(instances, units) {
  if (units.byteLength < SHORTEST_BYTES) return units;
  const instance = instances.withSpace(units.byteLength + SLACK_BYTES);
  if (!instance.wasm) return units;
  const Kind = units instanceof Uint8Array ? Uint8Array : Uint16Array;
  const stored = new Kind(
    /** @type {ArrayBuffer} */ (instance.bytes.buffer),
    instance.free,
    units.length,
  );
  stored.set(units);
  keepUpTo(instance, instance.free + units.byteLength);
  holders.set(stored, instance);
  return stored;
}

/** @type {(searchByCopy: Search) => Search} */
export const withStoredTexts = (searchByCopy) => (needle, matched, text, start, end, collector) =>
  end - start > FIRST_WINDOW_UNITS && isAtHand(text, needle)
    ? searchInPlace(needle, matched, text, start, end, collector)
    : searchByCopy(needle, matched, text, start, end, collector);

/** @type {(text: any, needle: import('./search.js').Needle) => boolean} with room for the needle */
const isAtHand = (text, needle) => holders.has(text) && needle.bytes <= SPARE_BYTES;

/** @type {Search} */
function searchInPlace(needle, matched, units, start, end, collector) {
  const text = /** @type {Uint8Array | Uint16Array} */ (units);
  const instance = /** @type {Instance} */ (holders.get(text));
  const { byteOffset, BYTES_PER_ELEMENT: width } = text;
  needle.build(instance, SPARE);
  instance.words[SPARE >> 2] = matched;
  for (let from = start; from < end && collector.remaining > 0; ) {
    const to = windowEnd(start, from, end, width, collector.remaining);
    const window = byteOffset + from * width;
    const count = instance.exports.kmpSearch(
      SPARE,
      window,
      to - from,
      width,
      needle.overlap,
      OUTPUT,
    );
    if (count > 0) collector.add(instance.output, count, from);
    from = to;
  }
  return instance.words[SPARE >> 2];
}
