// Lists the first matches in a file, with their places and surroundings.
import { endOf, startOf } from '../characters.js';

const MOST_LISTED = 1000;
const CONTEXT_CHARACTERS = 40;
const MATCH_CHARACTERS = 160;

/**
 * @typedef {import('../../js/set-api.js').Match} Match
 * @typedef {{ offset: number, line: number, before: string, match: string, after: string,
 *   index?: number, record?: string, position?: number }} Listed `index` is for a list's patterns
 * @typedef {import('./parts.js').Part & { first: number, line: number }} Placed `first` is where
 *   its units begin among those of all the parts
 */

/** It keeps only the parts that it may still show. */
export class Listing {
  /** @type {Listed[]} */ listed = [];
  /** @type {Match[]} */ #waiting = [];
  /** @type {Placed[]} */ #parts = [];
  #line = 1;
  #end = 0;

  /** @type {(string | Uint8Array)[]} */
  #patterns;
  #longest;
  /** How many units are sure to hold a match's context. */
  #reach;

  /** @param {(string | Uint8Array)[]} patterns */
  constructor(patterns) {
    this.#patterns = patterns;
    this.#longest = patterns.reduce((most, { length }) => Math.max(most, length), 0);
    this.#reach = typeof patterns[0] === 'string' ? 4 * CONTEXT_CHARACTERS : 8;
  }

  /** How many more matches it takes. */
  get remaining() {
    return MOST_LISTED - this.listed.length - this.#waiting.length;
  }

  /**
   * @param {Match[]} matches counted from the part's first unit
   * @param {import('./parts.js').Part} [part] none at the file's end
   */
  add(matches, part) {
    if (this.listed.length === MOST_LISTED) return;
    const first = this.#end;
    for (const { start, end, index } of matches) {
      this.#waiting.push({ start: first + start, end: first + end, index });
    }
    if (!part) return this.#listUpTo(Infinity);
    this.#parts.push({ ...part, first, line: this.#line });
    this.#line += part.linesBefore(part.units.length);
    this.#end += part.units.length;
    this.#listUpTo(part.standsAlone ? Infinity : this.#end - this.#reach);

    // A match still to be listed may be a list's, which waits for a longer one behind it.
    const neededFrom = part.standsAlone ? this.#end : this.#end - 2 * (this.#longest + this.#reach);
    const from = Math.max(neededFrom - first, 0);
    const tail = part.copyFrom?.(from);
    if (tail) {
      const line = this.#line - tail.linesBefore(tail.units.length);
      this.#parts.splice(-1, 1, { ...tail, first: first + from, line });
    }
    this.#parts = this.#parts.filter(
      ({ first, units }) => units.length > 0 && first + units.length > neededFrom,
    );
  }

  /** @param {number} last the last end whose context has all been read */
  #listUpTo(last) {
    while (this.#waiting[0]?.end <= last) {
      const { start, end, index } = /** @type {Match} */ (this.#waiting.shift());
      const part = /** @type {Placed} */ (this.#parts.findLast(({ first }) => first <= start));
      const shownEnd = Math.min(end, start + 4 * this.#reach);
      const match = this.#textOf(start, shownEnd);
      const isCut = shownEnd < end || match.length > MATCH_CHARACTERS;
      const before = endOf(this.#textOf(start - this.#reach, start), CONTEXT_CHARACTERS);
      const after = startOf(this.#textOf(end, end + this.#reach), CONTEXT_CHARACTERS);
      this.listed.push({
        ...part.locate(start - part.first),
        line: part.line + part.linesBefore(start - part.first),
        ...(this.#patterns.length > 1 && { index }),
        before: before.replace(/^.*\n/s, ''),
        match: isCut ? `${startOf(match, MATCH_CHARACTERS)}…` : match,
        after: after.replace(/\n.*/s, ''),
      });
    }
  }

  /** @type {(from: number, to: number) => string} */
  #textOf(from, to) {
    const inPart = (/** @type {Placed} */ { textOf, first }) =>
      textOf(Math.max(from - first, 0), Math.max(to - first, 0));
    return this.#parts.map(inPart).join('');
  }
}
