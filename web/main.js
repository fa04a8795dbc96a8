// Ties the tabs, the shared inputs and the address to the views.
import { engine } from '../js/index.js';
import { byId } from './views/dom.js';
import { chosenFile, onFileChange, updateFileView } from './views/file-view.js';
import { isList, onInput, openExampleFor, restore, share, warnOfSpaces } from './views/inputs.js';
import { raceSource, setRaceSource, updateRaceView } from './views/race-view.js';
import { updateSearchView } from './views/search-view.js';
import { pauseSteps, updateStepsView } from './views/steps-view.js';

const VIEWS = ['search', 'steps', 'race'];
let view = 'search';

function update() {
  const isOnFile = view === 'search' && chosenFile() !== undefined;
  document.body.dataset.mode = isOnFile ? 'file' : view;
  for (const name of VIEWS) {
    byId(name).hidden = name !== view;
    byId(`${name}-tab`).setAttribute('aria-selected', `${name === view}`);
    byId(`${name}-tab`).tabIndex = name === view ? 0 : -1;
  }
  byId('share-status').textContent = '';
  byId('pattern-label').textContent = isList() ? 'Patterns, one a line' : 'Pattern';
  warnOfSpaces();
  pauseSteps();
  if (isOnFile) updateFileView();
  else if (view === 'search') updateSearchView();
  else if (view === 'steps') updateStepsView();
  else updateRaceView();
}

/** @param {string} name */
function show(name) {
  view = name;
  openExampleFor(view);
  update();
}

function openLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  restore(link);
  // A link with inputs that names no race means the one on prose.
  if (link.has('pattern')) setRaceSource(link.get('race') ?? 'prose');
  show(VIEWS.find((name) => name === link.get('view')) ?? 'search');
}

VIEWS.forEach((name, k) => {
  const tab = byId(`${name}-tab`);
  tab.addEventListener('click', () => show(name));
  tab.addEventListener('keydown', (event) => {
    const next = { ArrowLeft: k + VIEWS.length - 1, ArrowRight: k + 1, Home: 0, End: 2 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    show(VIEWS[next % VIEWS.length]);
    byId(`${view}-tab`).focus();
  });
});
byId('share').addEventListener('click', async () => {
  byId('share-status').textContent = await share({ view, race: raceSource() });
});
onInput(update);
onFileChange(() => show('search'));
addEventListener('hashchange', openLink);

byId('engine').textContent = engine;
byId('not-loaded').remove();
openLink();
