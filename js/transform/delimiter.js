import { quantity, readOptions } from '../input/options.js';
import { isData, Joiner, splitterOf } from './pieces.js';

const MAX_LENGTH = 2 ** 26;

export class DelimiterStream extends TransformStream {
  /**
   * @param {unknown} delimiter
   * @param {unknown} [options]
   */
  constructor(delimiter, options = {}) {
    const maxLength =
      quantity(readOptions(options, ['maxLength']).maxLength, 'maxLength') ?? MAX_LENGTH;
    const splitter = splitterOf(delimiter, 'delimiter');
    const record = new Joiner();
    let inBytes = false;

    /** @type {(pieces: ReturnType<typeof splitter.end>, out: TransformStreamDefaultController) => void} */
    function passOn(pieces, out) {
      for (const piece of pieces) {
        if (!isData(piece)) {
          out.enqueue(record.take(inBytes));
        } else if (record.length + piece.length <= maxLength) {
          record.add(piece);
        } else {
          const units = inBytes ? 'bytes' : 'units';
          throw new RangeError(`a record is longer than maxLength, which is ${maxLength} ${units}`);
        }
      }
    }

    super({
      transform(chunk, out) {
        inBytes = typeof chunk !== 'string';
        passOn(splitter.push(chunk), out);
      },
      flush(out) {
        passOn(splitter.end(), out);
        if (record.length > 0) out.enqueue(record.take(inBytes));
      },
    });
  }
}
