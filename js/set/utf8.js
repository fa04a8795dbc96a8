// A set's search in bytes, with `ignoreCase`, `wholeWord` or `fold`. It is the loop of ./search.js, on
// decoded text.
import { AT_START, Block, characterAt } from '../stream/utf8-block.js';
import { IS_LAST, READ, TAIL_LENGTH } from './cursor.js';
import { answerFor } from './earlier.js';
import { NO_UNIT } from './letters.js';
import { MATCH_FIELDS, roomIn } from './matches.js';

/** @typedef {import('./search.js').Stretch} Stretch */
/** @typedef {import('./matches.js').Matches} Matches */

/**
 * Searches a stretch, with the cursor that its instance has.
 * @param {import('./automaton.js').Automaton} automaton
 * @param {import('../wasm/pool.js').Place} place where it lies
 * @param {Stretch} stretch
 * @param {Matches} matches
 */
export function searchUtf8(automaton, { instance, address }, stretch, matches) {
  const { start, end, base, after } = stretch;
  const bytes = /** @type {Uint8Array} */ (stretch.units);
  const { exports, stateAddress, outputAddress, output, state: cursor } = instance;
  const decode = exports.setDecode.bind(undefined, address);
  const beforeText = stretch.carry === AT_START ? stretch.before : NO_UNIT;
  for (let from = start; from < end && matches.remaining > 0; ) {
    const to = from + instance.windowLength(from - start, end - from, matches.remaining);
    const block = new Block(
      instance,
      bytes,
      from,
      to,
      stretch.carry,
      after !== undefined && to === end,
      decode,
    );
    cursor[IS_LAST] = block.isLast ? 1 : 0;
    let tailLength = stretch.carry.tailLength;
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
    stretch.carry = block.carryOn(
      tailLength,
      automaton.hasMixedLetters ? tailLength + 1 : tailLength,
    );
    from += block.taken;
  }
}

/**
 * @param {Block} block
 * @param {number} at the place in it at which the call starts
 * @param {number} origin the offset that the block's count from
 * @param {number} beforeText the unit before all that has been decoded
 * @param {Matches} matches
 * @returns {import('./earlier.js').Call}
 */
const callInBlock = (block, at, origin, beforeText, matches) => ({
  unitAt: (place) => block.unitAt(at + place) ?? beforeText,
  offsetOf: (place) => origin + block.offsetOf(at + place),
  matches,
});

/**
 * Where a stretch's neighbour is not ASCII, puts the whole character in that byte's place. The stretch
 * loses any character that an end falls within.
 * @param {import('../wasm/instance.js').Instance} instance
 * @param {Stretch} stretch
 */
export function fitToCharacters(instance, stretch) {
  const bytes = /** @type {Uint8Array} */ (stretch.units);
  instance.enter();
  if (stretch.start > 0 && bytes[stretch.start - 1] >= 0x80) {
    ({ unit: stretch.before, end: stretch.start } = characterAt(
      instance,
      bytes,
      stretch.start - 1,
    ));
  }
  if (stretch.end < bytes.length && bytes[stretch.end] >= 0x80) {
    ({ unit: stretch.after, start: stretch.end } = characterAt(instance, bytes, stretch.end));
  }
  instance.leave();
}
