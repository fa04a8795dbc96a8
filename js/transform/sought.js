// What the stream classes seek: a string, bytes, a compiled pattern or a set.
import { STRING_OR_BYTES, stringOrBytes } from '../input/text.js';
import { compile } from '../pattern/compile.js';
import { NEW_FINDER } from '../stream/methods.js';

const SOUGHT = `${STRING_OR_BYTES}, or the result of this release's compile() or compileSet()`;

/**
 * Checks what a stream class seeks.
 * @param {any} sought
 * @param {string} name what an error calls it
 * @returns {import('../stream/finder.js').NewFinder}
 */
export const readSought = (sought, name) =>
  sought?.[NEW_FINDER] ?? readSought(compile(stringOrBytes(sought, name, SOUGHT)), name);
