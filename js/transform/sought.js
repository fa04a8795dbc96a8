// What the stream classes seek: a string, bytes, a compiled pattern or a set.
import { STRING_OR_BYTES, stringOrBytes } from '../input/text.js';
import { compile } from '../pattern/compile.js';
import { IN_BATCHES } from '../stream/methods.js';

const SOUGHT = `${STRING_OR_BYTES}, or the result of compile() or compileSet()`;

/**
 * Starts a splitter for what a stream class seeks.
 * @param {any} sought
 * @param {string} name what an error calls it
 * @param {unknown} [replacement] what will take the place of its matches
 * @returns {import('../stream/pull.js').Batches<any>} the pieces of each chunk
 */
export function piecesBy(sought, name, replacement) {
  const isCompiled = typeof sought?.splitter === 'function';
  const splitter = (isCompiled ? sought : compile(stringOrBytes(sought, name, SOUGHT))).splitter();
  return splitter[IN_BATCHES](replacement);
}
