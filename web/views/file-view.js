// Picking a file, and the progress and results of searching it.

import { ENCODINGS } from '../files/encodings.js';
import { duration, grouped, matchCount, scaled } from '../format.js';
import { startJob } from '../job.js';
import { byId, element } from './dom.js';
import { isList, matching, patterns } from './inputs.js';
import { colourOf, drawLegend } from './legend.js';

const TYPING_PAUSE_MILLISECONDS = 200;
const ROWS_WHILE_BUSY = 20;

const picker = byId('file', HTMLInputElement);
const encodingMenu = byId('encoding', HTMLSelectElement);
const hexSwitch = byId('hex', HTMLInputElement);
const fastaSwitch = byId('fasta', HTMLInputElement);
const bar = byId('progress', HTMLProgressElement);
const status = byId('file-status');
const stopButton = byId('file-cancel');
const rows = byId('file-matches');

/** @type {File | undefined} */
let file;
/** @type {boolean | undefined} the user's word on whether it is FASTA */
let isFasta;
let lastQuery = '';
let isRunning = false;
let stop = () => {};
let announceChange = () => {};

/**
 * Gives the file that is open, if any.
 * @returns {File | undefined}
 */
export const chosenFile = () => file;
/**
 * Gives what the user has said about how to read the file.
 * @returns {{ encoding: string, isFasta: boolean | undefined }}
 */
export const chosenReading = () => ({ encoding: encodingMenu.value, isFasta });

/**
 * Sets what to call when a file is opened or closed.
 * @param {() => void} listener
 */
export function onFileChange(listener) {
  announceChange = listener;
}

/** @param {number} bytes */
const size = (bytes) => scaled(bytes, ['B', 'kB', 'MB', 'GB', 'TB']);

/** @type {(message: string, running?: boolean) => void} */
function setStatus(message, running = false) {
  isRunning = running;
  status.textContent = message;
  stopButton.textContent = running ? 'Cancel' : 'Search again';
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
  byId('strip').ariaLabel = `Matches fall in ${filled} of the file's ${counts.length} equal parts`;
}

/** @param {import('../files/listing.js').Listed} listed */
function rowOf({ offset, line, record, position = 0, index, before, match, after }) {
  const mark = element('mark', colourOf(index), match.replaceAll('\n', '↵'));
  const place =
    record === undefined
      ? [element('td', '', grouped(offset)), element('td', '', grouped(line))]
      : [element('td', 'record', record), element('td', '', grouped(position))];
  return element('tr', '', ...place, element('td', 'context', before, mark, after));
}

/** @type {(progress: import('../files/search-file.js').FileProgress, isDone: boolean, elapsed: number) => void} */
function draw({ bytesRead, count, tally, strip, listed, reading }, isDone, elapsed) {
  const speed = elapsed > 0 ? `, ${size((1000 * bytesRead) / elapsed)}/s` : '';
  const found = isDone ? '' : ` ${matchCount(count)} so far.`;
  bar.value = bytesRead;
  byId('throughput').textContent = `${size(bytesRead)} in ${duration(elapsed)}${speed}.${found}`;
  byId('reading').textContent = reading.summary;
  byId('doubts').replaceChildren(...reading.doubts.map((doubt) => element('p', 'warning', doubt)));
  byId('fasta-choice').hidden = reading.isFasta === undefined;
  fastaSwitch.checked = reading.isFasta === true;
  byId('first-column').textContent = reading.isFasta ? 'Record' : 'Byte';
  byId('first-column').className = reading.isFasta ? 'record' : '';
  byId('second-column').textContent = reading.isFasta ? 'Position' : 'Line';
  drawLegend(byId('file-legend'), patterns(), isList() ? tally : undefined);
  drawStrip(strip);
  // Laying out a long table would take a core from the search.
  rows.append(
    ...listed.slice(rows.childElementCount, isDone ? undefined : ROWS_WHILE_BUSY).map(rowOf),
  );
  byId('listed').textContent =
    rows.childElementCount < count
      ? `The first ${grouped(rows.childElementCount)} are listed.`
      : 'All are listed.';
  byId('file-details').hidden = false;
  byId('file-list').hidden = count === 0;
  if (isDone) setStatus(matchCount(count));
}

/** @param {string} message */
function fail(message) {
  byId('file-details').hidden = true; // a count of part of the file would mislead
  setStatus(message);
}

/** @param {number} pause in milliseconds, for more typing to come */
function search(pause) {
  stop();
  rows.replaceChildren();
  byId('file-details').hidden = true;
  bar.max = Math.max(file?.size ?? 0, 1);
  bar.value = 0;
  encodingMenu.disabled = hexSwitch.checked;
  setStatus('Searching…', true);
  const input = { file, ...query() };
  const start = () => {
    stop = startJob('searchFile', input, draw, fail);
  };
  const timer = setTimeout(start, pause);
  stop = () => clearTimeout(timer);
}

const query = () => ({
  patterns: patterns(),
  isList: isList(),
  isHex: hexSwitch.checked,
  ...chosenReading(),
  matching: matching(),
});

/** Searches anew only if something has changed, so that coming back to the tab keeps the results. */
export function updateFileView() {
  if (JSON.stringify(query()) === lastQuery) return;
  const isNewFile = lastQuery === '';
  lastQuery = JSON.stringify(query());
  search(isNewFile ? 0 : TYPING_PAUSE_MILLISECONDS);
}

/** @param {File | undefined} chosen */
function choose(chosen) {
  stop();
  file = chosen;
  lastQuery = '';
  encodingMenu.value = '';
  isFasta = undefined;
  byId('fasta-choice').hidden = true;
  byId('file-name').textContent = file ? `${file.name} (${size(file.size)})` : '';
  announceChange();
}

for (const [label, name] of Object.entries(ENCODINGS)) encodingMenu.add(new Option(name, label));
fastaSwitch.addEventListener('input', () => {
  isFasta = fastaSwitch.checked;
});
picker.addEventListener('input', (event) => event.stopPropagation());
picker.addEventListener('change', () => {
  if (picker.files?.[0]) choose(picker.files[0]);
  picker.value = ''; // so that the same file can be picked again
});
byId('file-close').addEventListener('click', () => {
  choose(undefined);
  picker.focus();
});
stopButton.addEventListener('click', () => {
  if (!isRunning) return search(0);
  stop();
  setStatus(`Cancelled after ${Math.floor(100 * bar.position)}% of the file.`);
});

addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  document.body.classList.remove('dropping');
  const dropped = event.dataTransfer?.files[0];
  if (!dropped) return;
  event.preventDefault();
  choose(dropped);
});
