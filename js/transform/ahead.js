// Makes the rest of a stream's output before it is read, to learn whether it fails.
import { Joiner } from '../stream/joiner.js';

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
  let inBytes = false;
  let failure;
  try {
    for (const chunk of output) {
      inBytes = typeof chunk !== 'string';
      if (chunk.length > 0) joiner.add(chunk);
      bounds.push(joiner.length);
    }
  } catch (reason) {
    failure = { reason };
  }
  return { chunks: cutAt(joiner.take(inBytes), bounds), failure };
}

/** @type {(joined: import('../input/text.js').Data, bounds: number[]) => Output} */
function* cutAt(joined, bounds) {
  for (let k = 1; k < bounds.length; k++) yield joined.slice(bounds[k - 1], bounds[k]);
}
