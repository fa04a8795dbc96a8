import { checkResultCount } from '../input/errors.js';
import { unitAt } from '../input/units.js';
import { MAX_MATCHES, Matches, NO_WORDS } from './matches.js';
import { EVERY, endWords, mostPerUnit, search } from './search.js';

/** @typedef {import('../set-api.js').Match} Match */

const NO_LIMIT = 2 ** 29;

/** A set's search from chunk to chunk: a `Finder` of js/stream/push.js. */
export class Finder {
  hasMore = false;
  openUnits = 0;
  undecidedUnits = 0;
  #state = 0;
  #position = 0;
  #lastUnit = 0;
  #automaton;
  #matches;

  /** @param {import('./search.js').Automaton} automaton */
  constructor(automaton) {
    this.#automaton = automaton;
    this.#matches = new Matches(automaton.rule === EVERY, 0, NO_WORDS);
  }

  /** @type {(chunk: string | Uint8Array, base: number, length: number, most?: number) => Match[]} */
  push(chunk, base, length, most) {
    const automaton = this.#automaton;
    const matches = this.#matches;
    const mayBeRefused =
      !most && matches.size + length * mostPerUnit(automaton.list, automaton.rule) > MAX_MATCHES;
    const before = mayBeRefused ? matches.copy() : undefined;
    matches.limit = mayBeRefused ? MAX_MATCHES + 1 : NO_LIMIT;
    matches.base = base;
    const state = search(automaton, this.#state, this.#lastUnit, chunk, 0, length, false, matches);
    if (before && matches.size > MAX_MATCHES) {
      this.#matches = before;
      checkResultCount(matches.size, MAX_MATCHES, 'matches');
    }
    this.#state = state;
    this.#position = base + length;
    if (length > 0) this.#lastUnit = unitAt(chunk, length - 1);
    return this.#take(most);
  }

  /** @param {number} [most] */
  end(most) {
    this.#matches.limit = NO_LIMIT;
    if (this.#automaton.wholeWord) {
      endWords(this.#automaton, this.#state, this.#position, this.#matches);
    }
    this.#state = 0; // so that a second call finds nothing
    this.#matches.open = this.#position;
    this.#matches.settle(Infinity);
    return this.#take(most);
  }

  /** @param {number} [most] */
  #take(most) {
    const matches = this.#matches;
    const taken = matches.take(most);
    const { first, open, size } = matches;
    this.hasMore = matches.settled > first;
    this.openUnits = this.#position - (size > 0 ? Math.min(matches.endAt(first), open) : open);
    this.undecidedUnits =
      this.#position - (size > 0 ? Math.min(matches.startAt(first), open) : open);
    return taken;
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
