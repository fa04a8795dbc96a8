// The loop behind every search for a set. It is that of ../pattern/kmp.js, with a cursor in place of `j`.
import { EVERYTHING, endIn, startIn } from '../input/options.js';
import { cutNear } from '../input/units.js';
import { NO_UNITS } from '../search/tail.js';
import { answerFor, stopAnswering } from './imports.js';
import { MATCH_FIELDS } from './matches.js';
import { NOTHING_AFTER, NOTHING_BEFORE, withNeighbours } from './neighbours.js';
import { firstPool } from './pools.js';

/** @typedef {import('./automaton.js').Automaton} Automaton */
/** @typedef {import('../input/units.js').Units} Units */
/** @typedef {import('./neighbours.js').Range} Range */

// The fields of a `Cursor` in c/set/set.h.
const [STATE, TAIL_LENGTH, READ, IS_LAST, BEFORE, AFTER, USUAL] = [0, 1, 2, 3, 4, 5, 6];

// How many matches an instance's output holds.
const ROOM = Math.floor(firstPool.instance.output.length / MATCH_FIELDS);

/**
 * Searches a range of a text, until `matches` wants no more.
 * @param {Automaton} automaton
 * @param {Units} units
 * @param {Range} given
 * @param {import('./matches.js').MatchQueue} matches
 * @param {import('./finder.js').SetFinder} [carry] if the text is a chunk
 */
export function search(automaton, units, given, matches, carry) {
  const range =
    automaton.words && given !== EVERYTHING ? withNeighbours(automaton, units, given) : given;
  const start = startIn(range, units.length);
  const end = endIn(range, units.length);
  if (start > end || matches.remaining === 0) return;
  const instance = automaton.load(end - start);
  const { exports, state: cursor, stateAddress, output, outputAddress } = instance;
  const window = /** @type {import('../wasm/window.js').Window} */ (automaton.window);
  const base = carry ? carry.position : 0;
  const endsText = !carry || carry.isLast;
  const before = carry ? carry.before : (range.before ?? NOTHING_BEFORE);
  let earlier = carry?.earlier ?? (automaton.hasMixedLetters ? tailOf(before) : NO_UNITS);
  let lastUnit = carry ? carry.lastUnit : 0;
  let from = start;
  let tailStart;

  window.open(carry);
  cursor[STATE] = carry ? carry.state : 0;
  cursor[USUAL] = carry ? carry.usual : 0;
  cursor[BEFORE] = before;
  cursor[AFTER] = range.after ?? NOTHING_AFTER;
  // Even with no units it runs once, since the text's end may complete a whole word.
  do {
    let to = window.partEnd(start, from, end, matches.remaining);
    if (to < end) to = cutNear(units, to);
    from = window.fill(units, from, to, base, endsText && to === end);
    if (automaton.pairs) lastUnit = automaton.foldPairs(window, lastUnit);
    cursor[IS_LAST] = endsText && from === end ? 1 : 0;
    // The C stops early once it has enough matches, or no more room.
    do {
      if (automaton.hasMixedLetters) answerFor({ window, earlier, matches });
      const { address: text, length, width } = window;
      const count = exports.setSearch(
        automaton.address,
        stateAddress,
        text,
        length,
        width,
        matches.remaining,
        outputAddress,
        ROOM,
      );
      if (count > 0) matches.add(output, count, window);
      if (automaton.hasMixedLetters)
        earlier = stopAnswering(cursor[READ], cursor[TAIL_LENGTH], automaton.toUnfolded);
      const read = cursor[READ];
      const isOver = read === length && endsText && from === end;
      tailStart = isOver ? base + end : window.origin + window.offsetOf(read - cursor[TAIL_LENGTH]);
      matches.decideUpTo(tailStart);
      window.keepTail(read, cursor[TAIL_LENGTH]);
      if (read === length) break;
      window.pass(read);
    } while (matches.remaining > 0);
  } while (from < end && matches.remaining > 0);
  instance.leave();
  if (!carry) return;
  window.close(carry, end, cursor[TAIL_LENGTH], lastUnit);
  carry.tailStart = tailStart;
  carry.state = cursor[STATE];
  carry.usual = cursor[USUAL];
  carry.before = cursor[BEFORE];
  carry.earlier = earlier;
}

/** @param {number} before two units, as the cursor has them */
const tailOf = (before) => NO_UNITS.extended(2, 2, (k) => (k === 0 ? before >> 16 : before));
