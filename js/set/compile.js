// `compileSet`, and the searches that a set offers.
import { needsStringPattern, wrongType } from '../input/errors.js';
import { LIMITED_RANGE, MATCHING, RANGE, readOptions, readRange } from '../input/options.js';
import { isBytes, readText } from '../input/text.js';
import { MOST_BYTES_PER_UNIT } from '../input/utf8.js';
import { findLast } from '../search/find-last.js';
import { MATCHES_A_BATCH, replaceAll } from '../search/replace-all.js';
import { withStreams } from '../stream/methods.js';
import { Automaton, EVERY, LAST, LEFTMOST_LONGEST, MERGED } from './automaton.js';
import { SetFinder } from './finder.js';
import { caseTableOf, wordTableOf } from './letters.js';
import { listToSeek, readList } from './list.js';
import { MAX_MATCHES, MatchCounter, MatchQueue } from './matches.js';
import { search } from './search.js';

/** @typedef {import('./automaton.js').Rule} Rule */
/** @typedef {import('../input/options.js').Range} Range */

const OPTIONS = [...MATCHING, 'wholeWord', 'fold'];
// With any of these, bytes are read as UTF-8.
const ABOUT_LETTERS = /** @type {const} */ (['wholeWord', 'fold', 'ignoreCase']);
// No caller's code runs during a search, so one of each serves them all.
const [queue, counter] = [new MatchQueue(), new MatchCounter()];

/**
 * Makes a set that finds many patterns in one pass.
 * @param {unknown} patterns an iterable of strings or bytes
 * @param {unknown} [options]
 * @returns {import('../set-api.js').PatternSet}
 */
export function compileSet(patterns, options = {}) {
  const { overlap, ignoreAsciiCase, ignoreCase, wholeWord, fold } = readOptions(options, OPTIONS);
  const letters = { ignoreAsciiCase, ignoreCase, wholeWord, fold };
  const rule = ruleOf(overlap);
  const cases = caseTableOf(letters);
  const words = wordTableOf(wholeWord);
  const list = readList(patterns);
  const aboutLetters = ABOUT_LETTERS.find((name) => letters[name]);
  const hasBytes = list.areBytes.includes(1);
  if (aboutLetters && hasBytes) {
    throw needsStringPattern(aboutLetters, `pattern ${list.areBytes.indexOf(1)}`);
  }

  /** @type {Automaton[][]} for strings and for bytes, by rule, each made when first needed */
  const automata = [[], []];
  /** @type {(inBytes: boolean, rule: Rule) => Automaton} */
  function automatonFor(inBytes, rule) {
    const byRule = automata[inBytes ? 1 : 0];
    const decodes = inBytes && aboutLetters !== undefined;
    byRule[rule] ??= new Automaton(listToSeek(list, inBytes, decodes), rule, cases, words, decodes);
    return byRule[rule];
  }

  /** @type {(text: unknown, range: Range, limit?: number) => import('../api.js').Match[]} */
  function findAll(text, range, limit = range.limit) {
    const units = readText(text);
    const most = limit === undefined ? MAX_MATCHES + 1 : Math.min(limit, MAX_MATCHES + 1);
    search(automatonFor(isBytes(text), rule), units, range, queue.start(rule === EVERY, most));
    return queue.take(most);
  }

  /** @type {import('../search/replace-all.js').NextMatches} */
  function nextMatches(data, range, replacement) {
    const automaton = automatonFor(typeof data !== 'string', ruleForPieces(replacement));
    // Each batch may read a longest pattern's length again, so its size keeps in step with that.
    const most = MATCHES_A_BATCH + (list.longest >> 4);
    search(automaton, data, range, queue.start(false, most));
    return queue.take(most);
  }

  /** @type {import('../stream/finder.js').NewFinder} */
  const newFinder = ({ cuts, batches = false, replacement }) =>
    new SetFinder(automatonFor, list, cuts ? ruleForPieces(replacement) : rule, batches);

  /** @type {(replacement: unknown) => Rule} pieces cannot overlap */
  function ruleForPieces(replacement) {
    if (rule !== EVERY) return rule;
    if (replacement === undefined) return LEFTMOST_LONGEST;
    if (typeof replacement === 'function') {
      const index = automatonFor(hasBytes, MERGED).overlappable();
      if (index >= 0) throw needsOverlapRule(index);
    }
    return MERGED;
  }

  /** @type {Pick<import('../set-api.js').PatternSet, 'findAll' | 'find' | 'findLast' | 'count' | 'replaceAll'>} */
  const methods = {
    findAll: (text, options) => findAll(text, readRange(options, LIMITED_RANGE)),
    find: (text, options) => findAll(text, readRange(options, RANGE), 1)[0],
    findLast(text, options) {
      const [range, units] = [readRange(options, RANGE), readText(text)];
      const automaton = automatonFor(isBytes(text), LAST);
      const longest = automaton.list.longest * (automaton.decodes ? MOST_BYTES_PER_UNIT : 1);
      return findLast(units.length, range, longest, (part) => {
        search(automaton, units, part, queue.start(true, MAX_MATCHES));
        return queue.take(MAX_MATCHES).pop(); // each window has given its last
      });
    },
    count(text, options) {
      const [range, units] = [readRange(options, RANGE), readText(text)];
      const automaton = automatonFor(isBytes(text), rule);
      search(automaton, units, range, counter.start(rule === EVERY, MAX_MATCHES));
      return counter.count;
    },
    replaceAll: (text, replacement) => replaceAll(nextMatches, text, replacement),
  };
  return withStreams(methods, newFinder, true);
}

/**
 * @param {unknown} overlap the option
 * @returns {Rule}
 */
function ruleOf(overlap = true) {
  if (typeof overlap === 'boolean') return overlap ? EVERY : LEFTMOST_LONGEST;
  if (overlap === 'merge') return MERGED;
  throw wrongType('overlap', "true, false or 'merge'", overlap);
}

/**
 * A function may be a mask or a table, and each rule is wrong for one of those. The pattern is named
 * by its index alone, since it may be a secret.
 * @param {number} index
 */
const needsOverlapRule = (index) =>
  new TypeError(
    `another match could start inside pattern ${index} and end after it, so a replacement function ` +
      'needs the option overlap in compileSet(). Give overlap: false to replace the first and keep ' +
      "the rest of the second, as a table or a highlighter should. Give overlap: 'merge' to " +
      'replace both as one, as a mask must.',
  );
