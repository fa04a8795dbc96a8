export { DelimiterStream } from './transform/delimiter.js';
export { ReplaceStream } from './transform/replace.js';
