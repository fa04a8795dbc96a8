// The loop behind every search for a set: put a window of text in an instance, call the C, and
// collect the matches.
import { unitAt } from '../input/units.js';
import { AT_START } from '../search/utf8-window.js';
import { CURSOR } from './cursor.js';
import { answerFor, callInUnits } from './earlier.js';
import { NO_UNIT } from './letters.js';
import { roomIn } from './matches.js';
import { fitToCharacters, searchUtf8 } from './utf8.js';

/** @typedef {import('./automaton.js').Automaton} Automaton */
/** @typedef {import('./matches.js').Collector} Collector */
/** @typedef {import('../input/text.js').Span} Span */

const { STATE, TAIL_LENGTH, READ, IS_LAST, BEFORE, AFTER, USUAL } = CURSOR;

/**
 * What a search must know about the text around a span.
 * @typedef {object} Context
 * @property {number} base the offset to give its first unit, units[0]
 * @property {number} state the automaton's, at `start`
 * @property {number} usual for mixed letters, the `Cursor`'s field of that name, at `start`
 * @property {number} before the unit before `start`, for whole words, or NO_UNIT
 * @property {number | undefined} after the same at `end`, or nothing if more text will follow
 * @property {import('../stream/held.js').Held | undefined} held for mixed letters, a stream's last
 *   units before these
 * @property {import('../search/utf8-window.js').Carry} carry for UTF-8, what the chunk before left
 *
 * @typedef {Span & Context} SpanInContext
 */

/**
 * Searches a span of text, until `matches` wants no more. If more text will follow, it leaves the
 * span's `state`, `usual`, `before` and `carry` as they are at its end.
 * @param {Automaton} automaton
 * @param {SpanInContext} span
 * @param {Collector} matches
 */
export function search(automaton, span, matches) {
  automaton.expect(span.end - span.start);
  const allocation = automaton.pool.load(automaton);
  const cursor = allocation.instance.state;
  cursor[STATE] = span.state;
  cursor[USUAL] = span.usual;
  cursor[BEFORE] = span.before;
  cursor[AFTER] = span.after ?? NO_UNIT;
  if (automaton.decodes) searchUtf8(automaton, allocation, span, matches);
  else searchWindows(automaton, allocation, span, matches);
  allocation.instance.leave();
  answerFor(undefined);
  span.state = cursor[STATE];
  span.usual = cursor[USUAL];
  span.before = cursor[BEFORE];
}

/** @type {typeof searchUtf8} */
function searchWindows(automaton, { instance, address }, span, matches) {
  const { units, start, end, base, after } = span;
  const { exports, memory, windowAddress, stateAddress, outputAddress, state: cursor } = instance;
  const room = roomIn(instance);
  for (let from = start, width = 1; from < end && matches.remaining > 0; ) {
    const to = from + instance.windowLength(from - start, end - from, matches.remaining);
    width = memory.putText(units, from, to, windowAddress, width);
    cursor[IS_LAST] = after !== undefined && to === end ? 1 : 0;
    // The C stops early once it has enough matches, or no more room.
    for (let at = windowAddress; from < to && matches.remaining > 0; at += cursor[READ] * width) {
      if (automaton.hasMixedLetters) answerFor(callInUnits(span, from, matches));
      const count = exports.setSearch(
        address,
        stateAddress,
        at,
        to - from,
        width,
        matches.remaining,
        outputAddress,
        room,
      );
      matches.add(instance, count, base + from, cursor[READ] - cursor[TAIL_LENGTH]);
      from += cursor[READ];
    }
  }
}

/**
 * Searches a span of a whole text. For whole words it also reads the character on each side.
 * @param {Automaton} automaton
 * @param {Span} span
 * @param {Collector} matches
 */
export function searchSpan(automaton, { units, start, end }, matches) {
  const span = {
    units,
    start,
    end,
    base: 0,
    state: 0,
    usual: 0,
    before: automaton.words && start > 0 ? unitAt(units, start - 1) : NO_UNIT,
    after: automaton.words && end < units.length ? unitAt(units, end) : NO_UNIT,
    held: undefined,
    carry: AT_START,
  };
  if (automaton.words && automaton.decodes) fitToCharacters(automaton.pool.instance, span);
  search(automaton, span, matches);
  matches.close?.(end);
}
