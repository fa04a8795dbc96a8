// Lists the first matches in a file, with their places and surroundings.

const MOST_LISTED = 1000;

/**
 * @typedef {import('../../js/set-api.js').Match} Match
 * @typedef {{ offset: number, line: number, before: string, match: string, after: string,
 *   index?: number, record?: string, position?: number }} Listed `index` is for a list's patterns
 * @typedef {import('./parts.js').Part & { first: number, line: number }} Placed `first` is where
 *   its units begin among all that have been searched
 */

/** It keeps only the parts that it may still quote. */
export class Listing {
  /** @type {Listed[]} */ listed = [];
  /** @type {Match[]} */ #waiting = [];
  /** @type {Placed[]} */ #parts = [];
  #line = 1;

  /**
   * @param {(string | Uint8Array)[]} patterns
   * @param {number} context how many units to quote on each side
   */
  constructor(patterns, context) {
    this.isList = patterns.length > 1;
    this.longest = patterns.reduce((most, { length }) => Math.max(most, length), 0);
    this.context = context;
  }

  /** How many more matches it takes. */
  get room() {
    return MOST_LISTED - this.listed.length - this.#waiting.length;
  }

  /** @type {(part: import('./parts.js').Part, first: number, matches: Match[]) => void} */
  add(part, first, matches) {
    if (this.listed.length === MOST_LISTED) return;
    this.#waiting.push(...matches);
    this.#parts.push({ ...part, first, line: this.#line });
    this.#line += part.countLines();
    const end = first + part.units.length;
    this.#listUpTo(end - this.context);
    // A match still to be listed may be a list's, which waits for a longer one behind it.
    const neededFrom = end - 2 * (this.longest + this.context);
    if (part.copyFrom) {
      const from = Math.max(neededFrom - first, 0);
      const tail = part.copyFrom(from);
      this.#parts.splice(-1, 1, {
        ...tail,
        first: first + from,
        line: this.#line - tail.countLines(),
      });
    }
    this.#parts = this.#parts.filter(
      ({ first, units }) => units.length > 0 && first + units.length > neededFrom,
    );
  }

  /** @param {Match[]} matches those that only the end decides */
  end(matches) {
    this.#waiting.push(...matches);
    this.#listUpTo(Infinity);
  }

  /** @param {number} last the last end whose context has all been read */
  #listUpTo(last) {
    while (this.#waiting[0]?.end <= last) {
      const { start, end, index } = /** @type {Match} */ (this.#waiting.shift());
      const part = /** @type {Placed} */ (this.#parts.findLast(({ first }) => first <= start));
      const { offset, lines, inRecord } = part.locate(start - part.first);
      const shownEnd = Math.min(end, start + 4 * this.context);
      this.listed.push({
        offset,
        line: part.line + lines,
        ...inRecord,
        ...(this.isList && { index }),
        before: this.#quote(start - this.context, start).replace(/^.*\n|^[\udc00-\udfff]/s, ''),
        match: this.#quote(start, shownEnd) + (shownEnd < end ? '…' : ''),
        after: this.#quote(end, end + this.context).replace(/\n.*|[\ud800-\udbff]$/s, ''),
      });
    }
  }

  /** @type {(from: number, to: number) => string} */
  #quote(from, to) {
    const quoted = (/** @type {Placed} */ { quote, first }) =>
      quote(Math.max(from - first, 0), Math.max(to - first, 0));
    return this.#parts.map(quoted).join('');
  }
}
