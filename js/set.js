export { compileSet } from './set/api.js';
