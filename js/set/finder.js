import { EVERY } from './automaton.js';
import { Matches } from './matches.js';
import { SetSearch } from './search.js';

/** @typedef {import('../set-api.js').Match} Match */

/** A set's search from chunk to chunk: a `Finder` of js/stream/stream.js. */
export class SetFinder {
  openUnits = 0;
  undecidedUnits = 0;
  #state = 0;
  #automaton;
  #pending;

  /** @param {import('./automaton.js').Automaton} automaton */
  constructor(automaton) {
    this.#automaton = automaton;
    this.#pending = new Matches(automaton.rule === EVERY);
  }

  /** @type {(chunk: string | Uint8Array, base: number, length: number) => Match[]} */
  push(chunk, base, length) {
    const search = new SetSearch(this.#automaton, true);
    search.state = this.#state;
    search.openUnits = this.openUnits;
    search.base = base;
    const pending = this.#pending;
    for (const match of search.run(chunk, 0, length, Infinity).finish()) pending.add(match);
    this.#state = search.state;
    this.openUnits = search.openUnits;
    const end = base + length;
    pending.settle(end - this.openUnits);
    const settled = pending.take();
    this.undecidedUnits = Math.max(this.openUnits, end - (pending.start ?? end));
    return settled;
  }

  end() {
    this.#pending.settle(Infinity);
    return this.#pending.take();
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
