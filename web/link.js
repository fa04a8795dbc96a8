// A link holds the typed inputs after its `#`, which browsers do not send to the server.

/** @typedef {import('./state.js').State} State */

/** Of the pattern and the text together. */
export const MOST_LINKED_CHARACTERS = 2000;

const SWITCHES_OFF = /** @type {const} */ (['ignoreCase', 'ignoreAsciiCase', 'wholeWord', 'list']);

/** @type {(keyof State)[]} */
export const LINKED = ['view', 'race', 'pattern', 'text', 'overlap', ...SWITCHES_OFF];

/** @type {(state: State) => boolean} whether its view runs on a sample, and so not on the inputs */
export const showsPreset = ({ view, race }) =>
  view === 'race' && race !== 'typed' && race !== 'file';

/**
 * Writes the part of a link after its `#`. That for a preset race has no inputs.
 * @param {State} state
 * @returns {string}
 */
export function toLink(state) {
  const keys = showsPreset(state) ? /** @type {const} */ (['view', 'race']) : LINKED;
  const link = new URLSearchParams(keys.map((key) => [key, `${state[key]}`]));
  if (state.race === 'file') link.set('race', 'typed');
  return `${link}`;
}

/**
 * Reads the part of a link after its `#`. One without a pattern leaves the inputs as they are.
 * @param {string} written
 * @returns {Partial<State>}
 */
export function fromLink(written) {
  const link = new URLSearchParams(written);
  const view = ['steps', 'race'].find((name) => name === link.get('view')) ?? 'search';
  const race = link.get('race');
  if (!link.has('pattern')) return { view, ...(race && { race, standings: undefined }) };
  const [ignoreCase, ignoreAsciiCase, wholeWord, list] = SWITCHES_OFF.map(
    (name) => link.get(name) === 'true',
  );
  // A text box has no other line end.
  const typed = (/** @type {string} */ name) => (link.get(name) ?? '').replace(/\r\n?/g, '\n');
  return {
    view,
    pattern: typed('pattern'),
    text: typed('text'),
    overlap: link.get('overlap') !== 'false',
    ignoreCase,
    ignoreAsciiCase: ignoreAsciiCase && !ignoreCase,
    wholeWord,
    list,
    race: race ?? 'prose',
    match: 0,
    step: 0,
    standings: undefined,
  };
}
