// The progress and results of searching a file.

import { ENCODINGS } from '../files/encodings.js';
import { byteSize, counted, duration, grouped, matchCount } from '../format.js';
import { startJob } from '../job.js';
import { state } from '../state.js';
import { missingIn } from '../tally.js';
import { byId, element, onFirstClick } from './dom.js';
import { chooseReading, chosenFile, chosenReading, encodingMenu } from './file-picker.js';
import { matching, patterns } from './inputs.js';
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
let searched = query();
let stop = () => {};
/** @type {(() => void) | undefined} what to show if the work under way is cancelled */
let showCancelled;

function query() {
  return {
    patterns: patterns(),
    isList: state.list,
    isHex: hexSwitch.checked,
    ...chosenReading(),
    matching: matching(),
  };
}

/** @type {(message: string, onCancel?: () => void) => void} with `onCancel` while work is under way */
function setStatus(message, onCancel) {
  showCancelled = onCancel;
  status.textContent = message;
  stopButton.textContent = onCancel ? 'Cancel' : 'Search again';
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

/** @param {import('../advice.js').Advice} advice */
function rowOfAdvice({ says, offers }) {
  const buttons = offers.slice(0, READING_BUTTONS).map((offer) => {
    const button = element('button', 'chip', `Read as ${offer.name}`);
    button.addEventListener('click', () => {
      chooseReading(offer);
      encodingMenu.focus(); // the button is about to go
    });
    return button;
  });
  const rest = offers.slice(READING_BUTTONS).map(({ name }) => name);
  const more = rest.length > 0 ? `So do these, in the Encoding menu: ${rest.join(', ')}.` : '';
  return element('div', 'row warning', says, ...buttons, more);
}

/** @param {import('../advice.js').Advice[]} advice */
function drawAdvice(advice) {
  byId('other-readings').hidden = advice.length === 0;
  byId('other-readings').replaceChildren(...advice.map(rowOfAdvice));
}

/** @param {import('../files/search-file.js').FileProgress} result */
function conclude({ count, tally, reading }) {
  /** @param {import('../advice.js').Advice[]} advice */
  const finish = (advice) => {
    bar.value = bar.max;
    drawAdvice(advice);
    setStatus(matchCount(count));
  };
  /** @param {import('../advice.js').Progress} progress */
  const follow = ({ bytesRead = 0, advice }) => {
    bar.value = bytesRead;
    if (advice) finish(advice);
  };
  const hasRivals = searched.matching.wholeWord && reading.rivals?.length;
  const isInDoubt =
    hasRivals || missingIn(searched.patterns, tally).length > 0 || reading.isFasta === false;
  if (searched.isHex || !isInDoubt) return finish([]);
  setStatus(`Found ${matchCount(count).toLowerCase()}. Trying other ways…`, () => finish([]));
  const input = { ...searched, file, result: { count, tally, reading } };
  bar.value = 0;
  stop = startJob('advise', input, follow, (says) => finish([{ says, offers: [] }]));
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
  byId('sample').textContent = reading.sample ?? '';
  byId('doubts').replaceChildren(...reading.doubts.map((doubt) => element('p', 'warning', doubt)));
  byId('fasta-choice').hidden = reading.isFasta === undefined;
  fastaSwitch.checked = reading.isFasta === true;
  byId('first-column').textContent = reading.isFasta ? 'Record' : 'Byte';
  byId('first-column').className = reading.isFasta ? 'record' : '';
  byId('second-column').textContent = reading.isFasta ? 'Position' : 'Line';
  drawLegend(byId('file-legend'), searched.patterns, searched.isList ? tally : undefined);
  drawStrip(strip);
  const isFirstDrawn = matches.length === 0;
  matches = listed;
  addRowsUpTo(ROWS_AT_A_TIME);
  byId('listed').textContent = sayListed(listed.length, count, isDone);
  byId('file-details').hidden = false;
  byId('file-list').hidden = count === 0;
  if (isFirstDrawn) byId('listing').scrollTo(0, 0); // which a hidden element would ignore
  if (isDone) conclude(progress);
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
  drawAdvice([]);
  setStatus('Searching…', () =>
    setStatus(`Cancelled after ${Math.floor(100 * bar.position)}% of the file.`),
  );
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

for (const [label, name] of Object.entries(ENCODINGS)) encodingMenu.add(new Option(name, label));
byId('listing').addEventListener('scroll', () => {
  const { scrollTop, scrollHeight, clientHeight } = byId('listing');
  if (scrollTop + 2 * clientHeight > scrollHeight)
    addRowsUpTo(rows.childElementCount + ROWS_AT_A_TIME);
});
onFirstClick(stopButton, () => {
  if (!showCancelled) return search(0);
  stop();
  showCancelled();
});
