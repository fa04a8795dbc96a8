import { STRING_OR_BYTES, stringOrBytes, utf8Of } from '../input/text.js';
import { isData, Joiner, splitterOf } from './pieces.js';

/** @typedef {import('./pieces.js').Data} Data */

/** @type {(replacement: Data, inBytes: boolean) => Data} */
function inKind(replacement, inBytes) {
  if (typeof replacement === 'string') {
    return inBytes ? utf8Of(replacement, 'replacement') : replacement;
  }
  if (inBytes) return replacement;
  throw new TypeError('replacement must be a string, as the chunks are; got bytes');
}

/** @type {(replacement: unknown) => (match: import('./pieces.js').Match, inBytes: boolean) => Data} */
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

export class ReplaceStream extends TransformStream {
  /**
   * @param {unknown} sought
   * @param {unknown} replacement
   */
  constructor(sought, replacement) {
    const splitter = splitterOf(sought, 'sought');
    const replace = replacerOf(replacement);
    const output = new Joiner();
    let inBytes = false;

    /** @type {(pieces: ReturnType<typeof splitter.end>, out: TransformStreamDefaultController) => void} */
    function passOn(pieces, out) {
      for (const piece of pieces) {
        const data = isData(piece) ? piece : replace(piece, inBytes);
        if (data === piece || data.length > 0) output.add(data);
      }
      if (output.length > 0) out.enqueue(output.take(inBytes));
    }

    super({
      transform(chunk, out) {
        inBytes = typeof chunk !== 'string';
        passOn(splitter.push(chunk), out);
      },
      flush: (out) => passOn(splitter.end(), out),
    });
  }
}
