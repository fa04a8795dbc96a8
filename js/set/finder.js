import { checkResultCount } from '../input/options.js';
import { MAX_MATCHES, Matches, NO_WORDS } from './matches.js';
import { EVERY, search } from './search.js';

/** @typedef {import('../set-api.js').Match} Match */

/** A set's search from chunk to chunk: a `Finder` of js/stream/push.js. */
export class Finder {
  openUnits = 0;
  undecidedUnits = 0;
  #state = 0;
  #automaton;
  #matches;

  /** @param {import('./search.js').Automaton} automaton */
  constructor(automaton) {
    this.#automaton = automaton;
    this.#matches = new Matches(automaton.rule === EVERY, MAX_MATCHES + 1, NO_WORDS);
  }

  /** @type {(chunk: string | Uint8Array, base: number, length: number) => Match[]} */
  push(chunk, base, length) {
    const matches = this.#matches;
    const mayBeRefused = matches.size + length * this.#automaton.mostPerUnit > MAX_MATCHES;
    const before = mayBeRefused ? matches.copy() : matches;
    matches.base = base;
    const state = search(this.#automaton, this.#state, chunk, 0, length, false, matches);
    if (matches.size > MAX_MATCHES) this.#matches = before;
    checkResultCount(matches.size, MAX_MATCHES, 'matches');
    const settled = matches.take(Infinity);
    const end = base + length;
    this.#state = state;
    this.openUnits = end - matches.open;
    this.undecidedUnits = Math.max(
      this.openUnits,
      matches.size > 0 ? end - matches.startAt(matches.first) : 0,
    );
    return settled;
  }

  end() {
    this.#matches.settle(Infinity);
    return this.#matches.take(Infinity);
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
