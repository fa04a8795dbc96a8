import { unreadable } from '../input/errors.js';
import { Joiner } from '../search/joiner.js';
import { inKind, readReplacement } from '../search/replacement.js';
import { Splitter } from '../stream/splitter.js';
import { PulledTransform } from './pulled.js';
import { readSought } from './sought.js';

/** @typedef {import('../input/text.js').Data} Data */

// Half of the longest string that V8 can hold.
const LONGEST_OUTPUT = 2 ** 28;

/** Replaces every match in a stream, however the input is cut. */
export class ReplaceStream extends PulledTransform {
  /**
   * @param {unknown} sought
   * @param {unknown} given the replacement
   */
  constructor(sought, given) {
    const newFinder = readSought(sought, 'sought');
    let replacement = readReplacement(given);
    const finder = newFinder({ cuts: true, batches: true, replacement });
    const [splitter, output] = [
      new Splitter(finder, typeof replacement === 'function'),
      new Joiner(),
    ];
    super({
      transform(value) {
        const chunk = splitter.read(value);
        // A fixed replacement that does not suit the text is refused, match or not.
        if (typeof replacement !== 'function')
          replacement = inKind(replacement, typeof chunk !== 'string');
        return outputOf(splitter, replacement, output, chunk);
      },
      flush: () => outputOf(splitter, replacement, output),
      batchSize: 2, // a chunk gives one, unless they are huge
      mayFail: () => true,
      isRestSmall: () => false, // only huge chunks are ever left to make
      borrowsBytes: true,
    });
  }
}

/**
 * Joins a chunk's data with a replacement for each of its matches.
 * @param {Splitter} splitter
 * @param {Data | Function} replacement
 * @param {Joiner} output
 * @param {Data} [chunk] none for the stream's end
 * @returns {import('./relay.js').Output}
 */
function* outputOf(splitter, replacement, output, chunk) {
  const { kind = 'string' } = splitter;
  const replace = (/** @type {unknown} */ match) =>
    typeof replacement === 'function' ? inKind(replacement(match), kind !== 'string') : replacement;
  try {
    for (const pieces of splitter.batchesOf(chunk)) {
      for (let k = 0; k < pieces.length; k++) {
        // Data is never empty, unless its buffer has gone since it was cut.
        if (pieces[k].length === 0) throw unreadable('the rest of the chunk');
        const data = pieces[k].length === undefined ? replace(pieces[k]) : pieces[k];
        if (output.length > 0 && output.length + data.length > LONGEST_OUTPUT)
          yield output.take(kind);
        output.add(data);
      }
    }
  } finally {
    // Before an error too, as it would have arrived from smaller chunks.
    if (output.length > 0) yield output.take(kind);
  }
}
