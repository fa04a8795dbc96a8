import { unitsOfString } from '../core/copy.js';
import { store } from '../core/in-place.js';
import { fitsBytes } from '../core/narrow.js';
import { engine } from '../core/needle.js';
import { wrongType } from './arguments.js';
import { PreparedText } from './text.js';

/** @type {typeof import('../api.js').prepare} */
export function prepare(text) {
  if (typeof text !== 'string') throw wrongType('text', 'a string', text);
  // The fallback is fastest on the string itself, which the host can skip through.
  if (engine === 'js') return new PreparedText(text);
  return new PreparedText(store(unitsOfString(text), fitsBytes(text) ? 1 : 2));
}
