// Plays a trace: the pattern slides under the text, or under itself while its table is built.

import { startOf } from '../characters.js';
import { counted } from '../format.js';
import { drawBoard } from '../lesson/board.js';
import { LISTINGS, outcomeOf } from '../lesson/code.js';
import { explain, explainNaive } from '../lesson/explain.js';
import { trace, traceNaive } from '../lesson/trace.js';
import { calculateLPS, kmpSearch } from '../package.js';
import { change, state } from '../state.js';
import { byId, element } from './dom.js';
import { chosenFile } from './file-picker.js';
import { patterns } from './inputs.js';
import { distinctSentence } from './table-view.js';
import { besideSearch, switchesLeftOut } from './typed.js';
import { hasPair, PAIR_NOTE } from './units.js';

const LONGEST_PATTERN = 40;
const LONGEST_TEXT = 200;
const STEP_MILLISECONDS = 900;

const scrubber = byId('scrubber', HTMLInputElement);
const playButton = byId('play');
const sentence = byId('sentence');

let [pattern, text] = ['', ''];
/** @type {ReturnType<typeof trace>} */
let traced = { lps: [], matches: [], steps: [] };
/** @type {ReturnType<typeof traceNaive>} */
let naiveSteps = [];
/** @type {ReturnType<typeof setInterval> | undefined} */
let timer;

/** @typedef {import('../lesson/trace.js').Step} Step */

const tableSteps = () => traced.steps.findIndex(({ phase }) => phase === 'search');

/** @param {Step} step */
function drawKmp({ phase, i, j, isEqual, jump, known, found }) {
  const { lps, matches } = traced;
  const border = jump === undefined ? undefined : { length: lps[jump], end: jump + 1 };
  const upper = phase === 'table' ? pattern : text;
  drawBoard(byId('stage'), {
    upper,
    pattern,
    i,
    j,
    isEqual,
    found: matches.slice(0, found),
    border,
  });
  const entries = lps.map((length, k) =>
    element('span', k === jump ? 'used' : '', k < known ? `${length}` : '·'),
  );
  byId('lps-row').replaceChildren(...entries);
  byId('upper-name').textContent = phase === 'table' ? 'Pattern' : 'Text';
}

/** @type {(step: Step, isLast: boolean) => void} */
function drawNaive({ phase, comparisons }, isLast) {
  byId('naive').hidden = phase === 'table' || naiveSteps.length === 0;
  if (byId('naive').hidden) return;
  const step = naiveSteps[Math.min(comparisons, naiveSteps.length) - 1];
  drawBoard(byId('naive-stage'), { upper: text, pattern, ...step });
  byId('naive-sentence').textContent = explainNaive(naiveSteps, comparisons, isLast);
}

/** @param {Step} step */
function drawCode(step) {
  const lines = LISTINGS[step.phase].map(([line, outcome]) =>
    element(outcome === outcomeOf(step) ? 'mark' : 'span', '', `${line}\n`),
  );
  byId('code').replaceChildren(...lines);
}

function draw() {
  const { steps, lps, matches } = traced;
  const step = steps[state.step];
  scrubber.valueAsNumber = state.step;
  const last = steps[steps.length - 1];
  drawKmp(step);
  drawNaive(step, step === last);
  drawCode(step);
  const figures = {
    phase: step.phase === 'table' ? '1. Building the LPS table' : '2. Searching',
    'step-number': `Step ${state.step + 1} of ${steps.length}`,
    'step-i': step.i,
    'step-j': step.j,
    'step-jump': step.jump === undefined ? 'none' : `LPS[${step.jump}] = ${lps[step.jump]}`,
    'step-found': matches.slice(0, step.found).join(', ') || 'none',
    'step-kmp': `${step.comparisons} so far, ${last.comparisons} in all`,
    'step-naive': `${Math.min(step.comparisons, naiveSteps.length)} so far, ${naiveSteps.length} in all`,
  };
  for (const [id, value] of Object.entries(figures)) byId(id).textContent = `${value}`;
  scrubber.ariaValueText = figures['step-number'];
  sentence.textContent = explain(step, pattern, text, lps);
}

/** Stops the player where it is. */
function pause() {
  clearInterval(timer);
  timer = undefined;
  playButton.textContent = 'Play';
  sentence.ariaLive = 'polite';
}

export { pause as leave, togglePlay as submit };

const lastStep = () => traced.steps.length - 1;

/** @param {number} step */
function moveTo(step) {
  change({ step: Math.min(Math.max(step, 0), lastStep()) });
  draw();
}

function togglePlay() {
  if (byId('player').hidden) return;
  if (timer !== undefined) return pause();
  playButton.textContent = 'Pause';
  sentence.ariaLive = 'off'; // too fast to read aloud
  moveTo(state.step === lastStep() ? 0 : state.step);
  timer = setInterval(() => {
    moveTo(state.step + 1);
    if (state.step === lastStep()) pause();
  }, STEP_MILLISECONDS);
}

function noteOnInput() {
  if (pattern === '' || text === '') return 'Type a pattern and a text to step through.';
  const isWhole = pattern === patterns()[0] && text === state.text;
  return besideSearch([
    state.list ? 'Of a list, the first pattern is shown here.' : '',
    isWhole
      ? ''
      : `Only the first ${LONGEST_PATTERN} units of a pattern and ${LONGEST_TEXT} of a text are shown and searched here.`,
    switchesLeftOut(true),
  ]);
}

/** Traces the inputs, and draws the step that the user has reached. */
export function update() {
  pattern = startOf(patterns()[0] ?? '', LONGEST_PATTERN);
  text = startOf(state.text, LONGEST_TEXT);
  const file = chosenFile();
  const noteOnFile = file
    ? `This tab steps through the text above, not through ${file.name}. `
    : '';
  byId('steps-note').textContent = noteOnFile + noteOnInput();
  byId('player').hidden = pattern === '' || text === '';
  if (byId('player').hidden) return;

  traced = trace(pattern, text);
  const { lps, matches, steps } = traced;
  naiveSteps = traceNaive(pattern, text);
  const { comparisons } = steps[steps.length - 1];
  byId('steps-score').textContent =
    `Comparisons to search this text: KMP ${comparisons}, naive ${naiveSteps.length}`;
  byId('steps-distinct').textContent = distinctSentence(pattern);
  byId('pair-note').textContent = hasPair(`${pattern} ${text}`) ? PAIR_NOTE : '';
  const agrees = `${lps};${matches}` === `${calculateLPS(pattern)};${kmpSearch(pattern, text)}`;
  byId('checked').textContent = agrees
    ? `✓ This table and these matches equal kmp-wasm's. Not counted above: ${counted(tableSteps(), 'comparison')} to build the table.`
    : "✗ This table or these matches differ from kmp-wasm's.";
  scrubber.max = `${lastStep()}`;
  draw();
}

/** @param {number} step */
function stopAt(step) {
  pause();
  moveTo(step);
}

playButton.addEventListener('click', togglePlay);
byId('back').addEventListener('click', () => stopAt(state.step - 1));
byId('forward').addEventListener('click', () => stopAt(state.step + 1));
byId('to-search').addEventListener('click', () => stopAt(tableSteps()));
scrubber.addEventListener('input', () => stopAt(scrubber.valueAsNumber));
byId('steps').addEventListener('keydown', (event) => {
  if (byId('player').hidden || event.altKey || event.ctrlKey || event.metaKey) return;
  const { step } = state;
  const to = { ArrowLeft: step - 1, ArrowRight: step + 1, Home: 0, End: lastStep() }[event.key];
  if (to !== undefined) stopAt(to);
  else if (event.key === ' ' && !(event.target instanceof HTMLButtonElement)) togglePlay();
  else return;
  event.preventDefault();
});
