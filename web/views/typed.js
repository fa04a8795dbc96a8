// The matches in the typed text, and what the other ways of counting leave out.

import { matchCount } from '../format.js';
import { compileSet, kmpSearch } from '../package.js';
import { state } from '../state.js';
import { matching, patterns } from './inputs.js';

/** @typedef {{ start: number, end: number, index?: number }} Match `index` is for a list's */

/**
 * Searches typed text with the options that are set.
 * @returns {Match[]} by their start
 */
export function searchTyped(sought = patterns(), text = state.text) {
  if (sought.length === 0) return [];
  if (state.list || matching().wholeWord) {
    const found = compileSet(sought, matching()).findAll(text);
    return found.sort((a, b) => a.start - b.start || b.end - a.end);
  }
  const [pattern] = sought;
  return kmpSearch(pattern, text, matching()).map((start) => ({
    start,
    end: start + pattern.length,
  }));
}

/**
 * For a view that compares units exactly: a sentence on each of Search's switches that it ignores.
 * @param {boolean} overlaps whether the view counts overlapping matches
 * @returns {string}
 */
export function switchesLeftOut(overlaps) {
  const { overlap, ignoreCase, ignoreAsciiCase, wholeWord } = matching();
  const differences = [
    (ignoreCase || ignoreAsciiCase) && 'tells upper case from lower',
    wholeWord && 'finds matches inside words',
    overlap !== overlaps && `${overlaps ? 'counts' : 'leaves out'} overlapping matches`,
  ].filter((difference) => typeof difference === 'string');
  if (differences.length === 0) return '';
  return `Unlike Search as you have set it, this view ${new Intl.ListFormat('en').format(differences)}.`;
}

/**
 * Joins a view's notes and, if there are any, adds how many matches Search finds.
 * @param {string[]} notes
 * @returns {string}
 */
export function besideSearch(notes) {
  const note = notes.filter(Boolean).join(' ');
  try {
    return note && `${note} Search finds ${matchCount(searchTyped().length).toLowerCase()}.`;
  } catch {
    return note; // they are too many, as Search says
  }
}
