// The search for one pattern in bytes, with `ignoreCase`. It is the loop of ./kmp.js, on decoded text.
import { AT_START, Block } from '../search/utf8-window.js';
import { pool } from './needle.js';
import { collectEveryPlace } from './offsets.js';

/** @typedef {import('../input/text.js').Span} Span */
/** @typedef {import('./offsets.js').Collector} Collector */

/**
 * Searches a span of UTF-8, until the collector wants no more.
 * @param {import('./needle.js').Needle} needle
 * @param {Span} span
 * @param {Collector} collector
 * @param {import('../search/utf8-window.js').Carry} [carry] from the chunk before, in a stream
 * @param {Collector} [ends] gets where each match ends, since its length may not be the pattern's
 * @returns {import('../search/utf8-window.js').Carry} for the next chunk
 */
export function searchUtf8(needle, span, collector, carry = AT_START, ends) {
  if (needle.length === 0) {
    collectEveryPlace(span, betweenCharacters(span, collector));
    return carry;
  }
  const { units, start, end } = span;
  const allocation = pool.load(needle);
  allocation.isIntact = false;
  const { instance, address } = allocation;
  const { exports, stateAddress, outputAddress, output } = instance;
  instance.state[0] = carry.tailLength;
  for (let from = start; from < end && collector.remaining > 0; ) {
    const to = from + instance.windowLength(from - start, end - from, collector.remaining);
    const block = new Block(instance, /** @type {Uint8Array} */ (units), from, to, carry);
    const { length, width } = block;
    const count = exports.kmpSearch(
      address,
      block.address,
      length,
      width,
      stateAddress,
      outputAddress,
    );
    if (count > 0 && ends) {
      const toEnd = (/** @type {number} */ place) => block.offsetOf(place + needle.length);
      ends.add(output.subarray(0, count).map(toEnd), count, from);
    }
    for (let k = 0; k < count; k++) output[k] = block.offsetOf(output[k]);
    if (count > 0) collector.add(output, count, from);
    carry = block.carryOn(instance.state[0]);
    from += block.taken;
  }
  instance.leave();
  allocation.isIntact = true;
  return carry;
}

/**
 * Keeps the empty pattern, which matches at every byte, from matching within a character.
 * @param {Span} span
 * @param {Collector} collector
 * @returns {Collector} one that hands it only the other places
 */
function betweenCharacters({ units }, collector) {
  const bytes = /** @type {Uint8Array} */ (units);
  return {
    get remaining() {
      return collector.remaining;
    },
    add(_, count, origin) {
      // A character that holds one of these places lies within three bytes of it.
      const [from, to] = [Math.max(origin - 3, 0), Math.min(origin + count + 3, bytes.length)];
      const instance = pool.instance.enter();
      const block = new Block(instance, bytes, from, to, AT_START, true);
      const { output } = instance;
      instance.leave();
      let kept = 0;
      for (let place = 0, last = origin - 1; place <= block.length; place++) {
        const offset = from + block.offsetOf(place);
        if (offset <= last || offset >= origin + count) continue; // a pair's two units share one
        output[kept++] = offset - origin;
        last = offset;
      }
      if (kept > 0) collector.add(output, kept, origin);
    },
  };
}
