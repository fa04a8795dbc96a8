// No guess at a file's encoding or format is always right. So where a search finds nothing, this tries
// the other ways to read the file.
import { Unread } from './bytes.js';
import { unpacked } from './content.js';
import { ENCODINGS } from './encodings.js';
import { searchFile } from './search-file.js';

/** @typedef {import('./content.js').FileQuery} FileQuery */
/** @typedef {{ name: string, encoding?: string, isFasta?: boolean }} OtherReading sets one of the two */

const TRIED_BYTES = 1 << 20;

/**
 * Lists the other readings that find a pattern in the file's first megabyte, the likelier first.
 * @param {FileQuery} query
 * @param {import('./notes.js').Reading} reading the one that found nothing
 * @returns {Promise<OtherReading[]>}
 */
export async function otherReadings(query, { encoding, isFasta }) {
  const chunks = await unpacked(query.file, { bytesRead: 0 });
  const file = new Blob([(await new Unread(chunks).peek(TRIED_BYTES)).slice()]);
  await chunks.return(undefined);

  /** @type {OtherReading[]} */
  const candidates = Object.entries(ENCODINGS)
    .filter(([key]) => key !== encoding)
    .map(([key, name]) => ({ name, encoding: key }));
  if (isFasta !== undefined) {
    candidates.unshift({ name: isFasta ? 'plain text' : 'FASTA', isFasta: !isFasta });
  }
  const found = [];
  for (const candidate of candidates) {
    if (await finds({ ...query, file, encoding, ...candidate })) found.push(candidate);
  }
  return found;
}

/** @param {FileQuery} query */
async function finds(query) {
  try {
    for await (const { count } of searchFile(query)) if (count > 0) return true;
  } catch {
    // Read this way, the file or the pattern is empty.
  }
  return false;
}

/**
 * Searches a file as `searchFile` does. If that finds nothing, its last report has the other readings.
 * @param {FileQuery} query
 * @returns {AsyncGenerator<import('./search-file.js').FileProgress>}
 */
export async function* searchAndExplain(query) {
  let progress;
  for await (progress of searchFile(query)) yield progress;
  if (progress?.count === 0 && !query.isHex) {
    yield { ...progress, others: await otherReadings(query, progress.reading) };
  }
}
