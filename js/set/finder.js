// Carries a set's search from one chunk of a stream to the next.
import { checkResultCount } from '../input/errors.js';
import { AT_START } from '../search/utf8-window.js';
import { Held } from '../stream/held.js';
import { EVERY } from './automaton.js';
import { NO_UNIT } from './letters.js';
import { MAX_MATCHES, Matches, NO_SPACE } from './matches.js';
import { search } from './search.js';

/** @typedef {import('../api.js').Match} Match */
/** @typedef {import('../stream/scanner.js').Finder<Match>} Finder */
/** @typedef {import('./automaton.js').Automaton} Automaton */
/** @typedef {import('../input/text.js').Data} Data */

const NO_LIMIT = 2 ** 29;
const MATCHES_A_BATCH = 1 << 14;
// It follows a stream's end, to complete a last whole word.
const BOUNDARY = String.fromCharCode(NO_UNIT);
const STRAY_BYTE = new Uint8Array([0xff]); // the same in UTF-8

/** How far a stream has come. */
class Progress {
  /** @type {Automaton | undefined} the last chunk's */
  automaton;
  state = 0;
  usual = 0;
  position = 0;
  lastUnit = NO_UNIT;
  carry = AT_START;

  /** @param {Progress} other which it becomes a copy of */
  copyFrom(other) {
    this.automaton = other.automaton;
    this.state = other.state;
    this.usual = other.usual;
    this.position = other.position;
    this.lastUnit = other.lastUnit;
    this.carry = other.carry;
  }
}

/**
 * A set's search through one stream.
 * @implements {Finder}
 */
export class SetFinder {
  #progress = new Progress();
  #saved = new Progress();
  /** @type {Held | undefined} for mixed letters, the open tail and the unit before it */
  #held;
  #automatonFor;
  #matches;
  #most;

  /**
   * @param {(inBytes: boolean) => Automaton} automatonFor
   * @param {import('./list.js').List} list their patterns
   * @param {import('./automaton.js').Rule} rule their rule
   * @param {boolean} [batches] whether a call returns a batch at most. If not, it returns all its
   *   matches, or refuses if they are too many.
   */
  constructor(automatonFor, { units, bounds }, rule, batches) {
    this.#automatonFor = automatonFor;
    this.#matches = new Matches(rule === EVERY, batches ? NO_LIMIT : MAX_MATCHES + 1, NO_SPACE);
    this.#most = batches ? MATCHES_A_BATCH : undefined;
    // One match of each length can end at a unit, and the patterns have few lengths, in UTF-8 too.
    this.mostPerUnit =
      rule === EVERY ? Math.min(bounds.length, Math.ceil(Math.sqrt(6 * units.length))) : 1;
  }

  /** @type {Finder['push']} */
  push(chunk, base, isLast = false) {
    const automaton = this.#automatonFor(typeof chunk !== 'string');
    const matches = this.#matches;
    const { length } = chunk;
    const progress = this.#progress;
    this.#search(automaton, chunk, base, isLast);
    if (!this.#most) checkResultCount(matches.size, MAX_MATCHES, 'matches');
    progress.automaton = automaton;
    progress.position = base + length;
    if (isLast) {
      matches.close(progress.position);
    } else if (automaton.hasMixedLetters && !automaton.decodes && length > 0) {
      this.#held ??= new Held();
      this.#held.keep(Math.max(matches.tailStart - 1, 0), chunk, base);
    }
    return matches.take(this.#most);
  }

  /** @type {Finder['end']} */
  end() {
    const { automaton, position } = this.#progress;
    if (automaton?.words)
      this.#search(automaton, automaton.decodes ? STRAY_BYTE : BOUNDARY, position, false);
    this.#progress.automaton = undefined; // so that a second call finds nothing
    this.#matches.close(position);
    return this.#matches.take(this.#most);
  }

  /** @type {(automaton: Automaton, units: Data, base: number, isLast: boolean) => void} */
  #search(automaton, units, base, isLast) {
    const { state, usual, lastUnit: before, carry } = this.#progress;
    const held = this.#held;
    const after = isLast ? NO_UNIT : undefined;
    const span = {
      units,
      start: 0,
      end: units.length,
      base,
      state,
      usual,
      before,
      after,
      held,
      carry,
    };
    search(automaton, span, this.#matches);
    this.#progress.state = span.state;
    this.#progress.usual = span.usual;
    this.#progress.lastUnit = span.before;
    this.#progress.carry = span.carry;
  }

  save() {
    this.#saved.copyFrom(this.#progress);
    this.#matches.save();
    this.#held?.save();
  }

  restore() {
    this.#progress.copyFrom(this.#saved);
    this.#matches.restore();
    this.#held?.restore();
  }

  hasMore() {
    return this.#matches.hasSettled;
  }

  undecidedUnits() {
    return this.#progress.position - this.#matches.undecidedFrom;
  }

  heldUnits() {
    return this.#progress.position - this.#matches.uncoveredFrom;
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
