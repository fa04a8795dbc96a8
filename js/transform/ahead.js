// Makes the rest of a stream's output before it is read, to learn whether it fails.
import { copyAs, kindOf } from '../input/kinds.js';
import { Joiner } from '../search/joiner.js';

/** @typedef {import('../input/kinds.js').Kind} Kind */
/** @typedef {import('./relay.js').Output} Output */

/**
 * Runs an output to its end. The chunks wait end to end, since a million short arrays would fill a
 * small heap.
 * @param {Output} output
 * @returns {{ chunks: Output, failure: { reason: unknown } | undefined }} the same chunks again, and
 *   what was thrown after them
 */
export function makeAhead(output) {
  const joiner = new Joiner();
  const bounds = [0];
  /** @type {Kind} */
  let kind = 'string';
  let failure;
  try {
    for (const chunk of output) {
      kind = kindOf(chunk);
      joiner.add(chunk);
      bounds.push(joiner.length);
    }
  } catch (reason) {
    failure = { reason };
  }
  return { chunks: cutAt(joiner.take(kind), bounds, kind), failure };
}

/** @type {(joined: import('../input/text.js').Data, bounds: number[], kind: Kind) => Output} */
function* cutAt(joined, bounds, kind) {
  for (let k = 1; k < bounds.length; k++) yield copyAs(kind, joined, bounds[k - 1], bounds[k]);
}
