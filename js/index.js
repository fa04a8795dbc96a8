export { compile, kmpSearch } from './api/pattern.js';
export { calculateLPS, countDistinctSubstrings } from './api/prefix.js';
export { prepare } from './api/prepared.js';
export { engine } from './core/needle.js';
