// Moves a text through the core's window, and collects the matches that come out.
import { checkResultCount } from '../api/limits.js';
import { OUTPUT, OUTPUT_WORDS, VISITOR, WINDOW, WINDOW_BYTES } from '../core/memory.js';
import { FIRST_WINDOW_UNITS, fillWindow, widthOf, windowEnd } from '../core/window.js';
import { cores, EVERY } from './automaton.js';
import { Matches } from './matches.js';

const MAX_MATCHES = 2 ** 23;
const MATCH_WORDS = 3;
// One unit may end a match of each length, and 2^24 units make under 6,000 different lengths.
const MATCHES_A_CALL = OUTPUT_WORDS / MATCH_WORDS - 6000;
const CURSOR = VISITOR;

/** One pass over one text. */
export class SetSearch {
  /** The automaton's. */
  state = 0;
  /** The length of the text's longest tail that may still grow into a match. */
  openUnits = 0;
  /** The offset to give text[0]. */
  base = 0;
  /** How many matches have been counted and let go. */
  dropped = 0;

  /**
   * @param {import('./automaton.js').Automaton} automaton
   * @param {boolean} keepsMatches or only counts them
   */
  constructor(automaton, keepsMatches) {
    this.automaton = automaton;
    this.keepsMatches = keepsMatches;
    this.matches = new Matches(automaton.rule === EVERY);
  }

  /**
   * @type {(text: import('../core/copy.js').Units, start: number, end: number, limit: number) =>
   *   SetSearch} once `limit` matches are settled, or the text has ended
   */
  run(text, start, end, limit) {
    const { automaton, matches } = this;
    const core = cores.load(automaton);
    const textWidth = widthOf(text, limit < end - start ? 0 : end - start);
    let size = limit < end - start ? FIRST_WINDOW_UNITS : WINDOW_BYTES;
    core.words[CURSOR / 4] = this.state;
    for (let from = start; from < end && matches.settled < limit; ) {
      const to = windowEnd(from, end, size, textWidth);
      const width = fillWindow(core, text, from, to, textWidth);
      for (let window = WINDOW; from < to && matches.settled < limit; ) {
        const enough = Math.min(limit, MATCHES_A_CALL);
        const found = core.exports.setSearch(
          automaton.address,
          CURSOR,
          window,
          to - from,
          width,
          enough,
          OUTPUT,
        );
        const origin = this.base + from;
        const read = core.words[CURSOR / 4 + 2];
        this.state = core.words[CURSOR / 4];
        this.openUnits = core.words[CURSOR / 4 + 1];
        this.#collect(core.output, found, origin, read - this.openUnits);
        checkResultCount(Math.min(matches.settled, limit), MAX_MATCHES, 'matches');
        window += read * width;
        from += read;
      }
      size = Math.min(2 * size, WINDOW_BYTES);
    }
    return this;
  }

  /** @type {(output: Int32Array, found: number, origin: number, open: number) => void} */
  #collect(output, found, origin, open) {
    const { matches, keepsMatches } = this;
    for (let at = 0; at < found * MATCH_WORDS; at += MATCH_WORDS) {
      // Only the first can meet an earlier window's, and only those that are open a later one's.
      if (keepsMatches || (!matches.mayOverlap && (at === 0 || output[at + 1] > open))) {
        matches.add({
          start: origin + output[at],
          end: origin + output[at + 1],
          index: output[at + 2],
        });
      } else {
        this.dropped++;
      }
    }
    matches.settle(origin + open);
    if (!keepsMatches) this.dropped += matches.take().length;
  }

  /** All that it holds, as if the text ended here. */
  finish() {
    this.matches.settle(Infinity);
    return this.matches.take();
  }
}
