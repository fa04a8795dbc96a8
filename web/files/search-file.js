// The last step: searches a file's parts in flat memory, counts every match and lists the first.

import { parseHex } from '../hex.js';
import { compile, compileSet } from '../package.js';
import { tallyFor } from '../tally.js';
import { patternsOf, rawParts, textParts } from './content.js';
import { Listing } from './listing.js';
import { describe } from './notes.js';
import { Strip } from './strip.js';

/**
 * @typedef {object} FileProgress
 * @property {number} bytesRead
 * @property {number} count
 * @property {import('../tally.js').Tally} tally
 * @property {number[]} strip how many matches fall in each equal part of the file
 * @property {import('./listing.js').Listed[]} listed
 * @property {import('./notes.js').Reading} reading
 */

/**
 * Yields its progress after each part, and at the end.
 * @param {import('./content.js').FileQuery} query
 * @returns {AsyncGenerator<FileProgress>}
 */
export async function* searchFile(query) {
  const { file, isHex } = query;
  const notes = { bytesRead: 0 };
  soughtIn(query, notes); // a bad pattern is refused before any reading
  if (file.size === 0) throw new Error('The file is empty, so there is nothing to search.');
  /** @type {ReturnType<typeof searcherFor> | undefined} */
  let search;
  for await (const part of (isHex ? rawParts : textParts)(query, notes)) {
    search ??= searcherFor(query, notes);
    yield search(part);
  }
  if (search) yield search();
}

/** @type {(query: import('./content.js').FileQuery, notes: import('./notes.js').Notes) => (string | Uint8Array)[]} */
function soughtIn(query, notes) {
  const patterns = query.isHex ? query.patterns.map(parseHex) : patternsOf(query, notes);
  if (patterns.length > 0 && patterns.every(({ length }) => length > 0)) return patterns;
  throw new Error('Type a pattern to search the file for.');
}

/**
 * @param {import('./content.js').FileQuery} query
 * @param {import('./notes.js').Notes} notes once the first part has come
 * @returns {(part?: import('./parts.js').Part) => FileProgress} given each part, and then none
 */
function searcherFor(query, notes) {
  const patterns = soughtIn(query, notes);
  const { overlap, ignoreAsciiCase } = query.matching ?? {};
  /** @type {typeof query.matching} */
  const matching = query.isHex ? { overlap, ignoreAsciiCase } : query.matching;
  const isSet = patterns.length > 1 || matching?.wholeWord;
  const sought = isSet ? compileSet(patterns, matching) : compile(patterns[0], matching);
  const scanner = sought.scanner();
  const [tally, listing] = [tallyFor(patterns, matching), new Listing(patterns)];
  const strip = new Strip(notes.isGzip ? undefined : query.file.size);
  const { size: lengthInBytes } = new Blob([/** @type {BlobPart} */ (patterns[0])]);
  let [count, scanned, reached] = [0, 0, 0];

  /** @param {import('./parts.js').Part} [part] */
  function matchesIn(part) {
    if (!part) return 'end' in scanner ? scanner.end() : [];
    return part.standsAlone ? sought.findAll(part.units) : scanner.push(part.units);
  }

  return (part) => {
    const { start = reached - 1, end = reached, units = '', standsAlone } = part ?? {};
    const origin = standsAlone ? 0 : scanned;
    const found = matchesIn(part);
    const bytesPerUnit = (end - start) / Math.max(units.length, 1);
    const length = standsAlone ? lengthInBytes : patterns[0].length;
    /** @type {(match: (typeof found)[number]) => import('./listing.js').Match} counted from the part */
    const inPart = (match) =>
      typeof match === 'number'
        ? { start: match - origin, end: match - origin + length, index: 0 }
        : { start: match.start - origin, end: match.end - origin, index: match.index };

    strip.reach(end);
    for (const match of found) {
      const { start: at, index } = inPart(match);
      strip.add(Math.max(start + at * bytesPerUnit, 0));
      tally.counts[index]++;
    }
    listing.add(found.slice(0, listing.remaining).map(inPart), part);
    count += found.length;
    if (!standsAlone) scanned += units.length;
    reached = end;
    const [{ bytesRead }, { listed }] = [notes, listing];
    return { bytesRead, count, tally, strip: strip.counts(), listed, reading: describe(notes) };
  };
}
