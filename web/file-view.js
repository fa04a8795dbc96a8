// Picking a file, and the progress and results of searching it.
import { byId, element } from './dom.js';
import { ENCODINGS } from './encodings.js';
import { duration, grouped, matchCount, scaled } from './format.js';
import { matching, patternField } from './inputs.js';
import { startJob } from './job.js';

const TYPING_PAUSE_MILLISECONDS = 200;

const picker = byId('file', HTMLInputElement);
const encodingMenu = byId('encoding', HTMLSelectElement);
const hexSwitch = byId('hex', HTMLInputElement);
const bar = byId('progress', HTMLProgressElement);
const status = byId('file-status');
const stopButton = byId('file-cancel');
const rows = byId('file-matches');

/** @type {File | undefined} */
let file;
let lastQuery = '';
let isRunning = false;
let stop = () => {};
let announceChange = () => {};

export const chosenFile = () => file;
export const chosenEncoding = () => encodingMenu.value;

/** @param {() => void} listener */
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

/** @param {import('./search-file.js').Listed} listed */
function rowOf({ offset, line, before, match, after }) {
  const context = element(
    'td',
    'context',
    before,
    element('mark', '', match.replaceAll('\n', '↵')),
    after,
  );
  return element(
    'tr',
    '',
    element('td', '', grouped(offset)),
    element('td', '', grouped(line)),
    context,
  );
}

/** @type {(progress: import('./search-file.js').FileProgress, isDone: boolean, elapsed: number) => void} */
function draw({ bytesRead, count, strip, listed, reading }, isDone, elapsed) {
  const speed = elapsed > 0 ? `, ${size((1000 * bytesRead) / elapsed)}/s` : '';
  const found = isDone ? '' : ` ${matchCount(count)} so far.`;
  bar.value = bytesRead;
  byId('throughput').textContent = `${size(bytesRead)} in ${duration(elapsed)}${speed}.${found}`;
  byId('reading').textContent = reading.summary;
  byId('doubts').replaceChildren(...reading.doubts.map((doubt) => element('p', 'warning', doubt)));
  drawStrip(strip);
  rows.append(...listed.slice(rows.childElementCount).map(rowOf));
  byId('listed').textContent =
    listed.length < count ? `The first ${grouped(listed.length)} are listed.` : 'All are listed.';
  byId('file-details').hidden = false;
  byId('file-list').hidden = count === 0;
  if (isDone) setStatus(matchCount(count));
}

function search() {
  stop();
  rows.replaceChildren();
  byId('file-details').hidden = true;
  bar.max = Math.max(file?.size ?? 0, 1);
  bar.value = 0;
  encodingMenu.disabled = hexSwitch.checked;
  setStatus('Searching…', true);
  const input = { file, ...query() };
  const timer = setTimeout(() => {
    stop = startJob('searchFile', input, draw, setStatus);
  }, TYPING_PAUSE_MILLISECONDS);
  stop = () => clearTimeout(timer);
}

const query = () => ({
  pattern: patternField.value,
  isHex: hexSwitch.checked,
  encoding: encodingMenu.value,
  matching: matching(),
});

/** Searches anew only if something has changed, so that coming back to the tab keeps the results. */
export function updateFileView() {
  if (JSON.stringify(query()) === lastQuery) return;
  lastQuery = JSON.stringify(query());
  search();
}

/** @param {File | undefined} chosen */
function choose(chosen) {
  stop();
  file = chosen;
  lastQuery = '';
  encodingMenu.value = '';
  byId('file-name').textContent = file ? `${file.name} (${size(file.size)})` : '';
  announceChange();
}

for (const [label, name] of Object.entries(ENCODINGS)) encodingMenu.add(new Option(name, label));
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
  if (!isRunning) return search();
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
