export { compileSet } from './api/set.js';
