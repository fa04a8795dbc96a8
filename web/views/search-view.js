// Draws the matches in the typed text.

import { characterCount, endOf, startOf } from '../characters.js';
import { plainOf } from '../files/clean.js';
import { grouped, matchCount } from '../format.js';
import { compileSet } from '../package.js';
import { change, state } from '../state.js';
import { tallyFor } from '../tally.js';
import { byId, element } from './dom.js';
import { matching, patterns } from './inputs.js';
import { colourOf, drawLegend } from './legend.js';
import { drawTable } from './table-view.js';
import { searchTyped } from './typed.js';

/** @typedef {import('./typed.js').Match} Match */

// What is drawn is bounded, so that typing stays quick in a long text.
const PAGE_MATCHES = 500;
const LONGEST_STRETCH = 600;

/** @type {Match[]} by their start */
let matches = [];

/** @param {string} text */
function abridged(text) {
  if (text.length <= LONGEST_STRETCH) return [text];
  const [head, tail] = [startOf, endOf].map((part) => part(text, LONGEST_STRETCH / 3));
  const hidden = characterCount(text.slice(head.length, -tail.length));
  return [head, element('span', 'gap', ` [${grouped(hidden)} more characters] `), tail];
}

/**
 * Cuts the text wherever a match starts or ends, so that each part has one depth of overlap.
 * @type {(text: string, page: Match[]) => (Node | string)[]}
 */
function marked(text, page) {
  const edges = page.flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([0, ...edges, text.length])].sort((a, b) => a - b);
  return cuts.slice(0, -1).flatMap((from, k) => {
    const content = abridged(text.slice(from, cuts[k + 1]));
    const covering = page.filter(({ start, end }) => start <= from && from < end);
    const innermost = covering.at(-1);
    if (!innermost) return content;
    const mark = element('mark', colourOf(innermost.index), ...content);
    mark.classList.toggle('start', innermost.start === from);
    mark.classList.toggle('overlap', covering.length > 1);
    mark.classList.toggle('current', covering.includes(matches[state.match]));
    return [mark];
  });
}

function drawMatches() {
  const current = state.match;
  const first = current - (current % PAGE_MATCHES);
  const page = matches.slice(first, first + PAGE_MATCHES);
  const box = byId('marked');
  box.replaceChildren(...marked(state.text, page));
  const mark = box.querySelector('.current');
  if (mark instanceof HTMLElement) box.scrollTop = mark.offsetTop - box.clientHeight / 2;

  const range = ` (matches ${grouped(first + 1)} to ${grouped(first + page.length)})`;
  byId('offsets-row').hidden = page.length === 0;
  byId('offsets').textContent = page.map(({ start }) => start).join(', ');
  byId('offsets-range').textContent = page.length < matches.length ? range : '';
  byId('overlap-key').hidden = !box.querySelector('.overlap');
  byId('position').textContent =
    page.length > 0
      ? `Match ${grouped(current + 1)} of ${grouped(matches.length)}, at offset ${matches[current].start}`
      : '';
}

/** @type {(sought: string[], text: string) => string} where a file of this text would count otherwise */
function noteOnCleaning(sought, text) {
  if ([text, ...sought].every((typed) => plainOf(typed) === typed)) return '';
  const { length } = searchTyped(sought.map(plainOf), plainOf(text));
  if (length === matches.length) return '';
  return `Typed text is searched exactly as it is. In a file, curly quotation marks, no-break spaces and separate accents count as their plain forms, which would give ${matchCount(length).toLowerCase()}.`;
}

/** @type {(sought: string[], text: string) => string} where one of them is why nothing is found */
function noteOnSwitches(sought, text) {
  if (matches.length > 0) return '';
  /** @type {(change: string, looser: ReturnType<typeof matching>) => string} */
  function noteOn(change, looser) {
    const count = compileSet(sought, { ...matching(), ...looser }).count(text);
    return count > 0 ? `${change}, it would find ${matchCount(count)}.` : '';
  }
  const inAnyCase = noteOn('With “Ignore case”', { ignoreCase: true });
  return inAnyCase || noteOn('Without “Whole words”', { wholeWord: false });
}

/** Searches the typed text again, and draws the result. */
export function update() {
  const [sought, text] = [patterns(), state.text];
  let status = sought.length === 0 ? 'Type a pattern to search for.' : 'Type some text to search.';
  matches = [];
  byId('search-note').textContent = '';
  try {
    matches = searchTyped();
    byId('search-note').textContent = noteOnCleaning(sought, text) || noteOnSwitches(sought, text);
    if (sought.length > 0 && text) status = matchCount(matches.length);
  } catch (error) {
    status = `That is too much to show: ${/** @type {Error} */ (error).message}.`;
  }
  byId('count').textContent = status;
  for (const id of ['previous', 'next']) byId(id, HTMLButtonElement).disabled = matches.length < 2;
  const tally = state.list && sought.length > 0 ? tallyFor(sought, matching()) : undefined;
  if (tally) for (const { index = 0 } of matches) tally.counts[index]++;
  drawLegend(byId('legend'), sought, tally);
  drawMatches();
  byId('offsets').scrollTo(0, 0);
  drawTable(state.list ? '' : (sought[0] ?? ''), matching());
}

/** @param {number} step */
function moveBy(step) {
  if (matches.length === 0) return;
  change({ match: (state.match + step + matches.length) % matches.length });
  drawMatches();
}

/** Goes to the next match, as Enter does in a browser's own search. */
export const submit = () => moveBy(1);

byId('previous').addEventListener('click', () => moveBy(-1));
byId('next').addEventListener('click', () => moveBy(1));
