// Starts and cancels a race, and draws its times.

import { counted, duration, matchCount, rankOf } from '../format.js';
import { startJob } from '../job.js';
import { change, state } from '../state.js';
import { byId, element, onFirstClick } from './dom.js';
import { chosenFile, chosenReading } from './file-picker.js';
import { patterns, racesOnInputs } from './inputs.js';
import { besideSearch, switchesLeftOut } from './typed.js';

const menu = byId('race-source', HTMLSelectElement);
const button = byId('race-start');
const status = byId('race-status');
const chart = byId('chart');

/** @typedef {import('../race/race.js').Standings} Standings */

/** @type {{ stop: () => void, standings: Standings } | undefined} the race that is under way */
let running;

/** @param {Standings['lanes']} lanes */
function drawChart(lanes) {
  const times = lanes.map((lane) => lane.milliseconds);
  const [fastest, slowest] = [Math.min(...times), Math.max(...times)];
  const items = lanes.map(({ name, isOurs, milliseconds, agrees }) => {
    const bar = element('span', isOurs ? 'bar ours' : 'bar');
    bar.style.width = `${(100 * milliseconds) / slowest}%`;
    const rank = rankOf(milliseconds, fastest);
    const time = element('span', 'time', element('b', '', duration(milliseconds)), ` ${rank}`);
    const label = element('span', '', agrees ? name : `${name} (✗ disagrees)`);
    return element('li', '', label, time, element('span', 'track', bar));
  });
  chart.replaceChildren(...items);
}

/** @param {Standings} standings */
function verdictOn({ lanes, count, length, isCut }) {
  const verdict = lanes.every((lane) => lane.agrees)
    ? `✓ All ${lanes.length === 5 ? 'five' : 'four'} agree.`
    : '✗ They disagree.';
  const part = `${isCut ? 'the first ' : ''}${counted(length, 'character')}`;
  const hint = count === 0 && state.race === 'file' ? ' Search shows how the file was read.' : '';
  return `${verdict} ${matchCount(count)} in ${part}.${hint}`;
}

function noteOnInput() {
  if (!racesOnInputs()) return '';
  // A list races against a RegExp, which finds no overlaps.
  const note = switchesLeftOut(patterns().length < 2);
  if (state.race === 'typed') return besideSearch([note]);
  const isHex = byId('hex', HTMLInputElement).checked;
  return isHex ? `${note} A race reads the pattern as text, not as hex.` : note;
}

/** @param {string} [message] in place of a verdict */
function draw(message = '') {
  const { race, standings } = state;
  menu.value = race;
  byId('race').dataset.source = racesOnInputs() ? race : 'preset';
  byId('race-prose').hidden = race !== 'hostile';
  button.textContent = running ? 'Cancel' : 'Start the race';
  drawChart(standings?.lanes ?? []);
  status.textContent = standings?.isOver ? verdictOn(standings) : running ? 'Racing…' : message;
}

/** Stops a race whose standings have been dropped, as they are when its input changes. */
export function leave() {
  if (running?.standings === state.standings) return;
  running?.stop();
  running = undefined;
}

/**
 * Draws the race that is chosen, with its times if it has been run.
 * @param {string} [message] in place of a verdict
 */
export function update(message) {
  const fileOption = byId('race-file', HTMLOptionElement);
  fileOption.disabled = chosenFile() === undefined;
  const isOffered = [...menu.options].some(
    ({ value, disabled }) => value === state.race && !disabled,
  );
  if (!isOffered) change({ race: 'typed', standings: undefined });
  // A reload or Back has cut it off.
  if (!running && state.standings?.isOver === false) change({ standings: undefined });
  byId('race-note').textContent = noteOnInput();
  draw(message);
}

/** @type {(race: string, message?: string) => void} */
function clear(race, message) {
  if (race !== state.race) byId('share-status').textContent = ''; // that link is of another race
  change({ race, standings: undefined });
  leave();
  update(message);
}

/** @param {Standings} standings */
function report(standings) {
  change({ standings });
  running = running && !standings.isOver ? { ...running, standings } : undefined;
  draw();
}

function start() {
  const { race: source, text } = state;
  const entry = { source, patterns: patterns(), text, file: chosenFile(), ...chosenReading() };
  const standings = { lanes: [], isOver: false, count: 0, length: 0 };
  running = { stop: startJob('race', entry, report, (error) => clear(source, error)), standings };
  report(standings);
}

/** Starts the race, or cancels it. */
export const submit = () => (running ? clear(state.race, 'Cancelled.') : start());

menu.addEventListener('change', () => clear(menu.value));
onFirstClick(button, submit);
byId('race-prose').addEventListener('click', () => {
  clear('prose');
  button.focus();
  start();
});
