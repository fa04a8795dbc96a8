// Carries a set's search from one chunk of a stream to the next.
import { checkResultCount } from '../input/errors.js';
import { EVERYTHING } from '../input/options.js';
import { isHighSurrogate } from '../input/units.js';
import { MATCHES_A_BATCH } from '../search/replace-all.js';
import { Carry } from '../wasm/window.js';
import { EVERY } from './automaton.js';
import { END, MATCH_FIELDS, MAX_MATCHES, MatchQueue, START } from './matches.js';
import { NOTHING_BEFORE } from './neighbours.js';
import { search } from './search.js';

/** @typedef {import('../api.js').Match} Match */
/** @typedef {import('../stream/finder.js').Finder<Match>} Finder */
/** @typedef {import('./automaton.js').Rule} Rule */
/** @typedef {{ at: number, were: Float64Array, earlier?: Overwritten }} Overwritten part of a queue's space, and what it held */

const NO_LIMIT = 2 ** 29;

/**
 * A queue that can go on from another. Very many matches may be undecided, so the two share their space.
 * It notes what it overwrites there, and puts that back if it starts from the same place again.
 */
class SharingQueue extends MatchQueue {
  /** @type {Overwritten | undefined} the latest */
  overwritten;
  /** @type {Float64Array | undefined} */
  shared;
  /** The other's matches before this one are as they were. */
  intact = 0;

  /** @param {SharingQueue} other */
  copyFrom(other) {
    other.overwritten = undefined; // it has taken this one's place, so its changes stand
    for (let part = this.overwritten; part; part = part.earlier)
      other.fields.set(part.were, part.at);
    this.overwritten = undefined;
    super.copyFrom(other);
    this.shared = other.fields;
    this.intact = other.end;
  }

  /** @type {MatchQueue['absorb']} */
  absorb(found, window) {
    const start = super.absorb(found, window);
    if (this.end < this.intact && this.fields === this.shared) {
      const at = MATCH_FIELDS * this.end;
      const were = this.fields.slice(at, MATCH_FIELDS * this.intact);
      this.overwritten = { at, were, earlier: this.overwritten };
      this.intact = this.end;
    }
    return start;
  }
}

/** @implements {Finder} */
export class SetFinder extends Carry {
  // It also carries these fields of the cursor.
  state = 0;
  usual = 0;
  before = NOTHING_BEFORE;
  /** @type {import('./imports.js').Units | undefined} for mixed letters, the open tail's and two more */
  earlier;
  /** For whole words, a last unit that cannot be judged without the next. */
  half = '';
  isLast = false;

  /**
   * @param {(inBytes: boolean, rule: Rule) => import('./automaton.js').Automaton} automatonFor
   * @param {import('./list.js').List} list their patterns
   * @param {Rule} rule
   * @param {boolean} batches
   */
  constructor(automatonFor, list, rule, batches) {
    super();
    this.automatonFor = automatonFor;
    this.list = list;
    this.rule = rule;
    this.batches = batches;
    this.matches = new SharingQueue().start(rule === EVERY, batches ? NO_LIMIT : MAX_MATCHES + 1);
  }

  /** One match of each length can end at a unit, and the patterns have few lengths, in UTF-8 too. */
  get mostPerUnit() {
    const { units, bounds } = this.list;
    return this.rule === EVERY
      ? Math.min(bounds.length, Math.ceil(Math.sqrt(6 * units.length)))
      : 1;
  }

  get decided() {
    return this.matches.decided;
  }

  /** @type {Finder['undecidedFrom']} */
  undecidedFrom(pastSure) {
    const { matches, tailStart } = this;
    if (matches.end === 0) return tailStart;
    return Math.min(matches.fieldOf(matches.first, pastSure ? END : START), tailStart);
  }

  /** @type {Finder['push']} */
  push(chunk, isLast) {
    const { matches } = this;
    const automaton = this.automatonFor(typeof chunk !== 'string', this.rule);
    this.isLast = isLast;
    this.position -= this.half.length;
    if (automaton.words && typeof chunk === 'string')
      chunk = this.#wholeCharacters(this.half + chunk);
    search(automaton, chunk, EVERYTHING, matches, this);
    this.position += this.half.length;
    if (!this.batches) checkResultCount(matches.end - matches.first, MAX_MATCHES, 'matches');
  }

  /** @param {string} text whose last unit it keeps for the next chunk, if that may complete a pair */
  #wholeCharacters(text) {
    const isCut = !this.isLast && isHighSurrogate(text.charCodeAt(text.length - 1));
    this.half = isCut ? text.slice(-1) : '';
    return isCut ? text.slice(0, -1) : text;
  }

  take() {
    return this.matches.take(this.batches ? MATCHES_A_BATCH : MAX_MATCHES);
  }

  /** @param {Match} match */
  endOf(match) {
    return match.end;
  }

  /** @param {SetFinder} other */
  copyFrom(other) {
    super.copyFrom(other);
    this.state = other.state;
    this.usual = other.usual;
    this.before = other.before;
    this.earlier = other.earlier;
    this.half = other.half;
    this.matches.copyFrom(other.matches);
  }
}
