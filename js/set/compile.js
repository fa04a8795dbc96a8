// `compileSet`, and the searches that a set offers.
import { needsStringPattern, wrongType } from '../input/errors.js';
import { LIMITED_RANGE, MATCHING, RANGE, readOptions, readRange } from '../input/options.js';
import { readInput } from '../input/text.js';
import { MOST_BYTES_PER_UNIT } from '../input/utf8.js';
import { findLast } from '../search/find-last.js';
import { replaceAll } from '../search/replace-all.js';
import { streamMethods } from '../stream/methods.js';
import { Automaton, EVERY, LAST, LEFTMOST_LONGEST, MERGED } from './automaton.js';
import { SetFinder } from './finder.js';
import { caseTableOf, wordTableOf } from './letters.js';
import { listToSeek, readList } from './list.js';
import { Counter, KEPT_INTS, LastMatch, MAX_MATCHES, Matches } from './matches.js';
import { searchSpan } from './search.js';

/** @typedef {import('./automaton.js').Rule} Rule */
/** @typedef {import('../input/options.js').Range} Range */

const OPTIONS = [...MATCHING, 'wholeWord', 'fold'];
// With any of these, bytes are read as UTF-8.
const ABOUT_LETTERS = /** @type {const} */ (['wholeWord', 'fold', 'ignoreCase']);
// Space for the matches of one call after another.
const REUSED_SPACE = new Int32Array(KEPT_INTS);

/**
 * Makes a set that finds many patterns in one pass.
 * @param {unknown} patterns an iterable of strings or bytes
 * @param {unknown} [options]
 * @returns {import('../set-api.js').PatternSet} closures, which work through a Proxy as private
 *   fields do not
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

  /** @type {(text: unknown, range: Range, matches: Matches) => void} */
  function collect(text, range, matches) {
    const input = readInput(text, range);
    searchSpan(automatonFor(input.inBytes, rule), input, matches);
  }

  /** @type {(text: unknown, range: Range, limit?: number) => import('../api.js').Match[]} */
  function findAll(text, range, limit = MAX_MATCHES + 1) {
    const matches = new Matches(rule === EVERY, Math.min(limit, MAX_MATCHES + 1), REUSED_SPACE);
    collect(text, range, matches);
    return matches.take(limit);
  }

  /** @type {import('../stream/methods.js').NewFinder} */
  function newFinder({ splits, batches, replacement }) {
    const streamRule = splits && rule === EVERY ? ruleForPieces(replacement) : rule;
    return new SetFinder((inBytes) => automatonFor(inBytes, streamRule), list, streamRule, batches);
  }

  /** @type {(replacement: unknown) => Rule} in place of EVERY, since pieces cannot overlap */
  function ruleForPieces(replacement) {
    if (replacement === undefined) return LEFTMOST_LONGEST;
    if (typeof replacement === 'function') {
      const index = automatonFor(hasBytes, MERGED).overlappable();
      if (index >= 0) throw needsOverlapRule(index);
    }
    return MERGED;
  }

  return {
    findAll(text, options) {
      const range = readRange(options, LIMITED_RANGE);
      return findAll(text, range, range.limit);
    },
    find: (text, options) => findAll(text, readRange(options, RANGE), 1)[0],
    findLast(text, options) {
      const input = readInput(text, readRange(options, RANGE));
      const automaton = automatonFor(input.inBytes, LAST);
      const longest = automaton.list.longest * (automaton.decodes ? MOST_BYTES_PER_UNIT : 1);
      return findLast(input, longest, (span) => {
        const last = new LastMatch();
        searchSpan(automaton, span, last);
        return last.match;
      });
    },
    count(text, options) {
      const counter = new Counter(rule === EVERY, MAX_MATCHES, REUSED_SPACE);
      collect(text, readRange(options, RANGE), counter);
      return counter.total;
    },
    replaceAll: (text, replacement) => replaceAll(newFinder, text, replacement),
    ...streamMethods(newFinder, true),
  };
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
