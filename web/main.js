// Ties the tabs, the shared inputs and the state to the views.
import { engine } from './package.js';
import { change, followHistory, state } from './state.js';
import { byId, ignoreStrayClicks } from './views/dom.js';
import { chosenFile, onFileChange } from './views/file-picker.js';
import { afresh, drawInputs, onEnter, onInput } from './views/inputs.js';
import { share } from './views/share.js';

/**
 * What each view's module exports.
 * @typedef {object} View
 * @property {() => void} update draws it for the state as it is now
 * @property {() => void} [submit] answers Enter in the pattern box
 * @property {() => void} [leave] is called before any view is updated
 */

/** @type {Record<string, () => Promise<View>>} a view's code is loaded when it is first shown */
const LOADERS = {
  search: () => import('./views/search-view.js'),
  file: () => import('./views/file-view.js'),
  steps: () => import('./views/steps-view.js'),
  race: () => import('./views/race-view.js'),
};
/** @type {Record<string, View>} */
const loaded = {};

const TABS = ['search', 'steps', 'race'];

const currentView = () => (state.view === 'search' && chosenFile() ? 'file' : state.view);

function update() {
  const [tab, view] = [state.view, currentView()];
  document.body.dataset.mode = view;
  for (const name of TABS) {
    byId(name).hidden = name !== tab;
    byId(`${name}-tab`).setAttribute('aria-selected', `${name === tab}`);
    byId(`${name}-tab`).tabIndex = name === tab ? 0 : -1;
  }
  // In a race the inputs follow the menu, which says whether they are used.
  const home = byId(tab === 'race' ? 'race-inputs' : 'top-inputs');
  if (!home.contains(byId('inputs'))) home.append(byId('inputs'));
  byId('share-status').textContent = '';
  byId('load-failure').hidden = true;
  drawInputs();
  for (const each of Object.values(loaded)) each.leave?.();
  byId('main').ariaBusy = `${!loaded[view]}`;
  if (loaded[view]) loaded[view].update();
  else load(view);
}

/** @param {string} view */
async function load(view) {
  try {
    loaded[view] = await LOADERS[view]();
  } catch {
    if (view !== currentView()) return;
    byId('main').ariaBusy = 'false';
    byId('load-failure').hidden = false;
    return;
  }
  if (view === currentView()) update();
}

/** @param {string} tab */
function show(tab) {
  change({ view: tab });
  update();
}

TABS.forEach((name, k) => {
  const button = byId(`${name}-tab`);
  button.addEventListener('click', () => show(name));
  button.addEventListener('keydown', (event) => {
    const next = { ArrowLeft: k + TABS.length - 1, ArrowRight: k + 1, Home: 0, End: 2 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    show(TABS[next % TABS.length]);
    byId(`${state.view}-tab`).focus();
  });
});
byId('share').addEventListener('click', async () => {
  byId('share-status').textContent = await share();
});
ignoreStrayClicks();
onInput(update);
onEnter(() => loaded[currentView()]?.submit?.());
onFileChange(() => {
  if (state.race === 'file') change(afresh());
  show('search');
});

byId('engine').textContent = engine;
byId('not-loaded').remove();
followHistory(update, (isKept) => {
  byId('not-kept').hidden = isKept;
});
