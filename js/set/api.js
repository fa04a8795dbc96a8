// `compileSet`, and the searches that a set offers.
import { wrongType } from '../input/errors.js';
import {
  checkFolding,
  flag,
  foldingOf,
  LIMITED_RANGE,
  MATCHING,
  RANGE,
  readOptions,
  readRange,
} from '../input/options.js';
import { isBytes, readText } from '../input/text.js';
import { stringOf } from '../input/units.js';
import { IN_BATCHES, streamMethods } from '../stream/push.js';
import { Replacer } from '../stream/replace.js';
import { SetFinder } from './finder.js';
import { listToSeek, readList } from './list.js';
import { Counter, KEPT_WORDS, MAX_MATCHES, Matches } from './matches.js';
import {
  Automaton,
  EVERY,
  LEFTMOST_LONGEST,
  MERGED,
  mostPerUnit,
  search,
  searchWords,
} from './search.js';

/** @typedef {import('./search.js').Rule} Rule */
/** @typedef {import('../set-api.js').Match} Match */

// Room for the matches of one call after another.
const REUSED_WORDS = new Int32Array(KEPT_WORDS);

/** @type {(overlap: unknown) => Rule} */
function ruleOf(overlap = true) {
  if (typeof overlap === 'boolean') return overlap ? EVERY : LEFTMOST_LONGEST;
  if (overlap === 'merge') return MERGED;
  throw wrongType('overlap', "true, false or 'merge'", overlap);
}

/** @type {(folding: import('../input/options.js').Folding, wholeWord: boolean, inBytes: boolean) => void} */
function checkKind(folding, wholeWord, inBytes) {
  if (wholeWord && inBytes) {
    throw new TypeError(
      'wholeWord needs strings; decode bytes with TextDecoder or TextDecoderStream',
    );
  }
  checkFolding(folding, inBytes);
}

/** @type {typeof import('../set-api.js').compileSet} */
export function compileSet(patterns, given = {}) {
  const options = readOptions(given, [...MATCHING, 'wholeWord']);
  const [rule, folding] = [ruleOf(options.overlap), foldingOf(options)];
  const wholeWord = flag(options.wholeWord, 'wholeWord') ?? false;
  const list = readList(patterns);
  checkKind(folding, wholeWord, list.areBytes.includes(1));
  return setOf(list, rule, folding, wholeWord);
}

/**
 * Its methods are closures, which work through a Proxy as private fields do not.
 * @type {(list: import('./list.js').MixedList, rule: Rule,
 *   folding: import('../input/options.js').Folding, wholeWord: boolean) =>
 *   import('../set-api.js').PatternSet}
 */
function setOf(list, rule, folding, wholeWord) {
  /** @type {Automaton[][]} for strings and for bytes, by rule */
  const automata = [[], []];
  /** @type {(inBytes: boolean, wanted: Rule) => Automaton} */
  function automatonFor(inBytes, wanted) {
    const byRule = automata[inBytes ? 1 : 0];
    if (byRule[wanted]) return byRule[wanted];
    checkKind(folding, wholeWord, inBytes);
    byRule[wanted] = new Automaton(listToSeek(list, inBytes), wanted, folding, wholeWord);
    return byRule[wanted];
  }

  /** @type {<Collector extends Matches>(text: unknown, range: import('../input/options.js').Range, collector: Collector) => Collector} */
  function searchRange(text, range, collector) {
    const units = readText(text);
    const { length } = units;
    const start = Math.min(range.start, length);
    const end = Math.min(range.end, length);
    const automaton = automatonFor(isBytes(text), rule);
    if (wholeWord) searchWords(automaton, units, start, end, collector);
    else search(automaton, 0, 0, units, start, end, true, collector);
    return collector;
  }

  /** @type {(text: unknown, range: import('../input/options.js').Range, limit: number) => Match[]} */
  function findAll(text, range, limit) {
    const matches = searchRange(text, range, new Matches(rule === EVERY, limit, REUSED_WORDS));
    if (matches.end === 0) return [];
    matches.settle(Infinity);
    return matches.take(limit);
  }

  /** @type {(splits: boolean) => (inBytes: boolean) => SetFinder} */
  const finders = (splits) => (inBytes) =>
    new SetFinder(automatonFor(inBytes, splits && rule === EVERY ? LEFTMOST_LONGEST : rule));

  const streams = streamMethods(finders, true, mostPerUnit(list, rule));

  return {
    findAll(text, options) {
      const range = readRange(options, LIMITED_RANGE);
      return findAll(text, range, Math.min(range.limit, MAX_MATCHES + 1));
    },
    find(text, options) {
      const range = readRange(options, RANGE);
      return findAll(text, range, 1)[0];
    },
    count(text, options) {
      const range = readRange(options, RANGE);
      return searchRange(text, range, new Counter(rule === EVERY, MAX_MATCHES, REUSED_WORDS)).total;
    },
    replaceAll(text, replacement) {
      const units = readText(text);
      const replacer = new Replacer(streams.splitter()[IN_BATCHES], replacement, Infinity);
      // With no longest output, each of these runs to its end in one step.
      replacer.add(isBytes(text) ? /** @type {Uint8Array} */ (units) : stringOf(units)).next();
      replacer.add().next();
      return /** @type {any} */ (replacer.take());
    },
    ...streams,
  };
}
