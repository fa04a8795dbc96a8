import { quantity, readOptions } from '../input/options.js';
import { copyOf } from '../input/units.js';
import { isData, Joiner } from '../search/joiner.js';
import { PulledTransform } from './pulled.js';
import { piecesBy } from './sought.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../input/kinds.js').Kind} Kind */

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
    super(new RecordCutter(piecesBy(delimiter, 'delimiter'), longest));
  }
}

/** The `Transformer` (./relay.js) that joins a splitter's pieces into records. */
class RecordCutter {
  // Enough to share the cost of a pull, and too few for Node's queue to show that it is quadratic.
  batchSize = 256;
  borrowsBytes = false;
  #record = new Joiner(SHORT_PIECE_UNITS);
  /** @type {Kind} the first chunk's */
  #kind = 'string';
  #unitsWritten = 0;
  #lastChunkUnits = 0;
  #lastDelimiterStart = 0;
  #piecesOf;
  #maxLength;

  /**
   * @param {import('../stream/pull.js').Batches<Data | number | { start: number }>} piecesOf
   * @param {number} maxLength
   */
  constructor(piecesOf, maxLength) {
    this.#piecesOf = piecesOf;
    this.#maxLength = maxLength;
  }

  /** @type {import('./relay.js').Transformer['transform']} */
  transform(chunk, kind) {
    if (this.#kind === 'string') this.#kind = kind; // bytes after a string fail the stream
    this.#unitsWritten += chunk.length;
    this.#lastChunkUnits = chunk.length;
    // A copy, since the chunk's owner may write it again before all its records are read.
    return this.#recordsIn(this.#piecesOf(copyOf(chunk), kind === 'string' ? kind : 'bytes'));
  }

  *flush() {
    yield* this.#recordsIn(this.#piecesOf());
    if (this.#record.length > 0) yield this.#record.take(this.#kind);
  }

  mayFail() {
    return this.#unitsWritten - this.#lastDelimiterStart > this.#maxLength;
  }

  isRestSmall() {
    return this.#lastChunkUnits <= ORDINARY_CHUNK_UNITS;
  }

  /** @param {Iterable<(Data | number | { start: number })[]>} batches */
  *#recordsIn(batches) {
    for (const pieces of batches) {
      for (let k = 0; k < pieces.length; k++) {
        const record = this.#add(pieces[k]);
        if (record !== undefined) yield record;
      }
    }
  }

  /**
   * @param {Data | number | { start: number }} piece
   * @returns {Data | undefined} the record that it ends, if it is a delimiter
   */
  #add(piece) {
    if (!isData(piece)) {
      this.#lastDelimiterStart = typeof piece === 'number' ? piece : piece.start;
      return this.#record.take(this.#kind);
    }
    if (this.#record.length + piece.length > this.#maxLength) {
      const limit = `${this.#maxLength} ${this.#kind === 'string' ? 'units' : 'bytes'}`;
      throw new RangeError(`a record is longer than maxLength, which is ${limit}`);
    }
    this.#record.add(piece);
  }
}
