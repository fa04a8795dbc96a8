export { compileSet } from './set/compile.js';
