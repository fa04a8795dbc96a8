// The empty pattern matches everywhere. With nothing to compare, KMP has no part in it.
import { endIn, startIn } from '../input/options.js';
import { fitToCharacters, Utf8Window } from '../search/utf8-window.js';
import { pool } from './needle.js';

/**
 * Finds every place in a range, and its end. In UTF-8 that is read for letters, none is within a character.
 * @param {import('./needle.js').Needle} needle
 * @param {import('../input/units.js').Units} units
 * @param {import('../input/options.js').Range} range
 * @param {import('./offsets.js').OffsetSink} offsets
 */
export function addEveryPlace({ decodes }, units, range, offsets) {
  const { instance } = pool;
  const { output } = instance;
  const window = decodes ? new Utf8Window(instance) : instance.window;
  const fitted = decodes ? fitToCharacters(instance, units, range) : range;
  const [start, end] = [startIn(fitted, units.length), endIn(fitted, units.length)];
  instance.enter();
  for (let from = start, isLast = start > end; !isLast && offsets.remaining > 0; ) {
    isLast = from === end; // a last part, with no units, gives the end
    const to = window.partEnd(start, from, end, offsets.remaining);
    from = window.fill(units, from, to, 0, to === end);
    let count = 0;
    for (let place = 0; place < window.length || (isLast && count === 0); place++) {
      // The two units of a decoded pair have one offset.
      if (place === 0 || window.offsetOf(place) > window.offsetOf(place - 1))
        output[count++] = place;
    }
    if (count > 0) offsets.add(output, count, window);
  }
  instance.leave();
}
