// Starts and cancels a race, and draws its times.

import { duration, figure, grouped, matchCount } from '../format.js';
import { startJob } from '../job.js';
import { byId, element } from './dom.js';
import { chosenFile, chosenReading } from './file-view.js';
import { patterns, textField } from './inputs.js';

const menu = byId('race-source', HTMLSelectElement);
const button = byId('race-start');
const status = byId('race-status');
const chart = byId('chart');

/** @type {(() => void) | undefined} */
let stop;

const isOnUsersInput = () => menu.value === 'typed' || menu.value === 'file';

/** @param {string} message */
function finish(message) {
  stop?.();
  stop = undefined;
  button.textContent = 'Start the race';
  status.textContent = message;
}

/** @param {import('../race/race.js').Standings} standings */
function draw({ lanes, isOver, count, length }) {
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
  finish(`${verdict} ${matchCount(count)} in ${grouped(length)} characters.`);
}

function clear(message = '') {
  byId('preset-note').hidden = isOnUsersInput();
  finish(message);
  chart.replaceChildren();
}

/** Times on the user's input are cleared once it changes. */
export function updateRaceView() {
  const fileOption = byId('race-file', HTMLOptionElement);
  fileOption.disabled = chosenFile() === undefined;
  if (fileOption.selected && fileOption.disabled) menu.value = 'typed';
  if (isOnUsersInput()) clear();
}

menu.addEventListener('change', () => clear());
// Someone who types here means to race on what they type.
byId('inputs').addEventListener('input', () => {
  if (!byId('race').hidden && menu.value !== 'file') menu.value = 'typed';
});
button.addEventListener('click', () => {
  if (stop) return clear('Cancelled.');
  clear('Racing…');
  button.textContent = 'Cancel';
  const typed = { patterns: patterns(), text: textField.value };
  const entry = { source: menu.value, ...typed, file: chosenFile(), ...chosenReading() };
  stop = startJob('race', entry, draw, clear);
});
