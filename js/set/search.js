// The loop behind every search for a set. It is that of ../pattern/kmp.js, with a cursor in place of `j`.
import { EVERYTHING, endIn, startIn } from '../input/options.js';
import { unitAt } from '../input/units.js';
import { NO_UNITS } from '../search/tail.js';
import { fitToCharacters } from '../search/utf8-window.js';
import { answerFor, stopAnswering } from './earlier.js';
import { NO_UNIT } from './letters.js';
import { MATCH_FIELDS } from './matches.js';
import { firstPool } from './pools.js';

/** @typedef {import('./automaton.js').Automaton} Automaton */
/** @typedef {import('../input/units.js').Units} Units */
/** @typedef {import('../input/options.js').Range & { before?: number, after?: number }} Range */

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
  let earlier = carry ? carry.earlier : NO_UNITS;
  let from = start;
  let tailStart;

  window.open(carry);
  cursor[STATE] = carry ? carry.state : 0;
  cursor[USUAL] = carry ? carry.usual : 0;
  cursor[BEFORE] = carry ? carry.before : (range.before ?? NO_UNIT);
  cursor[AFTER] = range.after ?? NO_UNIT;
  // Even with no units it runs once, since the text's end may complete a whole word.
  do {
    const to = window.partEnd(start, from, end, matches.remaining);
    from = window.fill(units, from, to, base, endsText && to === end);
    cursor[IS_LAST] = endsText && from === end ? 1 : 0;
    // The C stops early once it has enough matches, or no more room.
    do {
      if (automaton.hasMixedLetters) answerFor(window, earlier, range.before ?? NO_UNIT, matches);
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
      if (automaton.hasMixedLetters) earlier = stopAnswering(cursor[READ], cursor[TAIL_LENGTH]);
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
  window.close(carry, end, cursor[TAIL_LENGTH]);
  carry.tailStart = tailStart;
  carry.state = cursor[STATE];
  carry.usual = cursor[USUAL];
  carry.before = cursor[BEFORE];
  carry.earlier = earlier;
}

/** @type {(automaton: Automaton, units: Units, range: Range) => Range} whole words depend on them */
function withNeighbours({ decodes, pool }, units, range) {
  if (decodes) return fitToCharacters(pool.instance, units, range);
  const [start, end] = [startIn(range, units.length), endIn(range, units.length)];
  const before = start > 0 ? unitAt(units, start - 1) : undefined;
  return { start, end, before, after: end < units.length ? unitAt(units, end) : undefined };
}
