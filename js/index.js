export { engine } from './engine.js';
export { compile, kmpSearch } from './pattern.js';
export { calculateLPS, countDistinctSubstrings } from './prefix.js';
export { prepare } from './prepared.js';
