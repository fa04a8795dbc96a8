// Searches a file in flat memory: counts every match, and lists the first with their surroundings.
import { compile } from '../../js/index.js';
import { compileSet } from '../../js/set.js';
import { tallyFor } from '../tally.js';
import { RawContent, TextContent } from './content.js';
import { Listing } from './listing.js';
import { Strip } from './strip.js';

/**
 * @typedef {object} FileProgress
 * @property {number} bytesRead
 * @property {number} count
 * @property {import('../tally.js').Tally} tally
 * @property {number[]} strip how many matches fall in each equal part of the file
 * @property {import('./listing.js').Listed[]} listed
 * @property {import('./content.js').Reading} reading
 */

const NO_PATTERN = 'Type a pattern to search the file for.';

class FileSearch {
  count = 0;
  /** How many units have been searched. */
  #first = 0;

  /**
   * @param {RawContent | TextContent} content one whose first part has come
   * @param {import('./content.js').FileQuery} query
   */
  constructor(content, { file, isHex, matching: given }) {
    const patterns = content.sought();
    const { overlap, ignoreAsciiCase } = given ?? {};
    const matching = isHex ? { overlap, ignoreAsciiCase } : given;
    if (patterns.some(({ length }) => length === 0)) throw new Error(NO_PATTERN);
    const sought =
      patterns.length > 1 || matching?.wholeWord
        ? compileSet(patterns, matching)
        : compile(patterns[0], matching);
    this.scanner = sought.scanner();
    this.length = patterns[0].length;
    this.tally = tallyFor(patterns, matching);
    this.listing = new Listing(patterns, isHex ? 8 : 40);
    this.strip = new Strip(content.isGzip ? undefined : file.size);
  }

  /** @param {import('./parts.js').Part} part */
  add(part) {
    const { start, end, units } = part;
    const first = this.#first;
    const bytesPerUnit = (end - start) / Math.max(units.length, 1);
    this.strip.reach(end);
    const offsetOf = (/** @type {number} */ at) => Math.max(start + (at - first) * bytesPerUnit, 0);
    this.listing.add(part, first, this.#count(this.scanner.push(units), offsetOf));
    this.#first += units.length;
  }

  /** @param {number} end */
  end(end) {
    this.listing.end(this.#count('end' in this.scanner ? this.scanner.end() : [], () => end - 1));
  }

  /**
   * @type {(found: (number | import('./listing.js').Match)[], offsetOf: (at: number) => number) =>
   *   import('./listing.js').Match[]} those that the listing has room for
   */
  #count(found, offsetOf) {
    for (const match of found) {
      this.strip.add(offsetOf(typeof match === 'number' ? match : match.start));
      this.tally.counts[typeof match === 'number' ? 0 : match.index]++;
    }
    this.count += found.length;
    return found
      .slice(0, this.listing.room)
      .map((start) =>
        typeof start === 'number' ? { start, end: start + this.length, index: 0 } : start,
      );
  }
}

/**
 * Yields its progress after each part, and at the end.
 * @param {import('./content.js').FileQuery} query
 * @returns {AsyncGenerator<FileProgress>}
 */
export async function* searchFile(query) {
  const { file, isHex } = query;
  const content = isHex ? new RawContent(query) : new TextContent(query);
  if (!content.patterns[0]?.length) throw new Error(NO_PATTERN);
  if (file.size === 0) throw new Error('The file is empty, so there is nothing to search.');

  /** @type {(search: FileSearch) => FileProgress} */
  const progressOf = ({ count, tally, strip, listing }) => ({
    bytesRead: content.bytesRead,
    count,
    tally,
    strip: strip.counts(),
    listed: listing.listed,
    reading: content.describe(),
  });
  /** @type {FileSearch | undefined} */
  let search;
  let end = 0;
  for await (const part of content.parts()) {
    search ??= new FileSearch(content, query);
    search.add(part);
    end = part.end;
    yield progressOf(search);
  }
  search?.end(end);
  if (search) yield progressOf(search);
}
