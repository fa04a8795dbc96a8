// The matches in the typed text, and the pattern's LPS table.
import { calculateLPS, kmpSearch } from '../js/index.js';
import { byId, element, unitCell } from './dom.js';
import { grouped, matchCount } from './format.js';
import { matching, patternField, textField } from './inputs.js';

// What is drawn is bounded, so that typing stays quick in a long text.
const PAGE_MATCHES = 500;
const LONGEST_STRETCH = 600;
const LPS_COLUMNS = 200;

/** @type {number[]} */
let offsets = [];
let current = 0;

/** @param {string} text */
function abridged(text) {
  if (text.length <= LONGEST_STRETCH) return [text];
  const kept = LONGEST_STRETCH / 3;
  const gap = element('span', 'gap', ` [${grouped(text.length - 2 * kept)} more] `);
  const head = text.slice(0, kept).replace(/[\ud800-\udbff]$/, '');
  return [head, gap, text.slice(-kept).replace(/^[\udc00-\udfff]/, '')];
}

/**
 * Cuts the text wherever a match starts or ends, so that each part has one depth of overlap.
 * @type {(text: string, starts: number[], length: number) => (Node | string)[]}
 */
function marked(text, starts, length) {
  const ends = starts.map((start) => start + length);
  const cuts = [...new Set([0, ...starts, ...ends, text.length])].sort((a, b) => a - b);
  let [started, ended] = [0, 0];
  return cuts.slice(0, -1).flatMap((from, k) => {
    const isStart = starts[started] === from;
    if (isStart) started++;
    if (ends[ended] === from) ended++;
    const content = abridged(text.slice(from, cuts[k + 1]));
    if (started === ended) return content;
    const mark = element('mark', '', ...content);
    mark.classList.toggle('start', isStart);
    mark.classList.toggle('overlap', started - ended > 1);
    mark.classList.toggle('current', from >= offsets[current] && from < offsets[current] + length);
    return [mark];
  });
}

function drawMatches() {
  const { length } = patternField.value;
  const first = current - (current % PAGE_MATCHES);
  const page = offsets.slice(first, first + PAGE_MATCHES);
  const box = byId('marked');
  box.replaceChildren(...marked(textField.value, page, length));
  const mark = box.querySelector('.current');
  if (mark instanceof HTMLElement) box.scrollTop = mark.offsetTop - box.clientHeight / 2;

  const range = ` (matches ${grouped(first + 1)} to ${grouped(first + page.length)})`;
  byId('offsets-row').hidden = page.length === 0;
  byId('offsets').textContent = page.join(', ');
  byId('offsets-range').textContent = page.length < offsets.length ? range : '';
  byId('overlap-key').hidden = !box.querySelector('.overlap');
  byId('position').textContent =
    page.length > 0
      ? `${grouped(current + 1)} of ${grouped(offsets.length)}, at ${offsets[current]}`
      : '';
}

/** @param {string} pattern */
function drawTable(pattern) {
  const shown = pattern.slice(0, LPS_COLUMNS);
  const lower = shown.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const lps = calculateLPS(matching().ignoreAsciiCase ? lower : shown);
  const rows = {
    Index: lps.map((_, i) => element('td', 'index', `${i}`)),
    Pattern: lps.map((_, i) => unitCell('td', shown[i])),
    LPS: lps.map((length) => element('td', 'value', `${length}`)),
  };
  byId('lps').replaceChildren(
    ...Object.entries(rows).map(([name, cells]) => {
      const heading = element('th', '', name);
      heading.setAttribute('scope', 'row');
      return element('tr', '', heading, ...cells);
    }),
  );
  byId('lps-card').hidden = pattern === '';
  byId('lps-note').textContent = shown === pattern ? '' : `The first ${LPS_COLUMNS} are shown.`;
}

export function updateSearchView() {
  const [pattern, text] = [patternField.value, textField.value];
  offsets = pattern === '' ? [] : kmpSearch(pattern, text, matching());
  current = 0;
  const missing = pattern === '' ? 'Type a pattern to search for.' : 'Type some text to search.';
  byId('count').textContent = pattern && text ? matchCount(offsets.length) : missing;
  for (const id of ['previous', 'next']) byId(id, HTMLButtonElement).disabled = offsets.length < 2;
  drawMatches();
  drawTable(pattern);
}

for (const [id, step] of Object.entries({ previous: -1, next: 1 })) {
  byId(id).addEventListener('click', () => {
    current = (current + step + offsets.length) % offsets.length;
    drawMatches();
  });
}
