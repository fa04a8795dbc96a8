import { Replacer } from '../stream/replace.js';
import { PulledTransform } from './pulled.js';
import { piecesBy } from './sought.js';

// Half of the longest string that V8 can hold.
const LONGEST_OUTPUT = 2 ** 28;

export class ReplaceStream extends PulledTransform {
  /**
   * @param {unknown} sought
   * @param {unknown} replacement
   */
  constructor(sought, replacement) {
    const replacer = new Replacer(
      (quote) => piecesBy(sought, 'sought', quote),
      replacement,
      LONGEST_OUTPUT,
    );
    const rest = () => [replacer.take()].filter(({ length }) => length > 0);

    /** @type {(chunk?: import('../input/text.js').Data) => import('./pulled.js').Output} */
    function* outputOf(chunk) {
      try {
        for (const full of replacer.add(chunk)) yield [full];
      } catch (error) {
        const before = rest(); // it arrives, as it would have from smaller chunks
        if (before.length > 0) yield before;
        throw error;
      }
      return rest();
    }

    super(outputOf, true);
  }
}
