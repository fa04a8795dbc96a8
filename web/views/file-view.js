// The progress and results of searching a file.

import { ENCODINGS } from '../files/encodings.js';
import { byteSize, counted, duration, grouped, matchCount } from '../format.js';
import { startJob } from '../job.js';
import { byId, element } from './dom.js';
import { chooseReading, chosenFile, chosenReading, encodingMenu } from './file-picker.js';
import { isList, matching, patterns } from './inputs.js';
import { colourOf, drawLegend } from './legend.js';

const TYPING_PAUSE_MILLISECONDS = 200;
// Laying out every row would take as long as searching 100 MB, so more are added on scrolling.
const ROWS_AT_A_TIME = 50;
const READING_BUTTONS = 6;
// The time for a smaller file is that of starting up, and says nothing of speed.
const TIMED_BYTES = 1e7;

const hexSwitch = byId('hex', HTMLInputElement);
const fastaSwitch = byId('fasta', HTMLInputElement);
const bar = byId('progress', HTMLProgressElement);
const status = byId('file-status');
const stopButton = byId('file-cancel');
const rows = byId('file-matches');

/** @type {File | undefined} the one that the results are of */
let file;
/** @type {import('../files/listing.js').Listed[]} */
let matches = [];
let lastQuery = '';
let isRunning = false;
let stop = () => {};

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
  byId('strip').ariaLabel =
    `Matches fall in ${filled} of the file's ${counted(counts.length, 'equal part')}`;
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

/** @param {number} count */
function addRowsUpTo(count) {
  rows.append(...matches.slice(rows.childElementCount, count).map(rowOf));
}

/** @param {import('../files/readings.js').OtherReading[] | undefined} others */
function drawOtherReadings(others) {
  byId('other-readings').hidden = !others;
  if (!others) return;
  const buttons = others.slice(0, READING_BUTTONS).map((reading) => {
    const button = element('button', 'chip', `Read as ${reading.name}`);
    button.addEventListener('click', () => {
      chooseReading(reading);
      encodingMenu.focus(); // the button is about to go
    });
    return button;
  });
  const rest = others.slice(READING_BUTTONS).map(({ name }) => name);
  byId('other-readings').replaceChildren(
    others.length > 0
      ? 'Other ways to read the file do find it:'
      : 'No other way to read the first megabyte of the file finds it either.',
    ...buttons,
    rest.length > 0 ? `So do these, in the Encoding menu: ${rest.join(', ')}.` : '',
  );
}

/** @type {(listed: number, count: number, isDone: boolean) => string} */
function sayListed(listed, count, isDone) {
  if (!isDone) return 'These are the first matches in the part that has been searched.';
  return listed < count
    ? `The first ${grouped(listed)} matches are listed.`
    : 'Every match is listed.';
}

/** @type {(progress: import('../files/search-file.js').FileProgress, isDone: boolean, elapsed: number) => void} */
function draw({ bytesRead, count, tally, strip, listed, reading, others }, isDone, elapsed) {
  const isTimed = bytesRead >= TIMED_BYTES && elapsed > 0 && !others;
  const speed = isTimed
    ? ` in ${duration(elapsed)}, at ${byteSize((1000 * bytesRead) / elapsed)}/s`
    : '';
  const found = isDone ? '' : ` ${matchCount(count)} so far.`;
  bar.value = bytesRead;
  byId('throughput').textContent = `Searched ${byteSize(bytesRead)}${speed}.${found}`;
  byId('reading').textContent = reading.summary;
  byId('sample-row').hidden = !reading.sample;
  byId('sample').textContent = reading.sample ?? '';
  drawOtherReadings(others);
  byId('doubts').replaceChildren(...reading.doubts.map((doubt) => element('p', 'warning', doubt)));
  byId('fasta-choice').hidden = reading.isFasta === undefined;
  fastaSwitch.checked = reading.isFasta === true;
  byId('first-column').textContent = reading.isFasta ? 'Record' : 'Byte';
  byId('first-column').className = reading.isFasta ? 'record' : '';
  byId('second-column').textContent = reading.isFasta ? 'Position' : 'Line';
  drawLegend(byId('file-legend'), patterns(), isList() ? tally : undefined);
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
export function update() {
  const isNewFile = file !== chosenFile();
  if (!isNewFile && JSON.stringify(query()) === lastQuery) return;
  file = chosenFile();
  lastQuery = JSON.stringify(query());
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

for (const [label, name] of Object.entries(ENCODINGS)) encodingMenu.add(new Option(name, label));
byId('listing').addEventListener('scroll', () => {
  const { scrollTop, scrollHeight, clientHeight } = byId('listing');
  if (scrollTop + 2 * clientHeight > scrollHeight)
    addRowsUpTo(rows.childElementCount + ROWS_AT_A_TIME);
});
stopButton.addEventListener('click', () => {
  if (!isRunning) return search(0);
  stop();
  setStatus(`Cancelled after ${Math.floor(100 * bar.position)}% of the file.`);
});
