// Plays a trace: the pattern slides under the text, or under itself while its table is built.
import { calculateLPS, kmpSearch } from '../js/index.js';
import { byId, element, glyph, unitCell } from './dom.js';
import { patternField, textField } from './inputs.js';
import { trace } from './steps.js';

const LONGEST_PATTERN = 40;
const LONGEST_TEXT = 200;
const STEP_MILLISECONDS = 900;

const scrubber = byId('scrubber', HTMLInputElement);
const playButton = byId('play');
const sentence = byId('sentence');

let [pattern, text] = ['', ''];
/** @type {ReturnType<typeof trace>} */
let traced = { lps: [], matches: [], steps: [] };
/** @type {ReturnType<typeof setInterval> | undefined} */
let timer;

/** @param {import('./steps.js').Step} step */
function explain({ phase, i, j, isEqual, jump, isMatch }) {
  const { lps } = traced;
  const [above, below] = [(phase === 'table' ? pattern : text)[i], pattern[j]].map(glyph);
  const seen = `“${above}” ${isEqual ? 'equals' : 'differs from'} “${below}”`;
  if (jump !== undefined) {
    const entry = `LPS[${jump}] = ${lps[jump]}`;
    if (isMatch)
      return `${seen}: a match at ${i - j}, and ${entry} says how much of it can begin the next.`;
    return `${seen}, so j falls back to ${entry} while i stays where it is.`;
  }
  if (phase === 'table') {
    const why = isEqual ? 'so the prefix that ends here grows' : 'and no shorter prefix is left';
    return `${seen}, ${why}: LPS[${i}] = ${lps[i]}.`;
  }
  return isEqual ? `${seen}, so i and j both move on.` : `${seen} and j is 0, so only i moves on.`;
}

/**
 * @param {string} units
 * @param {number} at the unit being compared
 * @param {import('./steps.js').Step} step
 * @param {(k: number) => boolean} isFound
 */
function cells(units, at, { j, isEqual }, isFound = () => false) {
  return units.split('').map((unit, k) => {
    const cell = unitCell('span', unit);
    cell.classList.toggle('agreed', k >= at - j && k < at);
    cell.classList.toggle('found', isFound(k));
    if (k === at) cell.classList.add(isEqual ? 'equal' : 'differs');
    return cell;
  });
}

/** @param {import('./steps.js').Step} step */
function drawStage(step) {
  const { phase, i, j, isEqual, jump, known, found } = step;
  const upper = phase === 'table' ? pattern : text;
  const matches = traced.matches.slice(0, found);
  const isFound = (/** @type {number} */ k) =>
    matches.some((at) => k >= at && k < at + pattern.length);
  const indices = upper.split('').map((_, k) => element('span', k === i ? 'here' : '', `${k}`));
  const entries = traced.lps.map((length, k) =>
    element('span', k === jump ? 'used' : '', k < known ? `${length}` : '·'),
  );
  byId('index-row').replaceChildren(...indices);
  byId('text-row').replaceChildren(...cells(upper, i, step, isFound));
  byId('pattern-row').replaceChildren(...cells(pattern, j, step));
  byId('lps-row').replaceChildren(...entries);
  byId('upper-name').textContent = phase === 'table' ? 'Pattern' : 'Text';
  byId('verdict').textContent = isEqual ? '=' : '≠';
  const stage = byId('stage');
  stage.style.setProperty('--i', `${i}`);
  stage.style.setProperty('--shift', `${i - j}`);
  stage.scrollLeft = indices[i].offsetLeft - stage.clientWidth * 0.6;
}

function draw() {
  const { steps, lps, matches } = traced;
  const step = steps[scrubber.valueAsNumber];
  const last = steps[steps.length - 1];
  drawStage(step);
  const figures = {
    phase: step.phase === 'table' ? '1. Building the LPS table' : '2. Searching',
    'step-number': `Step ${scrubber.valueAsNumber + 1} of ${steps.length}`,
    'step-i': step.i,
    'step-j': step.j,
    'step-jump': step.jump === undefined ? 'none' : `LPS[${step.jump}] = ${lps[step.jump]}`,
    'step-found': matches.slice(0, step.found).join(', ') || 'none',
    'step-kmp': `${step.comparisons} of ${last.comparisons}`,
    'step-naive': `${step.naive} of ${last.naive}`,
  };
  for (const [id, value] of Object.entries(figures)) byId(id).textContent = `${value}`;
  scrubber.ariaValueText = figures['step-number'];
  sentence.textContent = explain(step);
}

export function pauseSteps() {
  clearInterval(timer);
  timer = undefined;
  playButton.textContent = 'Play';
  sentence.ariaLive = 'polite';
}

/** @param {number} distance */
function move(distance) {
  scrubber.valueAsNumber += distance; // the input clamps it
  draw();
}

function togglePlay() {
  if (timer !== undefined) return pauseSteps();
  if (scrubber.value === scrubber.max) scrubber.value = '0';
  playButton.textContent = 'Pause';
  sentence.ariaLive = 'off'; // too fast to read aloud
  draw();
  timer = setInterval(() => {
    move(1);
    if (scrubber.value === scrubber.max) pauseSteps();
  }, STEP_MILLISECONDS);
}

function noteOnInput() {
  if (pattern === '' || text === '') return 'Type a pattern and a text to step through.';
  if (pattern === patternField.value && text === textField.value) return '';
  return `Only the first ${LONGEST_PATTERN} units of a pattern and ${LONGEST_TEXT} of a text are shown and searched here.`;
}

export function updateStepsView() {
  const before = JSON.stringify([pattern, text]);
  pattern = patternField.value.slice(0, LONGEST_PATTERN);
  text = textField.value.slice(0, LONGEST_TEXT);
  byId('steps-note').textContent = noteOnInput();
  byId('player').hidden = pattern === '' || text === '';
  if (byId('player').hidden || before === JSON.stringify([pattern, text])) return;

  traced = trace(pattern, text);
  const { lps, matches, steps } = traced;
  const tableSteps = steps.findIndex(({ phase }) => phase === 'search');
  const agrees = `${lps};${matches}` === `${calculateLPS(pattern)};${kmpSearch(pattern, text)}`;
  byId('checked').textContent = agrees
    ? `✓ This table and these matches equal kmp-wasm's. Not counted above: ${tableSteps} comparisons to build the table.`
    : "✗ This table or these matches differ from kmp-wasm's.";
  scrubber.max = `${steps.length - 1}`;
  scrubber.value = '0';
  draw();
}

/** @param {number} distance */
function stepBy(distance) {
  pauseSteps();
  move(distance);
}

playButton.addEventListener('click', togglePlay);
byId('back').addEventListener('click', () => stepBy(-1));
byId('forward').addEventListener('click', () => stepBy(1));
scrubber.addEventListener('input', () => stepBy(0));
byId('steps').addEventListener('keydown', (event) => {
  if (byId('player').hidden || event.altKey || event.ctrlKey || event.metaKey) return;
  const { length } = traced.steps;
  const distance = { ArrowLeft: -1, ArrowRight: 1, Home: -length, End: length }[event.key];
  if (distance !== undefined) stepBy(distance);
  else if (event.key === ' ' && !(event.target instanceof HTMLButtonElement)) togglePlay();
  else return;
  event.preventDefault();
});
