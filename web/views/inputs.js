// What the user has entered, which all three views share.
import { counted } from '../format.js';
import { byId, element } from './dom.js';
import { glyphOf } from './units.js';

export const patternField = byId('pattern', HTMLTextAreaElement);
export const textField = byId('text', HTMLTextAreaElement);
const listSwitch = byId('list', HTMLInputElement);
/** By their names in a link. */
const SWITCHES = {
  overlap: byId('overlap', HTMLInputElement),
  ignoreCase: byId('ignore-case', HTMLInputElement),
  ignoreAsciiCase: byId('ignore-ascii-case', HTMLInputElement),
  wholeWord: byId('whole-word', HTMLInputElement),
  list: listSwitch,
};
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
const LONGEST_LINK = 2000;
const SHOWN_UNITS = 200;

/**
 * Gives the options that the switches stand for.
 * @returns {import('../../js/api.js').Matching & { wholeWord?: boolean }}
 */
export const matching = () => ({
  overlap: SWITCHES.overlap.checked,
  ignoreCase: SWITCHES.ignoreCase.checked,
  ignoreAsciiCase: SWITCHES.ignoreAsciiCase.checked,
  ...(SWITCHES.wholeWord.checked && { wholeWord: true }), // `compile` refuses the name
});

/**
 * Tells whether each line of the pattern box is a pattern of its own.
 * @returns {boolean}
 */
export const isList = () => listSwitch.checked;

/**
 * The pattern, or a list's lines. None is empty.
 * @returns {string[]}
 */
export const patterns = () =>
  (isList() ? patternField.value.split('\n') : [patternField.value]).filter((line) => line !== '');

let isUntouched = true;
form.addEventListener('input', () => {
  isUntouched = false;
});

/**
 * Shows a view's own example, until the user has entered anything.
 * @param {string} view
 */
export function openExampleFor(view) {
  if (!isUntouched) return;
  [patternField.value, textField.value] =
    EXAMPLES[view === 'steps' ? 'Worst for naive' : 'Classic'];
}

/** Points out what is hard to see in the pattern box, but is searched for. */
export function describePattern() {
  byId('pattern-label').textContent = isList() ? 'Patterns, one a line' : 'Pattern';
  const count = patterns().filter((line) => line !== line.trim()).length;
  const lines = counted(count, 'line starts or ends', 'lines start or end');
  const warns = isList() && count > 0;
  byId('spaces').hidden = !warns;
  byId('spaces-note').textContent = warns
    ? `${lines} with white space, which must then be in the text too.`
    : '';

  const { value } = patternField;
  byId('pattern-shown').hidden = isList() || (count === 0 && !value.includes('\n'));
  byId('pattern-glyphs').textContent = value.slice(-SHOWN_UNITS).replace(/[ \n\t]/g, glyphOf);
  if (value.length > SHOWN_UNITS) byId('pattern-glyphs').prepend('…');
}

/**
 * Adds a listener for Enter in the pattern box. In a list, or with Shift, it starts a new line instead.
 * @param {() => void} listener
 */
export function onEnter(listener) {
  patternField.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || event.shiftKey || event.isComposing || isList()) return;
    event.preventDefault();
    listener();
  });
}

/**
 * Adds a listener for any change to the inputs.
 * @param {() => void} listener
 */
export const onInput = (listener) => form.addEventListener('input', listener);

/** @type {(pattern: string, text: string) => void} */
function enter(pattern, text) {
  patternField.value = pattern;
  textField.value = text;
  form.dispatchEvent(new Event('input'));
}

/**
 * Sets the inputs from a link.
 * @param {URLSearchParams} link
 */
export function restore(link) {
  if (!link.has('pattern')) return;
  for (const [name, box] of Object.entries(SWITCHES)) {
    box.checked = box.defaultChecked ? link.get(name) !== 'false' : link.get(name) === 'true';
  }
  if (SWITCHES.ignoreCase.checked) SWITCHES.ignoreAsciiCase.checked = false;
  enter(link.get('pattern') ?? '', link.get('text') ?? '');
}

/**
 * Puts the inputs in the address, after the `#`, which browsers do not send to the server.
 * @param {Record<string, string>} state what else the link keeps
 * @returns {Promise<string>}
 */
export async function share(state) {
  const link = new URLSearchParams({
    ...state,
    pattern: patternField.value,
    text: textField.value,
  });
  for (const [name, box] of Object.entries(SWITCHES)) link.set(name, `${box.checked}`);
  if (`${link}`.length > LONGEST_LINK) return 'This example is too long for a link.';
  history.replaceState(null, '', `#${link}`);
  try {
    await navigator.clipboard.writeText(location.href);
    return 'Link copied.';
  } catch {
    return 'The link is in the address bar.';
  }
}

for (const [name, [pattern, text]] of Object.entries(EXAMPLES)) {
  const button = element('button', 'chip', name);
  button.addEventListener('click', () => {
    for (const box of Object.values(SWITCHES)) box.checked = box.defaultChecked;
    listSwitch.checked = pattern.includes('\n');
    enter(pattern, text);
  });
  byId('examples').append(button);
}

// These are two answers to one question.
const caseSwitches = [SWITCHES.ignoreCase, SWITCHES.ignoreAsciiCase];
for (const [k, box] of caseSwitches.entries()) {
  box.addEventListener('input', () => {
    caseSwitches[1 - k].checked = false;
  });
}

byId('trim').addEventListener('click', () => {
  const lines = patterns().map((line) => line.trim());
  enter(lines.filter(Boolean).join('\n'), textField.value);
  patternField.focus();
});
