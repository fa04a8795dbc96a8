// What the steps of reading learn about a file, and how that is told.
import { ENCODINGS } from './encodings.js';

/**
 * @typedef {object} Notes
 * @property {number} bytesRead of the file itself
 * @property {boolean} [isGzip]
 * @property {import('./guess.js').Choice} [choice] none for raw bytes
 * @property {number} [damagedFrom] the start of the first span that is invalid in its encoding
 * @property {boolean} [hasZeros]
 * @property {boolean} [isFasta] set where there is a choice
 * @property {string} [caveat] how its format bears on the count
 *
 * @typedef {{ summary: string, doubts: string[], doubtsEncoding?: boolean, isFasta?: boolean }} Reading
 */

/**
 * Puts the notes on a file into sentences.
 * @param {Notes} notes
 * @returns {Reading}
 */
export function describe({ isGzip, choice, damagedFrom, hasZeros, isFasta, caveat }) {
  if (!choice) return { summary: 'Read as raw bytes.', doubts: [] };
  const name = ENCODINGS[choice.encoding];
  const rivals = choice.rivals?.map((rival) => ENCODINGS[rival]).join(', ');
  const summary = [
    `Read as ${name}: ${choice.reason}.`,
    isGzip && 'It is gzip, so offsets count in the decompressed data.',
    isFasta &&
      "It is FASTA: each record's sequence is searched across line ends and in either case, and the headers are not.",
    isFasta === false && 'It starts with “>”, but is searched as plain text.',
  ];
  const doubts = [
    choice.isGuess &&
      `That is a guess. If letters look wrong, choose another encoding.${rivals ? ` It could as well be ${rivals}.` : ''}`,
    damagedFrom !== undefined &&
      `Some bytes at or after offset ${damagedFrom} are not valid ${name}, so text there may be missed. It may be damaged, or in another encoding.`,
    caveat,
    hasZeros && 'It holds zero bytes, so it may be binary, compressed or in another encoding.',
  ];
  return {
    summary: summary.filter(Boolean).join(' '),
    doubts: doubts.filter((doubt) => typeof doubt === 'string'),
    doubtsEncoding: choice.isGuess || damagedFrom !== undefined || hasZeros,
    isFasta,
  };
}
