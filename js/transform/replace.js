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
      (checked) => piecesBy(sought, 'sought', checked),
      replacement,
      LONGEST_OUTPUT,
    );
    super({
      transform: (chunk, kind) => outputOf(replacer, chunk, kind),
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
 * @param {import('../input/kinds.js').Kind} [kind]
 * @returns {import('./relay.js').Output}
 */
function* outputOf(replacer, chunk, kind) {
  try {
    yield* replacer.add(chunk, kind);
  } finally {
    // Before an error too, as it would have arrived from smaller chunks.
    const rest = replacer.take();
    if (rest.length > 0) yield rest;
  }
}
