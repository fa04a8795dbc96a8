// `compileSet`, and the searches that a set offers.
import {
  atMost,
  checkFolding,
  foldingOf,
  LIMITED_RANGE,
  MATCHING,
  RANGE,
  readOptions,
  readRange,
} from '../input/options.js';
import { isBytes, readText, wrongType } from '../input/text.js';
import { streamMethods } from '../stream/push.js';
import { listToSeek, readList } from './list.js';
import { Counter, Matches } from './matches.js';
import { Automaton, EVERY, LEFTMOST_LONGEST, MERGED, search } from './search.js';

/** @typedef {import('./search.js').Rule} Rule */
/** @typedef {import('../set-api.js').Match} Match */

/** @type {(overlap: unknown) => Rule} */
function ruleOf(overlap = true) {
  if (typeof overlap === 'boolean') return overlap ? EVERY : LEFTMOST_LONGEST;
  if (overlap === 'merge') return MERGED;
  throw wrongType('overlap', "true, false or 'merge'", overlap);
}

/** @type {typeof import('../set-api.js').compileSet} */
export function compileSet(patterns, given = {}) {
  const options = readOptions(given, MATCHING);
  const [rule, folding] = [ruleOf(options.overlap), foldingOf(options)];
  const list = readList(patterns);
  checkFolding(folding, list.areBytes.includes(1));
  return setOf(list, rule, folding);
}

/**
 * Its methods are closures, which work through a Proxy as private fields do not.
 * @type {(list: import('./list.js').MixedList, rule: Rule,
 *   folding: import('../input/options.js').Folding) => import('../set-api.js').PatternSet}
 */
function setOf(list, rule, folding) {
  /** @type {Automaton[][]} for strings and for bytes, by rule */
  const automata = [[], []];
  /** @type {(inBytes: boolean, wanted: Rule) => Automaton} */
  function automatonFor(inBytes, wanted) {
    checkFolding(folding, inBytes);
    const byRule = automata[inBytes ? 1 : 0];
    byRule[wanted] ??= new Automaton(listToSeek(list, inBytes), wanted, folding);
    return byRule[wanted];
  }

  /** @type {<Sink extends Matches>(text: unknown, range: import('../input/options.js').Range, sink: Sink) => Sink} */
  function searchRange(text, range, sink) {
    const units = readText(text);
    const start = atMost(range.start, units.length);
    const end = atMost(range.end, units.length);
    search(automatonFor(isBytes(text), rule), 0, units, start, end, sink);
    return sink;
  }

  /** @type {(splits: boolean) => (inBytes: boolean) => Finder} */
  const finders = (splits) => (inBytes) =>
    new Finder(automatonFor(inBytes, splits && rule === EVERY ? LEFTMOST_LONGEST : rule));

  return {
    findAll(text, options) {
      const range = readRange(options, LIMITED_RANGE);
      return searchRange(text, range, new Matches(rule === EVERY, range.limit, 0)).finish();
    },
    find(text, options) {
      const range = readRange(options, RANGE);
      return searchRange(text, range, new Matches(rule === EVERY, 1, 0)).finish()[0];
    },
    count(text, options) {
      const range = readRange(options, RANGE);
      return searchRange(text, range, new Counter(rule === EVERY, undefined, 0)).total;
    },
    ...streamMethods(finders, true),
  };
}

/** A set's search from chunk to chunk: a `Finder` of js/stream/push.js. */
class Finder {
  openUnits = 0;
  undecidedUnits = 0;
  #state = 0;
  #automaton;
  #pending;

  /** @param {Automaton} automaton */
  constructor(automaton) {
    this.#automaton = automaton;
    this.#pending = new Matches(automaton.rule === EVERY, undefined, 0);
  }

  /** @type {(chunk: string | Uint8Array, base: number, length: number) => Match[]} */
  push(chunk, base, length) {
    if (length === 0) return [];
    const pending = this.#pending;
    const found = new Matches(pending.mayOverlap, undefined, base);
    this.#state = search(this.#automaton, this.#state, chunk, 0, length, found);
    for (const match of found.list) pending.push(match);
    pending.settle(found.open);
    const settled = pending.take();
    const end = base + length;
    this.openUnits = end - found.open;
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
