export { compile } from './pattern/compile.js';
export { countDistinctSubstrings } from './pattern/distinct.js';
export { calculateLPS, kmpSearch } from './pattern/kmp.js';
export { engine } from './pattern/needle.js';
export { prepare } from './pattern/prepare.js';
