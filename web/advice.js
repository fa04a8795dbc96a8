// Once a file has been searched, finds what may have kept matches from the count: a switch, the
// file's format or its encoding. The page and `npm run compare` both show it.
import { ENCODINGS } from './files/encodings.js';
import { otherEncodings } from './files/readings.js';
import { searchFile } from './files/search-file.js';
import { matchCount } from './format.js';
import { looserThan } from './switches.js';
import { missingIn } from './tally.js';

/**
 * @typedef {import('./files/content.js').FileQuery} FileQuery
 * @typedef {Pick<import('./files/search-file.js').FileProgress, 'count' | 'tally' | 'reading'>} Result
 * @typedef {{ name: string, encoding?: string, isFasta?: boolean }} Offer a reading; it sets one of the two
 * @typedef {{ says: string, offers: Offer[] }} Advice
 * @typedef {{ bytesRead?: number, advice?: Advice[] }} Progress through one pass of the file, or at last the advice
 * @typedef {AsyncGenerator<Progress, Advice[]>} Trial
 */

/**
 * Tries other ways to search a file. It yields its progress, and then its advice.
 * @param {FileQuery & { result: Result }} search
 * @returns {AsyncGenerator<Progress>}
 */
export async function* advise({ result, ...query }) {
  const onRivals = yield* adviceOnRivals(query, result);
  // If a likely reading finds it as it is, neither a switch nor an unlikely reading is to blame.
  const isSettled = result.count === 0 && onRivals.length > 0;
  const onSwitches = isSettled ? [] : yield* adviceOnSwitches(query, result);
  const onFormat = yield* adviceOnFormat(query, result);
  const onEncoding = isSettled ? [] : yield* adviceOnEncoding(query, result, onSwitches.length > 0);
  yield { advice: [...onRivals, ...onSwitches, ...onFormat, ...onEncoding] };
}

/** @type {(query: FileQuery) => AsyncGenerator<Progress, number>} */
async function* countOf(query) {
  let [count, bytesRead] = [0, 0];
  for await ({ count, bytesRead } of searchFile(query)) yield { bytesRead };
  return count;
}

/**
 * Where words end depends on the reading, even for an ASCII pattern: `£` in one is `Ł` in another.
 * @type {(query: FileQuery, result: Result) => Trial}
 */
async function* adviceOnRivals(query, { count, reading: { rivals = [] } }) {
  const advice = [];
  // That a pattern beyond ASCII is lost in another reading is no news.
  const counts = query.patterns.some((pattern) => /\P{ASCII}/u.test(pattern))
    ? [count, 0]
    : [count];
  for (const encoding of query.matching?.wholeWord ? rivals : []) {
    const found = yield* countOf({ ...query, encoding });
    if (counts.includes(found)) continue;
    counts.push(found);
    const says = `Another likely reading has other words, and finds ${matchCount(found).toLowerCase()}:`;
    advice.push({ says, offers: [{ name: ENCODINGS[encoding], encoding }] });
  }
  return advice;
}

/** @type {(query: FileQuery, result: Result) => Trial} */
async function* adviceOnSwitches(query, { count }) {
  if (count > 0 || !query.matching) return [];
  for (const { matching, say } of looserThan(query.matching)) {
    const found = yield* countOf({ ...query, matching });
    if (found > 0) return [{ says: say(found), offers: [] }];
  }
  return [];
}

/** @type {(query: FileQuery, result: Result) => Trial} */
async function* adviceOnFormat(query, { count, reading: { isFasta } }) {
  if (isFasta === false) {
    const says =
      'It starts with “>”. If it is FASTA, the count leaves out matches across line ends:';
    return [{ says, offers: [{ name: 'FASTA', isFasta: true }] }];
  }
  if (!isFasta || count > 0 || (yield* countOf({ ...query, isFasta: false })) === 0) return [];
  const says = 'It is in no sequence, but it is in the text of the file:';
  return [{ says, offers: [{ name: 'plain text', isFasta: false }] }];
}

/** @type {(query: FileQuery, result: Result, isExplained: boolean) => Trial} */
async function* adviceOnEncoding(query, { count, tally, reading }, isExplained) {
  const missing = missingIn(query.patterns, tally, isExplained);
  if (missing.length === 0 || reading.isFasta) return [];
  const found = yield* otherEncodings(query, reading, new Set(missing));
  // UTF-8 may be found against a byte order mark, and is then named but not offered.
  const offered = found.filter((encoding) => encoding === (reading.markedAs ?? encoding));
  const offers = offered.map((encoding) => ({ name: ENCODINGS[encoding], encoding }));
  const sought = count > 0 ? 'a pattern that has no match' : 'it';
  if (offers.length > 0)
    return [{ says: `Other ways to read the file do find ${sought}:`, offers }];
  if (found.length > 0) {
    const says = `Text in UTF-8 seems to have been added to this file, and holds ${sought}. No one reading fits both parts.`;
    return [{ says, offers }];
  }
  if (count > 0 || isExplained || reading.markedAs) return [];
  const tried = reading.doubtsEncoding ? 'the file' : 'a sample of the file';
  return [{ says: `No other way to read ${tried} finds it either.`, offers }];
}
