// Starts and cancels a race, and draws its times.

import { counted, duration, figure, matchCount } from '../format.js';
import { startJob } from '../job.js';
import { byId, element } from './dom.js';
import { chosenFile, chosenReading } from './file-picker.js';
import { patterns, textField } from './inputs.js';
import { besideSearch, switchesLeftOut } from './typed.js';

const menu = byId('race-source', HTMLSelectElement);
const button = byId('race-start');
const status = byId('race-status');
const chart = byId('chart');

/** @type {(() => void) | undefined} */
let stop;
let shownSource = '';

const isOnUsersInput = () => menu.value === 'typed' || menu.value === 'file';

/** @param {string} message */
function finish(message) {
  stop?.();
  stop = undefined;
  button.textContent = 'Start the race';
  status.textContent = message;
}

/** @param {import('../race/race.js').Standings} standings */
function draw({ lanes, isOver, count, length, isCut }) {
  const times = lanes.map((lane) => lane.milliseconds);
  const [fastest, slowest] = [Math.min(...times), Math.max(...times)];
  const items = lanes.map(({ name, isOurs, milliseconds, agrees }) => {
    const bar = element('span', isOurs ? 'bar ours' : 'bar');
    bar.style.width = `${(100 * milliseconds) / slowest}%`;
    const ratio = figure(milliseconds / fastest);
    const rank = milliseconds === fastest ? 'fastest' : `${ratio}× as long`;
    const time = element('span', 'time', element('b', '', duration(milliseconds)), ` ${rank}`);
    const label = element('span', '', agrees ? name : `${name} (✗ disagrees)`);
    return element('li', '', label, time, element('span', 'track', bar));
  });
  chart.replaceChildren(...items);
  if (!isOver) return;
  const verdict = lanes.every((lane) => lane.agrees)
    ? `✓ All ${lanes.length === 5 ? 'five' : 'four'} agree.`
    : '✗ They disagree.';
  const part = `${isCut ? 'the first ' : ''}${counted(length, 'character')}`;
  const hint = count === 0 && menu.value === 'file' ? ' Search shows how the file was read.' : '';
  finish(`${verdict} ${matchCount(count)} in ${part}.${hint}`);
}

function noteOnInput() {
  if (!isOnUsersInput()) return '';
  // A list races against a RegExp, which finds no overlaps.
  const note = switchesLeftOut(patterns().length < 2);
  if (menu.value === 'typed') return besideSearch([note]);
  const isHex = byId('hex', HTMLInputElement).checked;
  return isHex ? `${note} A race reads the pattern as text, not as hex.` : note;
}

function clear(message = '') {
  byId('race').dataset.source = isOnUsersInput() ? menu.value : 'preset';
  byId('race-prose').hidden = menu.value !== 'hostile';
  byId('race-note').textContent = noteOnInput();
  finish(message);
  chart.replaceChildren();
  shownSource = menu.value;
}

/** Clears times that no longer belong to what the race would run on. */
export function update() {
  const fileOption = byId('race-file', HTMLOptionElement);
  fileOption.disabled = chosenFile() === undefined;
  if (fileOption.selected && fileOption.disabled) menu.value = 'typed';
  if (isOnUsersInput() || menu.value !== shownSource) clear();
}

/** Starts the race, or cancels it. */
export const submit = () => button.click();

menu.addEventListener('change', () => clear());
button.addEventListener('click', () => {
  if (stop) return clear('Cancelled.');
  clear('Racing…');
  button.textContent = 'Cancel';
  const typed = { patterns: patterns(), text: textField.value };
  const entry = { source: menu.value, ...typed, file: chosenFile(), ...chosenReading() };
  stop = startJob('race', entry, draw, clear);
});
byId('race-prose').addEventListener('click', () => {
  menu.value = 'prose';
  clear();
  button.focus();
  button.click();
});
