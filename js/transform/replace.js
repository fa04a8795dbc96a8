import { PulledTransform } from './pulled.js';
import { Replacer } from './replacer.js';
import { piecesBy } from './sought.js';

// Half of the longest string that V8 can hold.
const LONGEST_OUTPUT = 2 ** 28;

/** Replaces every match in a stream, however the input is cut. */
export class ReplaceStream extends PulledTransform {
  /**
   * @param {unknown} sought
   * @param {unknown} replacement
   */
  constructor(sought, replacement) {
    const replacer = new Replacer(
      (withText) => piecesBy(sought, 'sought', withText),
      replacement,
      LONGEST_OUTPUT,
    );
    super({
      transform: (chunk) => outputOf(replacer, chunk),
      flush: () => outputOf(replacer),
      batchSize: 2, // a chunk gives one, unless they are huge
      mayFail: () => true,
      isRestSmall: () => false, // only huge chunks are ever left to make
      borrowsBytes: true,
    });
  }
}

/**
 * @param {Replacer} replacer
 * @param {import('../input/text.js').Data} [chunk] none for the stream's end
 * @returns {import('./relay.js').Output}
 */
function* outputOf(replacer, chunk) {
  try {
    yield* replacer.add(chunk);
  } finally {
    // Before an error too, as it would have arrived from smaller chunks.
    const rest = replacer.take();
    if (rest.length > 0) yield rest;
  }
}
