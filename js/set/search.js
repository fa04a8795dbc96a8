// The plain path for a set: put a window of text in the instance, call the C, and collect the matches.
import { instantiateJs, simdBase64 } from '../generated/set.js';
import { unitAt } from '../input/units.js';
import { caseTableFor } from '../wasm/cases.js';
import { Instances, OUTPUT, OUTPUT_WORDS, SPARE } from '../wasm/instances.js';
import { WINDOW, widthOf, windowEnd } from '../wasm/window.js';
import { MATCH_WORDS } from './matches.js';
import { wordTableIn } from './words.js';

const instances = new Instances({ simdBase64, instantiateJs });

// One unit may end a match of each length, and 2^24 units make under 6,000 different lengths.
const MATCHES_A_CALL = Math.floor(OUTPUT_WORDS / MATCH_WORDS) - 6000;
// The words of a `Cursor` (c/set/set.h).
const [STATE, OPEN, READ, BEFORE] = [0, 1, 2, 3].map((word) => SPARE / 4 + word);

/**
 * Searches text[start, end) from a state of the automaton, until `matches` wants no more. The
 * result is the next state, unless this `isLast`. Whole words need the unit `before`.
 * @type {(automaton: Automaton, state: number, before: number,
 *   text: import('../input/text.js').Units,
 *   start: number, end: number, isLast: boolean, matches: import('./matches.js').Matches) => number}
 */
export function search(automaton, state, before, text, start, end, isLast, matches) {
  const instance = instances.load(automaton);
  const { words, exports } = instance;
  const { address } = automaton;
  const width = widthOf(text, start, end, matches.remaining);
  words[STATE] = state;
  words[BEFORE] = before;
  for (let from = start; from < end && matches.remaining > 0; ) {
    const to = windowEnd(start, from, end, width, matches.remaining);
    const used = instance.fillWindow(text, from, to, width);
    const ends = isLast && to === end ? 1 : 0;
    // The C stops early once it has enough.
    for (let at = WINDOW; from < to && matches.remaining > 0; at += words[READ] * used) {
      const enough = Math.min(matches.remaining, MATCHES_A_CALL);
      const count = exports.setSearch(address, SPARE, at, to - from, used, ends, enough, OUTPUT);
      matches.add(instance, count, from, words[READ] - words[OPEN]);
      from += words[READ];
    }
  }
  return words[STATE];
}

/**
 * A range's neighbours count, so it is read with one on each side.
 * @type {(automaton: Automaton, text: import('../input/text.js').Units, start: number, end: number,
 *   matches: import('./matches.js').Matches) => void}
 */
export function searchWords(automaton, text, start, end, matches) {
  const before = start > 0 ? unitAt(text, start - 1) : 0;
  const isAtEnd = end === text.length;
  const state = search(automaton, 0, before, text, start, isAtEnd ? end : end + 1, true, matches);
  if (isAtEnd) endWords(automaton, state, end, matches);
}

/**
 * Tells a search for whole words that its text has ended, at offset `end`.
 * @type {(automaton: Automaton, state: number, end: number,
 *   matches: import('./matches.js').Matches) => void}
 */
export function endWords(automaton, state, end, matches) {
  matches.base = end;
  search(automaton, state, 0, '\0', 0, 1, true, matches);
}

/** @typedef {typeof EVERY | typeof LEFTMOST_LONGEST | typeof MERGED} Rule as in c/set/set.h */
export const EVERY = 0;
export const LEFTMOST_LONGEST = 1;
export const MERGED = 2;

/**
 * How many matches can end at one unit: one of each length, in UTF-8 too.
 * @type {(list: import('./list.js').List, rule: Rule) => number}
 */
export const mostPerUnit = ({ units, bounds }, rule) =>
  rule === EVERY ? Math.min(bounds.length, Math.ceil(Math.sqrt(6 * units.length))) : 1;

/** A list of patterns as a `Table`: in an instance it is a `Set`. While that is built, the list follows it. */
export class Automaton {
  /**
   * @param {import('./list.js').List} list
   * @param {Rule} rule
   * @param {import('../input/options.js').Folding} folding
   * @param {boolean} wholeWord
   */
  constructor(list, rule, folding, wholeWord) {
    const { units, bounds } = list;
    this.list = list;
    this.rule = rule;
    this.folding = folding;
    this.wholeWord = wholeWord;
    this.setBytes =
      (instances.borrow(0).exports.setBytes(bounds.length - 1, units.length) + 3) & -4;
    this.bytes = this.setBytes + bounds.byteLength + 2 * units.length;
    /** @type {import('../wasm/instances.js').Instance | undefined} */
    this.instance = undefined;
    this.address = 0;
    this.generation = 0;
  }

  /** @type {import('../wasm/instances.js').Table['build']} */
  build(instance, address) {
    const { units, bounds } = this.list;
    const boundsAt = address + this.setBytes;
    const unitsAt = boundsAt + bounds.byteLength;
    instance.words.set(bounds, boundsAt / 4);
    instance.putUnits(units, 0, units.length, unitsAt);
    const cases = caseTableFor(instance, unitsAt, units.length, this.folding);
    const words = this.wholeWord ? wordTableIn(instance) : 0;
    const count = bounds.length - 1;
    return instance.exports.setCompile(address, unitsAt, boundsAt, count, this.rule, cases, words);
  }
}
