// No guess at an encoding is always right, so this tries the others on patterns that were not found.
import { compileSet } from '../package.js';
import { isAscii, Unread } from './bytes.js';
import { plainOf } from './clean.js';
import { unpacked } from './content.js';
import { decode, ENCODINGS } from './encodings.js';
import { ODD } from './guess.js';

const EXCERPT_BYTES = 1 << 16;
const SAMPLE_EXCERPTS = 16;
// Every other encoding reads ASCII as one of these does.
const FOR_ASCII = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252'];

/**
 * Lists the other encodings in which a missing pattern is found, the likelier first. It tries a
 * megabyte beyond ASCII, and where the encoding is in doubt goes on until some are found.
 * @param {import('./content.js').FileQuery} query
 * @param {import('./notes.js').Reading} reading
 * @param {Set<number>} missing places in the list of patterns
 * @returns {AsyncGenerator<{ bytesRead: number }, string[]>} it yields its progress
 */
export async function* otherEncodings({ file, patterns, matching }, reading, missing) {
  const { encoding: current, markedAs, doubtsEncoding } = reading;
  const set = compileSet(patterns.map(plainOf), matching);
  const areAscii = [...missing].every((k) => !/\P{ASCII}/u.test(patterns[k]));
  const others = Object.keys(ENCODINGS).filter(
    (one) => one !== current && (!markedAs || one === markedAs || one === 'utf-8'),
  );
  const found = new Set();
  let excerptsLeft = SAMPLE_EXCERPTS;
  const progress = { bytesRead: 0 };
  for await (const { bytes, isFirst, isLast } of excerptsOf({ file, patterns }, progress)) {
    yield progress;
    if (!doubtsEncoding && !isFirst && isAscii(bytes)) continue;
    const telling = areAscii || isAscii(bytes) ? FOR_ASCII : others;
    for (const encoding of others.filter((one) => telling.includes(one) && !found.has(one))) {
      // Beyond a cut lies an unknown neighbour.
      const text = `${isFirst ? '' : '\ufffd'}${plainOf(decode(bytes, encoding))}${isLast ? '' : '\ufffd'}`;
      const matches = set.findAll(text).filter(({ index }) => missing.has(index));
      if (matches.some((match) => isValid(text, match))) found.add(encoding);
    }
    if ((found.size > 0 || !doubtsEncoding) && --excerptsLeft === 0) break;
  }
  return others.filter((encoding) => found.has(encoding));
}

/** @type {(text: string, match: import('./listing.js').Match) => boolean} with its neighbours */
const isValid = (text, { start, end }) =>
  (text.slice(Math.max(start - 1, 0), end + 1).match(ODD) ?? []).every((odd) => odd === '\0');

/**
 * @param {import('./content.js').FileQuery} query its stretches overlap by more than a match
 * @param {{ bytesRead: number }} progress
 */
async function* excerptsOf({ file, patterns }, progress) {
  const overlap = 1024 + 8 * patterns.reduce((most, { length }) => Math.max(most, length), 0);
  const unread = new Unread(await unpacked(file, progress));
  try {
    for (let isLast = false; !isLast; unread.drop(EXCERPT_BYTES + overlap)) {
      const bytes = await unread.peek(EXCERPT_BYTES + 2 * overlap);
      isLast = bytes.length < EXCERPT_BYTES + 2 * overlap;
      yield { bytes, isFirst: unread.start === 0, isLast };
    }
  } finally {
    await unread.chunks.return(undefined);
  }
}
