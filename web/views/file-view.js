// The progress and results of searching a file.

import { byteSize, counted, duration, grouped, matchCount } from '../format.js';
import { startJob } from '../job.js';
import { state } from '../state.js';
import { byId, element, onFirstClick } from './dom.js';
import { chosenFile, chosenReading, encodingMenu } from './file-picker.js';
import { matching, patterns } from './inputs.js';
import { colourOf, drawLegend } from './legend.js';

const TYPING_PAUSE_MILLISECONDS = 200;
// Laying out every row would take as long as searching 100 MB, so more are added on scrolling.
const ROWS_AT_A_TIME = 50;
// The time for a smaller file is that of starting up, and says nothing of speed.
const TIMED_BYTES = 1e7;

const hexSwitch = byId('hex', HTMLInputElement);
const fastaSwitch = byId('fasta', HTMLInputElement);
const bar = byId('progress', HTMLProgressElement);
const status = byId('file-status');
const warning = byId('file-warning');
const stopButton = byId('file-cancel');
const rows = byId('file-matches');

/** @type {File | undefined} the one that the results are of */
let file;
/** @type {import('../files/listing.js').Listed[]} */
let matches = [];
let searched = query();
let stop = () => {};
let isSearching = false;

function query() {
  return {
    patterns: patterns(),
    isList: state.list,
    isHex: hexSwitch.checked,
    ...chosenReading(),
    matching: matching(),
  };
}

/** @type {(message: string, isUnderWay?: boolean) => void} */
function setStatus(message, isUnderWay = false) {
  isSearching = isUnderWay;
  status.textContent = message;
  stopButton.textContent = isSearching ? 'Cancel' : 'Search again';
}

/** @param {number[]} counts */
function drawStrip(counts) {
  const most = Math.max(...counts);
  const bins = counts.map((count) => {
    const bin = element('span', 'bin');
    bin.style.height = count > 0 ? `${15 + (85 * count) / most}%` : '0';
    return bin;
  });
  const filled = counts.filter(Boolean).length;
  byId('strip').replaceChildren(...bins);
  byId('strip').ariaLabel =
    `Matches fall in ${filled} of the file's ${counted(counts.length, 'equal part')}`;
}

/** @param {import('../files/listing.js').Listed} listed */
function rowOf({ offset, line = 0, column = 0, record = '', index, before, match, after }) {
  const mark = element('mark', colourOf(searched.isList ? index : undefined), match);
  const cellOf = (/** @type {number} */ number) => element('td', '', grouped(number));
  const first = fastaSwitch.checked ? element('td', 'record', record) : cellOf(line);
  const place = offset === undefined ? [first, cellOf(column)] : [cellOf(offset)];
  return element('tr', '', ...place, element('td', 'context', before, mark, after));
}

function drawColumns() {
  const inText = fastaSwitch.checked ? ['Record', 'Position'] : ['Line', 'Column'];
  const names = [...(searched.isHex ? ['Byte'] : inText), 'Context'];
  byId('columns').replaceChildren(...names.map((name) => element('th', name.toLowerCase(), name)));
}

/** @param {number} count */
function addRowsUpTo(count) {
  rows.append(...matches.slice(rows.childElementCount, count).map(rowOf));
}

/** @type {(listed: number, count: number, isDone: boolean) => string} */
function sayListed(listed, count, isDone) {
  if (!isDone) return 'These are the first matches in the part that has been searched.';
  return listed < count
    ? `The first ${grouped(listed)} matches are listed.`
    : 'Every match is listed.';
}

/** @type {(progress: import('../files/search-file.js').FileProgress, isDone: boolean, elapsed: number) => void} */
function draw(progress, isDone, elapsed) {
  const { bytesRead, count, tally, strip, listed, reading } = progress;
  const isTimed = bytesRead >= TIMED_BYTES && elapsed > 0;
  const speed = isTimed
    ? ` in ${duration(elapsed)}, at ${byteSize((1000 * bytesRead) / elapsed)}/s`
    : '';
  const found = isDone ? '' : ` ${matchCount(count)} so far.`;
  bar.value = bytesRead;
  byId('throughput').textContent = `Searched ${byteSize(bytesRead)}${speed}.${found}`;
  byId('reading').textContent = reading.summary;
  byId('sample-row').hidden = !reading.sample;
  byId('sample').textContent = reading.sample;
  // Setting the same text again would have a screen reader repeat it.
  if (warning.textContent !== reading.warning) warning.textContent = reading.warning;
  byId('fasta-choice').hidden = reading.isFasta === undefined;
  fastaSwitch.checked = reading.isFasta === true;
  drawColumns();
  drawLegend(byId('file-legend'), searched.patterns, searched.isList ? tally : undefined);
  drawStrip(strip);
  const isFirstDrawn = matches.length === 0;
  matches = listed;
  addRowsUpTo(ROWS_AT_A_TIME);
  byId('listed').textContent = sayListed(listed.length, count, isDone);
  byId('file-details').hidden = false;
  byId('file-list').hidden = count === 0;
  if (isFirstDrawn) byId('listing').scrollTo(0, 0); // which a hidden element would ignore
  if (isDone) setStatus(matchCount(count));
}

/** @param {string} message */
function fail(message) {
  byId('file-details').hidden = true; // a count of part of the file would mislead
  warning.textContent = '';
  setStatus(message);
}

/** @param {number} pause in milliseconds, for more typing to come */
function search(pause) {
  stop();
  rows.replaceChildren();
  matches = [];
  byId('file-details').hidden = true;
  bar.max = Math.max(file?.size ?? 0, 1);
  bar.value = 0;
  encodingMenu.disabled = hexSwitch.checked;
  warning.textContent = '';
  setStatus('Searching…', true);
  searched = query();
  const input = { file, ...searched };
  const start = () => {
    stop = startJob('searchFile', input, draw, fail);
  };
  const timer = setTimeout(start, pause);
  stop = () => clearTimeout(timer);
}

/** Searches anew only if something has changed, so that coming back to the tab keeps the results. */
export function update() {
  const isNewFile = file !== chosenFile();
  if (!isNewFile && JSON.stringify(query()) === JSON.stringify(searched)) return;
  file = chosenFile();
  search(isNewFile ? 0 : TYPING_PAUSE_MILLISECONDS);
}

/** Searches at once, whether or not anything has changed. */
export const submit = () => search(0);

/** Stops searching a file that has been closed. Otherwise the search goes on behind other tabs. */
export function leave() {
  if (file === chosenFile()) return;
  stop();
  file = undefined;
}

byId('listing').addEventListener('scroll', () => {
  const { scrollTop, scrollHeight, clientHeight } = byId('listing');
  if (scrollTop + 2 * clientHeight > scrollHeight)
    addRowsUpTo(rows.childElementCount + ROWS_AT_A_TIME);
});
onFirstClick(stopButton, () => {
  if (!isSearching) return search(0);
  stop();
  setStatus(`Cancelled after ${Math.floor(100 * bar.position)}% of the file.`);
});
