// The last step: searches a file with one scanner, counts every match and lists the first.
import { parseHex } from '../hex.js';
import { compile, compileSet } from '../package.js';
import { tallyFor } from '../tally.js';
import { bytesOf } from './bytes.js';
import { listedInHex, TextListing } from './listing.js';
import { describe } from './notes.js';
import { Strip } from './strip.js';
import { partsOf, patternsOf } from './text.js';

/**
 * @typedef {object} FileProgress
 * @property {number} bytesRead
 * @property {number} count
 * @property {import('../tally.js').Tally} tally
 * @property {number[]} strip how many matches fall in each equal part of what has been searched
 * @property {import('./listing.js').Listed[]} listed
 * @property {import('./notes.js').Reading} reading
 *
 * @typedef {import('./text.js').FileQuery} FileQuery
 */

const MOST_LISTED = 1000;

/**
 * Searches a file in flat memory. It yields its progress after each part, and at the end.
 * @param {FileQuery} query
 * @returns {AsyncGenerator<FileProgress>}
 */
export async function* searchFile(query) {
  const notes = { bytesRead: 0 };
  soughtIn(query, notes); // a bad pattern is refused before any reading
  const parts = query.isHex ? bytesOf(query.file, notes) : partsOf(query, notes);
  let { value: part } = await parts.next(); // it shows whether the patterns are sequences

  const patterns = soughtIn(query, notes);
  const { overlap, ignoreAsciiCase } = query.matching ?? {};
  const matching = query.isHex ? { overlap, ignoreAsciiCase } : query.matching;
  const scanner = scannerFor(patterns, matching);
  const [tally, strip] = [tallyFor(patterns, matching), new Strip()];
  const listing = new TextListing(patterns.reduce((most, { length }) => Math.max(most, length), 0));
  const listed = [];
  for (let count = 0; ; { value: part } = await parts.next()) {
    const units = query.isHex ? part : part?.units;
    const matches = part ? scanner.push(units) : scanner.end();
    const toList = matches.slice(0, Math.max(MOST_LISTED - count, 0));
    if (query.isHex) {
      listed.push(...(await Promise.all(toList.map((match) => listedInHex(query.file, match)))));
    } else if (listed.length < MOST_LISTED) {
      listed.push(...listing.add(toList, part));
    }
    count += matches.length;
    strip.extend(units?.length ?? 0);
    for (const { start, index } of matches) {
      strip.add(start);
      tally.counts[index]++;
    }
    const { bytesRead } = notes;
    yield { bytesRead, count, tally, strip: strip.counts(), listed, reading: describe(notes) };
    if (!part) return;
  }
}

/** @type {(query: FileQuery, notes: import('./notes.js').Notes) => (string | Uint8Array)[]} */
function soughtIn(query, notes) {
  const patterns = query.isHex ? query.patterns.map(parseHex) : patternsOf(query, notes);
  if (patterns.length > 0 && patterns.every(({ length }) => length > 0)) return patterns;
  throw new Error('Type a pattern to search the file for.');
}

/**
 * @param {(string | Uint8Array)[]} patterns
 * @param {FileQuery['matching']} matching
 * @returns {import('../../js/set-api.js').SetScanner} for one pattern too
 */
function scannerFor(patterns, matching) {
  if (patterns.length > 1 || matching?.wholeWord) return compileSet(patterns, matching).scanner();
  const { push } = compile(patterns[0], matching).scanner();
  const matchAt = (/** @type {number} */ start) => ({
    start,
    end: start + patterns[0].length,
    index: 0,
  });
  return { push: (chunk) => push(chunk).map(matchAt), end: () => [] };
}
