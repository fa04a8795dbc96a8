// The page's state, in one place. The browser's history holds it, so that reload, Back and Forward
// restore it. A file is no part of it, since a page cannot open one again by itself.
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

// Browsers refuse a page that writes its history too often: Safari, 100 times in 30 seconds.
const SAVE_MILLISECONDS = 500;
const SAVES_AT_ONCE = 30;

/** When the saves so far would be over, had they come at that steady rate. */
let savedUntil = 0;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let lateSave;
let hash = location.hash;
/** @type {(isKept: boolean) => void} */
let announceSave = () => {};

/** @param {'replaceState' | 'pushState'} how */
function save(how = 'replaceState') {
  clearTimeout(lateSave);
  lateSave = undefined;
  savedUntil = Math.max(savedUntil, performance.now()) + SAVE_MILLISECONDS;
  try {
    history[how](state, '', location.pathname + location.search + hash);
    announceSave(true);
  } catch {
    announceSave(false);
  }
}

function saveSoon() {
  const wait = savedUntil - performance.now() - SAVES_AT_ONCE * SAVE_MILLISECONDS;
  if (wait <= 0) save();
  else lateSave ??= setTimeout(save, wait);
}

/** @param {Partial<State>} changes */
function assign(changes) {
  const differs = (/** @type {keyof State} */ key) => key in changes && changes[key] !== state[key];
  if (LINKED.some(differs)) hash = ''; // that link shows something else
  Object.assign(state, changes);
}

/**
 * Changes the state, within the history's current entry.
 * @param {Partial<State>} changes
 */
export function change(changes) {
  assign(changes);
  saveSoon();
}

/**
 * Changes the state in a new entry, so that Back undoes it.
 * @param {Partial<State>} changes
 */
export function visit(changes) {
  if (lateSave !== undefined) save();
  assign(changes);
  save('pushState');
}

/**
 * Sets the address's part after `#`, until the state no longer matches it.
 * @param {string} link empty for none
 */
export function showLink(link) {
  hash = link && `#${link}`;
  save();
}

/**
 * Takes the state from the history or from a link, now and whenever the user moves in the history.
 * @param {() => void} onRestore
 * @param {(isKept: boolean) => void} onSave told whether the browser has taken the state
 */
export function followHistory(onRestore, onSave) {
  announceSave = onSave;
  function restore() {
    hash = location.hash;
    Object.assign(state, history.state ?? fromLink(hash.slice(1)));
    if (state.race === 'file') state.standings = undefined; // they may be of another file
    save();
    onRestore();
  }
  addEventListener('popstate', restore);
  addEventListener('beforeunload', () => lateSave !== undefined && save());
  restore();
}
