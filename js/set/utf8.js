// A set's search in bytes, with `ignoreCase`, `wholeWord` or `fold`. It is the loop of ./search.js, on
// decoded text.
import { AT_START, Block, characterAt } from '../search/utf8-window.js';
import { CURSOR } from './cursor.js';
import { answerFor } from './earlier.js';
import { NO_UNIT } from './letters.js';
import { MATCH_FIELDS, roomIn } from './matches.js';

/** @typedef {import('./search.js').SpanInContext} SpanInContext */
/** @typedef {import('./matches.js').Collector} Collector */

const { TAIL_LENGTH, READ, IS_LAST } = CURSOR;

/**
 * Searches a span, with the cursor that its instance has.
 * @param {import('./automaton.js').Automaton} automaton
 * @param {import('../wasm/pool.js').Allocation} allocation where it lies
 * @param {SpanInContext} span
 * @param {Collector} matches
 */
export function searchUtf8(automaton, { instance, address }, span, matches) {
  const { start, end, base, after } = span;
  const bytes = /** @type {Uint8Array} */ (span.units);
  const { exports, stateAddress, outputAddress, output, state: cursor } = instance;
  const decode = exports.setDecode.bind(undefined, address);
  const beforeText = span.carry === AT_START ? span.before : NO_UNIT;
  for (let from = start; from < end && matches.remaining > 0; ) {
    const to = from + instance.windowLength(from - start, end - from, matches.remaining);
    const block = new Block(
      instance,
      bytes,
      from,
      to,
      span.carry,
      after !== undefined && to === end,
      decode,
    );
    cursor[IS_LAST] = block.isLast ? 1 : 0;
    let tailLength = span.carry.tailLength;
    for (let at = 0; at < block.length && matches.remaining > 0; at += cursor[READ]) {
      if (automaton.hasMixedLetters)
        answerFor(callInBlock(block, at, base + from, beforeText, matches));
      const count = exports.setSearch(
        address,
        stateAddress,
        block.address + at * block.width,
        block.length - at,
        block.width,
        matches.remaining,
        outputAddress,
        roomIn(instance),
      );
      for (let k = 0; k < MATCH_FIELDS * count; k += MATCH_FIELDS) {
        output[k] = block.offsetOf(at + output[k]);
        output[k + 1] = block.offsetOf(at + output[k + 1]);
      }
      tailLength = cursor[TAIL_LENGTH];
      matches.add(instance, count, base + from, block.offsetOf(at + cursor[READ] - tailLength));
    }
    if (block.isLast || matches.remaining <= 0) return;
    // With mixed letters, the C may ask about the unit before the open tail too.
    span.carry = block.carryOn(tailLength, automaton.hasMixedLetters ? tailLength + 1 : tailLength);
    from += block.taken;
  }
}

/**
 * @param {Block} block
 * @param {number} at the place in it at which the call starts
 * @param {number} origin the offset that the block's count from
 * @param {number} beforeText the unit before all that has been decoded
 * @param {Collector} matches
 * @returns {import('./earlier.js').Call}
 */
const callInBlock = (block, at, origin, beforeText, matches) => ({
  unitAt: (place) => block.unitAt(at + place) ?? beforeText,
  offsetOf: (place) => origin + block.offsetOf(at + place),
  matches,
});

/**
 * Where a span's neighbour is not ASCII, puts the whole character in that byte's place. The span
 * loses any character that an end falls within.
 * @param {import('../wasm/instance.js').Instance} instance
 * @param {SpanInContext} span
 */
export function fitToCharacters(instance, span) {
  const bytes = /** @type {Uint8Array} */ (span.units);
  instance.enter();
  if (span.start > 0 && bytes[span.start - 1] >= 0x80) {
    ({ unit: span.before, end: span.start } = characterAt(instance, bytes, span.start - 1));
  }
  if (span.end < bytes.length && bytes[span.end] >= 0x80) {
    ({ unit: span.after, start: span.end } = characterAt(instance, bytes, span.end));
  }
  instance.leave();
}
