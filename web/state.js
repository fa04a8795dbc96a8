// The page's state, in one place. The browser's history holds it, so that reload, Back and Forward
// restore it. A file is no part of it, since a page cannot open one again by itself.
import { addEntry, keepEntry, onEntry } from './history.js';
import { fromLink, LINKED } from './link.js';

/**
 * @typedef {object} State
 * @property {string} view the tab
 * @property {string} pattern
 * @property {string} text
 * @property {boolean} overlap
 * @property {boolean} ignoreCase
 * @property {boolean} ignoreAsciiCase
 * @property {boolean} wholeWord
 * @property {boolean} list
 * @property {string} race what to race on
 * @property {number} match the place among the matches
 * @property {number} step the place in the lesson
 * @property {import('./race/race.js').Standings} [standings]
 */

export const DEFAULT_SWITCHES = {
  overlap: true,
  ignoreCase: false,
  ignoreAsciiCase: false,
  wholeWord: false,
  list: false,
};

/** @type {State} to be read anywhere, and changed only here */
export const state = {
  view: 'search',
  pattern: 'ABABCABAB',
  text: 'ABABDABACDABABCABAB',
  ...DEFAULT_SWITCHES,
  race: 'hostile',
  match: 0,
  step: 0,
  standings: undefined,
};

let hash = location.hash;

/** @param {Partial<State>} changes */
const differingIn = (changes) =>
  /** @type {(keyof State)[]} */ (Object.keys(changes)).filter(
    (key) => changes[key] !== state[key],
  );

/** @param {Partial<State>} changes */
function assign(changes) {
  if (differingIn(changes).some((key) => LINKED.includes(key))) hash = ''; // that link shows something else
  Object.assign(state, changes);
}

/**
 * Changes the state, within the history's current entry.
 * @param {Partial<State>} changes
 */
export function change(changes) {
  assign(changes);
  keepEntry(state, hash);
}

/**
 * Changes the state in a new entry, so that Back undoes it. Where nothing changes, there is none.
 * @param {Partial<State>} changes
 */
export function visit(changes) {
  if (differingIn(changes).length === 0) return;
  assign(changes);
  addEntry(state, hash);
}

/**
 * Sets the address's part after `#`, until the state no longer matches it.
 * @param {string} link empty for none
 */
export function showLink(link) {
  hash = link && `#${link}`;
  keepEntry(state, hash, true);
}

/**
 * Takes the state from the history or from a link, now and whenever the user moves in the history.
 * @param {() => void} onRestore
 * @param {(isKept: boolean) => void} onSave told whether the browser has taken the state
 */
export function followHistory(onRestore, onSave) {
  onEntry((kept) => {
    hash = location.hash;
    // JSON leaves out standings that are undefined.
    Object.assign(state, kept ? { standings: undefined, ...kept } : fromLink(hash.slice(1)));
    if (state.race === 'file') state.standings = undefined; // they may be of another file
    keepEntry(state, hash);
    onRestore();
  }, onSave);
}
