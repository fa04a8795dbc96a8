import { quantity, readOptions } from '../input/options.js';
import { isData, Joiner } from '../stream/joiner.js';
import { PulledTransform } from './pulled.js';
import { piecesBy } from './sought.js';

const MAX_LENGTH = 2 ** 26;
const RECORDS_A_BATCH = 512;

export class DelimiterStream extends PulledTransform {
  /**
   * @param {unknown} delimiter
   * @param {unknown} [options]
   */
  constructor(delimiter, options = {}) {
    const given = readOptions(options, ['maxLength']).maxLength;
    const maxLength = quantity(given, 'maxLength') ?? MAX_LENGTH;
    const piecesOf = piecesBy(delimiter, 'delimiter');
    const record = new Joiner();
    let inBytes = false;

    /** @type {(chunk?: import('../input/text.js').Data) => import('./pulled.js').Output} */
    function* recordsOf(chunk) {
      if (chunk !== undefined) inBytes = typeof chunk !== 'string';
      let records = [];
      // A copy, since the chunk's owner may write it again before all its records are read.
      for (const pieces of piecesOf(chunk?.slice())) {
        for (const piece of pieces) {
          if (!isData(piece)) {
            if (records.push(record.take(inBytes)) < RECORDS_A_BATCH) continue;
            yield records;
            records = [];
          } else if (record.length + piece.length <= maxLength) {
            record.add(piece);
          } else {
            if (records.length > 0) yield records;
            const units = inBytes ? 'bytes' : 'units';
            throw new RangeError(
              `a record is longer than maxLength, which is ${maxLength} ${units}`,
            );
          }
        }
      }
      if (chunk === undefined && record.length > 0) records.push(record.take(inBytes));
      return records;
    }

    super(recordsOf, false);
  }
}
