export {
  calculateLPS,
  compile,
  countDistinctSubstrings,
  engine,
  kmpSearch,
  prepare,
} from './pattern/api.js';
