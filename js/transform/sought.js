// What the stream classes seek: a string, bytes, a compiled pattern or a set.
import { STRING_OR_BYTES, stringOrBytes } from '../input/text.js';
import { compile } from '../pattern/compile.js';
import { matchWithText, textBetween } from '../stream/match-text.js';
import { IN_BATCHES } from '../stream/methods.js';

const SOUGHT = `${STRING_OR_BYTES}, or the result of compile() or compileSet()`;

/**
 * Starts a splitter for what a stream class seeks.
 * @param {any} sought
 * @param {string} name what an error calls it
 * @param {boolean} [withText] whether matches come with their text
 * @returns {import('../stream/pull.js').Batches<any>} the pieces of each chunk
 */
export function piecesBy(sought, name, withText) {
  const isCompiled = typeof sought?.splitter === 'function';
  const splitter = (isCompiled ? sought : compile(stringOrBytes(sought, name, SOUGHT))).splitter();
  if (splitter[IN_BATCHES]) return withText ? piecesWithText(splitter) : splitter[IN_BATCHES]();
  // The caller's own stand-in for a pattern, which cannot give the matched text.
  return function* (chunk) {
    /** @type {unknown[]} */
    const pieces = chunk === undefined ? splitter.end() : splitter.push(chunk);
    yield pieces.map((start) => (typeof start === 'number' ? { start, index: 0 } : start));
  };
}

/**
 * Asks a splitter for matches with their text. This copy's makes them itself, given any true value. One from an
 * earlier release of the package calls that value for each match instead, with these arguments.
 * @param {any} splitter
 * @returns {import('../stream/pull.js').Batches<any>}
 */
function piecesWithText(splitter) {
  let inBytes = false; // which the chunk does not show at the stream's end
  /** @type {(match: any, start: number, end: number, chunk: any, base: number, held: any) => unknown} */
  const forEarlierRelease = (match, start, end, chunk, base, held) =>
    matchWithText(match, start, end, textBetween({ chunk, base, held, inBytes }, start, end));
  const piecesOf = splitter[IN_BATCHES](forEarlierRelease);
  return (chunk) => {
    if (chunk !== undefined) inBytes = typeof chunk !== 'string';
    return piecesOf(chunk);
  };
}
