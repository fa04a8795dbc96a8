// Picking or dropping a file. It is on every first load, so it imports nothing of the file reader.
import { byteSize } from '../format.js';
import { byId } from './dom.js';

const picker = byId('file', HTMLInputElement);
export const encodingMenu = byId('encoding', HTMLSelectElement);

/** @type {File | undefined} */
let file;
/** @type {boolean | undefined} the user's word on whether it is FASTA */
let isFasta;
let announceChange = () => {};

/**
 * Gives the file that is open, if any.
 * @returns {File | undefined}
 */
export const chosenFile = () => file;

/**
 * Gives what the user has said about how to read the file.
 * @returns {{ encoding: string, isFasta: boolean | undefined }}
 */
export const chosenReading = () => ({ encoding: encodingMenu.value, isFasta });

/**
 * Sets what to call when a file is opened or closed, or its encoding is chosen.
 * @param {() => void} listener
 */
export function onFileChange(listener) {
  announceChange = listener;
}

/** @param {File | undefined} chosen */
function choose(chosen) {
  file = chosen;
  encodingMenu.value = '';
  isFasta = undefined;
  byId('hex', HTMLInputElement).checked = false;
  byId('fasta-choice').hidden = true;
  byId('file-name').textContent = file ? `${file.name} (${byteSize(file.size)})` : '';
  announceChange();
}

encodingMenu.addEventListener('input', () => announceChange());
byId('fasta').addEventListener('input', () => {
  isFasta = byId('fasta', HTMLInputElement).checked;
});
picker.addEventListener('input', (event) => event.stopPropagation());
picker.addEventListener('change', () => {
  if (picker.files?.[0]) choose(picker.files[0]);
  picker.value = ''; // so that the same file can be picked again
});
byId('file-close').addEventListener('click', () => {
  choose(undefined);
  picker.focus();
});

addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  document.body.classList.remove('dropping');
  const dropped = event.dataTransfer?.files[0];
  if (!dropped) return;
  event.preventDefault();
  choose(dropped);
});
