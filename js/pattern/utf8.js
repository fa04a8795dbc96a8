// The search for one pattern in bytes, with `ignoreCase`. It is the loop of ./kmp.js, on decoded text.
import { AT_START, Block, characterAt } from '../stream/utf8-block.js';
import { pool } from './needle.js';
import { collectEveryPlace } from './offsets.js';

/** @typedef {import('../input/text.js').Span} Span */
/** @typedef {import('./offsets.js').Collector} Collector */

/**
 * Searches a span of UTF-8, until the collector wants no more.
 * @param {import('./needle.js').Needle} needle
 * @param {Span} span
 * @param {Collector} collector
 * @param {import('../stream/utf8-block.js').Carry} [carry] from the chunk before, in a stream
 * @param {number[]} [lengths] gets each match's length in bytes, which may not be the pattern's
 * @returns {import('../stream/utf8-block.js').Carry} for the next chunk
 */
export function searchUtf8(needle, span, collector, carry = AT_START, lengths) {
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
    for (let k = 0; k < count; k++) {
      const offset = block.offsetOf(output[k]);
      lengths?.push(block.offsetOf(output[k] + needle.length) - offset);
      output[k] = offset;
    }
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
    add(offsets, count, origin) {
      const instance = pool.instance.enter();
      const isBetween = (/** @type {number} */ at) =>
        at === bytes.length || characterAt(instance, bytes, at).start === at;
      const kept = offsets.subarray(0, count).filter((offset) => isBetween(origin + offset));
      instance.leave();
      if (kept.length > 0) collector.add(kept, kept.length, origin);
    },
  };
}
