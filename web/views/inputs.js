// What the user has entered, which all three views share.
import { endOf } from '../characters.js';
import { counted } from '../format.js';
import { change, DEFAULT_SWITCHES, state, visit } from '../state.js';
import { byId, element } from './dom.js';
import { glyphOf } from './units.js';

const patternField = byId('pattern', HTMLTextAreaElement);
const textField = byId('text', HTMLTextAreaElement);
const SWITCHES = {
  overlap: byId('overlap', HTMLInputElement),
  ignoreCase: byId('ignore-case', HTMLInputElement),
  ignoreAsciiCase: byId('ignore-ascii-case', HTMLInputElement),
  wholeWord: byId('whole-word', HTMLInputElement),
  list: byId('list', HTMLInputElement),
};
const SWITCH_NAMES = /** @type {(keyof typeof SWITCHES)[]} */ (Object.keys(SWITCHES));
const form = byId('inputs');

const EXAMPLES = {
  Classic: ['ABABCABAB', 'ABABDABACDABABCABAB'],
  'Worst for naive': ['AAAAAAAAAB', `${'A'.repeat(39)}B`],
  Keywords: [
    'lamp\nboat\nthe\nweather',
    'The keeper lit the lamp as the weather turned, and the boats came home.',
  ],
  Prose: [
    'the',
    'The keeper lit the lamp as the weather turned.\nThen the other boats came home together.',
  ],
  DNA: ['TATA', 'GGCTATAAAAGGCGCGTATATACCGATTACAGCTATAGGCTTATATATGC'],
  Emoji: ['🍋🍒', '🍒🍋🍒🔔🍋🍋🍒⭐🍒🍋🍒'],
  Overlaps: ['ana', 'bananana bandana'],
};
const SHOWN_UNITS = 200;
const INPUT_METHOD_KEY = 229;

/**
 * Gives the options that the switches stand for.
 * @returns {import('../../js/api.js').Matching & { wholeWord?: boolean }}
 */
export const matching = () => ({
  overlap: state.overlap,
  ignoreCase: state.ignoreCase,
  ignoreAsciiCase: state.ignoreAsciiCase,
  ...(state.wholeWord && { wholeWord: true }), // `compile` refuses the name
});

/**
 * The pattern, or a list's lines. None is empty.
 * @returns {string[]}
 */
export const patterns = () =>
  (state.list ? state.pattern.split('\n') : [state.pattern]).filter((line) => line !== '');

/** Makes the fields show the state. */
export function drawInputs() {
  // Setting a field would lose its caret, and what the user can undo in it.
  if (patternField.value !== state.pattern) patternField.value = state.pattern;
  if (textField.value !== state.text) textField.value = state.text;
  for (const name of SWITCH_NAMES) SWITCHES[name].checked = state[name];
  describePattern();
}

/** Points out what is hard to see in the pattern box, but is searched for. */
function describePattern() {
  byId('pattern-label').textContent = state.list ? 'Patterns, one a line' : 'Pattern';
  const count = patterns().filter((line) => line !== line.trim()).length;
  const lines = counted(count, 'line starts or ends', 'lines start or end');
  const warns = state.list && count > 0;
  byId('spaces').hidden = !warns;
  byId('spaces-note').textContent = warns
    ? `${lines} with white space, which must then be in the text too.`
    : '';

  const value = state.pattern;
  byId('pattern-shown').hidden = state.list || (count === 0 && !value.includes('\n'));
  byId('pattern-glyphs').textContent = endOf(value, SHOWN_UNITS).replace(/[ \n\t]/g, glyphOf);
  if (value.length > SHOWN_UNITS) byId('pattern-glyphs').prepend('…');
}

/**
 * Adds a listener for Enter in the pattern box. In a list, or with Shift, it starts a new line instead.
 * @param {() => void} listener
 */
export function onEnter(listener) {
  patternField.addEventListener('keydown', (event) => {
    // Safari has ended the composition by now, but gives its key the code of an input method.
    const isComposing = event.isComposing || event.keyCode === INPUT_METHOD_KEY;
    if (event.key !== 'Enter' || event.shiftKey || isComposing || state.list) return;
    event.preventDefault();
    listener();
  });
}

let announceInput = () => {};

/**
 * Sets what to call after any change to the inputs.
 * @param {() => void} listener
 */
export function onInput(listener) {
  announceInput = listener;
}

/**
 * Tells whether the chosen race runs on the typed text or the file, and not on a sample.
 * @returns {boolean}
 */
export const racesOnInputs = () => state.race === 'typed' || state.race === 'file';

/**
 * Gives the changes that drop whatever belonged to the inputs as they were.
 * @returns {Partial<import('../state.js').State>}
 */
export function afresh() {
  return { match: 0, step: 0, ...(racesOnInputs() && { standings: undefined }) };
}

/** @param {Partial<import('../state.js').State>} inputs they replace typed work, which Back restores */
function overwrite(inputs) {
  visit({ ...inputs, ...afresh() });
  announceInput();
}

form.addEventListener('input', ({ target }) => {
  // These are two answers to one question.
  if (target === SWITCHES.ignoreCase) SWITCHES.ignoreAsciiCase.checked = false;
  if (target === SWITCHES.ignoreAsciiCase) SWITCHES.ignoreCase.checked = false;
  const switches = Object.fromEntries(SWITCH_NAMES.map((name) => [name, SWITCHES[name].checked]));
  change({ pattern: patternField.value, text: textField.value, ...switches, ...afresh() });
  announceInput();
});

for (const [name, [pattern, text]] of Object.entries(EXAMPLES)) {
  const button = element('button', 'chip', name);
  button.addEventListener('click', () =>
    overwrite({ pattern, text, ...DEFAULT_SWITCHES, list: pattern.includes('\n') }),
  );
  byId('examples').append(button);
}

byId('trim').addEventListener('click', () => {
  const lines = patterns().map((line) => line.trim());
  overwrite({ pattern: lines.filter(Boolean).join('\n') });
  patternField.focus();
});
