// Carries a set's search from one chunk of a stream to the next.
import { checkResultCount } from '../input/errors.js';
import { unitAt } from '../input/units.js';
import { EVERY, mostPerUnit } from './automaton.js';
import { NO_UNIT } from './letters.js';
import { MAX_MATCHES, Matches, NO_WORDS } from './matches.js';
import { endWords, search } from './search.js';

/** @typedef {import('../set-api.js').Match} Match */
/** @typedef {import('../stream/push.js').Finder<Match>} Finder */

const NO_LIMIT = 2 ** 29;

/**
 * A set's search through one stream.
 * @implements {Finder}
 */
export class SetFinder {
  #state = 0;
  #position = 0;
  #lastUnit = NO_UNIT;
  #automaton;
  #matches;

  /** @param {import('./automaton.js').Automaton} automaton */
  constructor(automaton) {
    this.#automaton = automaton;
    this.#matches = new Matches(automaton.rule === EVERY, 0, NO_WORDS);
  }

  /** @type {Finder['push']} */
  push(chunk, base, most) {
    const automaton = this.#automaton;
    const matches = this.#matches;
    const { length } = chunk;
    const mayBeRefused =
      !most && matches.size + length * mostPerUnit(automaton.list, automaton.rule) > MAX_MATCHES;
    const saved = mayBeRefused ? matches.copy() : undefined;
    matches.limit = mayBeRefused ? MAX_MATCHES + 1 : NO_LIMIT;
    matches.base = base;
    const stretch = {
      text: chunk,
      start: 0,
      end: length,
      state: this.#state,
      before: this.#lastUnit,
      isLast: false,
    };
    const state = search(automaton, stretch, matches);
    if (saved && matches.size > MAX_MATCHES) {
      this.#matches = saved;
      checkResultCount(matches.size, MAX_MATCHES, 'matches');
    }
    this.#state = state;
    this.#position = base + length;
    if (length > 0) this.#lastUnit = unitAt(chunk, length - 1);
    return matches.take(most);
  }

  /** @type {Finder['end']} */
  end(most) {
    const matches = this.#matches;
    matches.limit = NO_LIMIT;
    if (this.#automaton.words) endWords(this.#automaton, this.#state, this.#position, matches);
    this.#state = 0; // so that a second call finds nothing
    matches.open = this.#position;
    matches.settleAll();
    return matches.take(most);
  }

  hasMore() {
    return this.#matches.settled > this.#matches.first;
  }

  undecidedUnits() {
    const { first, open, size } = this.#matches;
    return this.#position - (size > 0 ? Math.min(this.#matches.startAt(first), open) : open);
  }

  heldUnits() {
    const { first, open, size } = this.#matches;
    return this.#position - (size > 0 ? Math.min(this.#matches.endAt(first), open) : open);
  }

  /** @param {Match} match */
  startOf(match) {
    return match.start;
  }

  /** @param {Match} match */
  endOf(match) {
    return match.end;
  }
}
