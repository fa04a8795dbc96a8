import { quantity, readOptions } from '../input/options.js';
import { copyOf } from '../input/units.js';
import { Joiner } from '../search/joiner.js';
import { Splitter, startOf } from '../stream/splitter.js';
import { PulledTransform } from './pulled.js';
import { readSought } from './sought.js';

/** @typedef {import('../input/text.js').Data} Data */

const MAX_LENGTH = 2 ** 26;
const ORDINARY_CHUNK_UNITS = 2 ** 20;
// A record's pieces come from chunks that nothing else keeps, so copying them frees those.
const SHORT_PIECE_UNITS = 1024;

/** Cuts a stream into whole records, without their delimiters. */
export class DelimiterStream extends PulledTransform {
  /**
   * @param {unknown} delimiter
   * @param {unknown} [options]
   */
  constructor(delimiter, options = {}) {
    const { maxLength } = readOptions(options, ['maxLength']);
    const longest = quantity(maxLength, 'maxLength') ?? MAX_LENGTH;
    const finder = readSought(delimiter, 'delimiter')({ cuts: true, batches: true });
    super(new Records(new Splitter(finder), longest));
  }
}

/** The `Transformer` (./relay.js) that joins a splitter's pieces into records. */
class Records {
  // Enough to share the cost of a pull, and too few for Node's queue to show that it is quadratic.
  batchSize = 256;
  borrowsBytes = false;
  #record = new Joiner(SHORT_PIECE_UNITS);
  #unitsWritten = 0;
  #lastChunkUnits = 0;
  #lastDelimiterStart = 0;
  #splitter;
  #maxLength;

  /**
   * @param {Splitter} splitter
   * @param {number} maxLength
   */
  constructor(splitter, maxLength) {
    this.#splitter = splitter;
    this.#maxLength = maxLength;
  }

  /** @param {unknown} value */
  transform(value) {
    const chunk = this.#splitter.read(value);
    this.#unitsWritten += chunk.length;
    this.#lastChunkUnits = chunk.length;
    // A copy, since the chunk's owner may write it again before all its records are read.
    return this.#recordsIn(copyOf(chunk));
  }

  *flush() {
    yield* this.#recordsIn();
    if (this.#record.length > 0) yield this.#takeRecord();
  }

  mayFail() {
    return this.#unitsWritten - this.#lastDelimiterStart > this.#maxLength;
  }

  isRestSmall() {
    return this.#lastChunkUnits <= ORDINARY_CHUNK_UNITS;
  }

  /** @param {Data} [chunk] none for the stream's end */
  *#recordsIn(chunk) {
    for (const pieces of this.#splitter.batchesOf(chunk)) {
      for (let k = 0; k < pieces.length; k++) {
        if (pieces[k].length !== undefined) {
          this.#add(pieces[k]);
        } else {
          this.#lastDelimiterStart = startOf(pieces[k]);
          yield this.#takeRecord();
        }
      }
    }
  }

  /** @param {Data} data */
  #add(data) {
    if (this.#record.length + data.length > this.#maxLength) {
      const limit = `${this.#maxLength} ${typeof data === 'string' ? 'units' : 'bytes'}`;
      throw new RangeError(`a record is longer than maxLength, which is ${limit}`);
    }
    this.#record.add(data);
  }

  #takeRecord() {
    return this.#record.take(this.#splitter.kind ?? 'string');
  }
}
