// `compileSet`, and the searches that a set offers.
import { Automaton, EVERY, LEFTMOST_LONGEST, MERGED } from '../set/automaton.js';
import { SetFinder } from '../set/finder.js';
import { listToSeek, readList } from '../set/list.js';
import { SetSearch } from '../set/search.js';
import { streamMethods } from '../stream/methods.js';
import { wrongType } from './arguments.js';
import {
  clamp,
  foldingOf,
  LIMITED_RANGE,
  MATCHING,
  RANGE,
  rangeOf,
  readOptions,
} from './options.js';
import { checkFolding } from './sought.js';
import { isBytes, readText } from './text.js';

/** @typedef {import('../set/automaton.js').Rule} Rule */

/** @type {(overlap: unknown) => Rule} */
function ruleOf(overlap = true) {
  if (typeof overlap === 'boolean') return overlap ? EVERY : LEFTMOST_LONGEST;
  if (overlap === 'merge') return MERGED;
  throw wrongType('overlap', "true, false or 'merge'", overlap);
}

/** @type {typeof import('../set-api.js').compileSet} */
export function compileSet(patterns, given) {
  const options = readOptions(given, MATCHING);
  const [rule, folding] = [ruleOf(options.overlap), foldingOf(options)];
  const list = readList(patterns);
  checkFolding(folding, list.areBytes.includes(1));
  return setOf(list, rule, folding);
}

/**
 * Its methods are closures, which work through a Proxy as private fields do not.
 * @type {(list: import('../set/list.js').MixedList, rule: Rule,
 *   folding: import('../core/cases.js').Folding) => import('../set-api.js').PatternSet}
 */
function setOf(list, rule, folding) {
  /** @type {Automaton[][]} for strings and for bytes, by rule */
  const automata = [[], []];
  /** @type {(inBytes: boolean, wanted: Rule) => Automaton} */
  function automatonFor(inBytes, wanted) {
    checkFolding(folding, inBytes);
    automata[+inBytes][wanted] ??= new Automaton(listToSeek(list, inBytes), wanted, folding);
    return automata[+inBytes][wanted];
  }

  /** @type {(text: unknown, range: import('./options.js').Range, limit: number, keeps: boolean) => SetSearch} */
  function search(text, { start, end }, limit, keeps) {
    const units = readText(text);
    const search = new SetSearch(automatonFor(isBytes(text), rule), keeps);
    return search.run(units, clamp(start, units.length), clamp(end, units.length), limit);
  }

  /** @type {(splits: boolean) => (inBytes: boolean) => SetFinder} */
  const finders = (splits) => (inBytes) =>
    new SetFinder(automatonFor(inBytes, splits && rule === EVERY ? LEFTMOST_LONGEST : rule));

  return {
    findAll(text, options) {
      const range = rangeOf(readOptions(options, LIMITED_RANGE));
      const matches = search(text, range, range.limit, true).finish();
      return matches.length > range.limit ? matches.slice(0, range.limit) : matches;
    },
    find: (text, options) =>
      search(text, rangeOf(readOptions(options, RANGE)), 1, true).finish()[0],
    count(text, options) {
      const counted = search(text, rangeOf(readOptions(options, RANGE)), Infinity, false);
      return counted.dropped + counted.finish().length;
    },
    ...streamMethods(finders, true),
  };
}
