// What the user has entered, which all three views share.
import { byId, element } from './dom.js';

export const patternField = byId('pattern', HTMLTextAreaElement);
export const textField = byId('text', HTMLTextAreaElement);
const overlapSwitch = byId('overlap', HTMLInputElement);
const caseSwitch = byId('ignore-case', HTMLInputElement);
const form = byId('inputs');

const EXAMPLES = {
  Classic: ['ABABCABAB', 'ABABDABACDABABCABAB'],
  Prose: [
    'the',
    'The keeper lit the lamp as the weather turned.\nThen the other boats came home together.',
  ],
  DNA: ['TATA', 'GGCTATAAAAGGCGCGTATATACCGATTACAGCTATAGGCTTATATATGC'],
  Emoji: ['🍋🍒', '🍒🍋🍒🔔🍋🍋🍒⭐🍒🍋🍒'],
  Overlaps: ['ana', 'bananana bandana'],
};
const LONGEST_LINK = 2000;

export const matching = () => ({
  overlap: overlapSwitch.checked,
  ignoreAsciiCase: caseSwitch.checked,
});

/** @param {() => void} listener */
export const onInput = (listener) => form.addEventListener('input', listener);

/** @type {(pattern: string, text: string) => void} */
function enter(pattern, text) {
  patternField.value = pattern;
  textField.value = text;
  form.dispatchEvent(new Event('input'));
}

/** @param {URLSearchParams} link */
export function restore(link) {
  if (!link.has('pattern')) return;
  overlapSwitch.checked = link.get('overlap') !== 'false';
  caseSwitch.checked = link.get('ignoreAsciiCase') === 'true';
  enter(link.get('pattern') ?? '', link.get('text') ?? '');
}

/**
 * Puts the inputs in the address, after the `#`, which browsers do not send to the server.
 * @param {string} view
 */
export async function share(view) {
  const link = new URLSearchParams({ view, pattern: patternField.value, text: textField.value });
  for (const [name, isOn] of Object.entries(matching())) link.set(name, `${isOn}`);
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
  button.addEventListener('click', () => enter(pattern, text));
  byId('examples').append(button);
}
