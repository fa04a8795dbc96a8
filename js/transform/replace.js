import { STRING_OR_BYTES, stringOrBytes, utf8Of } from '../input/text.js';
import { isData, Joiner } from '../stream/joiner.js';
import { PulledTransform, piecesBy } from './pulled.js';

/** @typedef {import('../input/text.js').Data} Data */

// Half of the longest string that V8 can hold.
const LONGEST_OUTPUT = 2 ** 28;

/** @type {(replacement: Data, inBytes: boolean) => Data} */
function inKind(replacement, inBytes) {
  if (typeof replacement === 'string') {
    return inBytes ? utf8Of(replacement, 'replacement') : replacement;
  }
  if (inBytes) return replacement;
  throw new TypeError('replacement must be a string, as the chunks are; got bytes');
}

/** @type {(replacement: unknown) => (match: number | { start: number, index: number }, inBytes: boolean) => Data} */
function replacerOf(replacement) {
  if (typeof replacement === 'function') {
    return (match, inBytes) => {
      const { start, index } = typeof match === 'number' ? { start: match, index: 0 } : match;
      const result = stringOrBytes(
        replacement({ start, index }),
        "the replacement function's result",
      );
      return inKind(result, inBytes);
    };
  }
  const given = stringOrBytes(replacement, 'replacement', `${STRING_OR_BYTES}, or a function`);
  /** @type {Data} */
  let own = given.slice();
  return (_, inBytes) => {
    own = inKind(own, inBytes);
    return own;
  };
}

export class ReplaceStream extends PulledTransform {
  /**
   * @param {unknown} sought
   * @param {unknown} replacement
   */
  constructor(sought, replacement) {
    const piecesOf = piecesBy(sought, 'sought');
    const replace = replacerOf(replacement);
    const output = new Joiner();
    let inBytes = false;

    /** @type {(chunk?: Data) => import('./pulled.js').Output} */
    function* outputOf(chunk) {
      if (chunk !== undefined) inBytes = typeof chunk !== 'string';
      const take = () => (output.length > 0 ? [output.take(inBytes)] : []);
      try {
        for (const pieces of piecesOf(chunk)) {
          for (const piece of pieces) {
            const data = isData(piece) ? piece : replace(piece, inBytes);
            if (data !== piece && data.length === 0) continue;
            // It is added before the reader runs, who may change the bytes that a function gave.
            const full = output.length + data.length > LONGEST_OUTPUT ? take() : undefined;
            output.add(data);
            if (full) yield full;
          }
        }
      } catch (error) {
        if (output.length > 0) yield take(); // as smaller chunks would have
        throw error;
      }
      return take();
    }

    super(outputOf, true);
  }
}
