// What the steps of reading learn about a file, and how that is told.
import { ENCODINGS } from './encodings.js';
import { ASCII_SO_FAR, isPlain } from './guess.js';

const SAMPLE_REACH = 40;

/**
 * @typedef {object} Notes
 * @property {number} bytesRead of the file itself
 * @property {boolean} [isGzip]
 * @property {number} [ignoredFrom] where other bytes follow the end of the gzip
 * @property {import('./guess.js').Choice} [choice] none for raw bytes
 * @property {string} [markedAs] the encoding that its byte order mark names
 * @property {number} [damagedFrom] the start of the first span that is invalid in its encoding
 * @property {boolean} [hasZeros]
 * @property {boolean} [hasLoneCr]
 * @property {boolean} [isFasta] set where there is a choice
 * @property {string} [sample] a line as it was read
 * @property {string} [caveat] how its format bears on the count
 *
 * @typedef {{ summary: string, doubts: string[], doubtsEncoding?: boolean, encoding?: string,
 *   rivals?: string[], markedAs?: string, isFasta?: boolean, sample?: string }} Reading
 */

/**
 * Keeps the first line that has a character beyond ASCII, or until then the first of all. A wrong
 * encoding shows there.
 * @param {import('./span.js').Span} span
 * @param {Notes} notes
 */
export function noteSample(span, notes) {
  if (notes.sample !== undefined) {
    if (notes.choice === ASCII_SO_FAR || /\P{ASCII}/u.test(notes.sample)) return;
    if (span.encoding === 'utf-8' && isPlain(span)) return; // without decoding it
  }
  const { text } = span;
  const telling = text.search(/\P{ASCII}/u);
  if (telling < 0 && notes.sample) return;
  const at = telling < 0 ? Math.max(text.search(/\S/), 0) : telling;
  const before = text.slice(Math.max(at - SAMPLE_REACH, 0), at).replace(/^.*\n/s, '');
  notes.sample = before + text.slice(at, at + 2 * SAMPLE_REACH).replace(/\n.*|\p{Cs}$/su, '');
}

/**
 * A control character would be invisible, or would act on a terminal, so it is shown by its symbol, such
 * as ␛. Those beyond ASCII have none, and are nearly always the sign of a wrong encoding.
 * @param {string} control
 */
function pictureOf(control) {
  const code = control.charCodeAt(0);
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : code === 0x7f ? '␡' : '\ufffd';
}

/**
 * Puts the notes on a file into sentences.
 * @param {Notes} notes
 * @returns {Reading}
 */
export function describe(notes) {
  const {
    isGzip,
    ignoredFrom,
    choice,
    markedAs,
    damagedFrom,
    hasZeros,
    hasLoneCr,
    isFasta,
    caveat,
    sample,
  } = notes;
  if (!choice) return { summary: 'Read as raw bytes.', doubts: [] };
  const [name, isDamaged] = [ENCODINGS[choice.encoding], damagedFrom !== undefined];
  const summary = [
    `Read as ${name}: ${choice.reason}.`,
    isGzip && 'It is gzip, so offsets count in the decompressed data.',
    isFasta &&
      "It is FASTA: each record's sequence is searched across line ends and in either case, and the headers are not.",
    isFasta === false && 'It is searched as plain text, not as FASTA.',
    hasLoneCr &&
      !isFasta &&
      "It has a carriage return with no line feed after it. That counts as a line end here, so line numbers differ from grep's.",
  ];
  const doubts = [
    choice.isGuess && 'That is a guess. If letters look wrong, choose another encoding.',
    isDamaged &&
      `Some bytes at or after offset ${damagedFrom} are not valid ${name}, so text there may be missed. It may be damaged, or in another encoding.`,
    ignoredFrom &&
      `The gzip ends at byte ${ignoredFrom}. The other bytes after it are not searched.`,
    caveat,
    hasZeros && 'It holds zero bytes, so it may be binary, compressed or in another encoding.',
  ];
  return {
    summary: summary.filter(Boolean).join(' '),
    doubts: doubts.filter((doubt) => typeof doubt === 'string'),
    doubtsEncoding: choice.isGuess || isDamaged || hasZeros,
    encoding: choice.encoding,
    rivals: choice.rivals,
    markedAs,
    isFasta,
    sample: sample?.replace(/(?!\t)\p{Cc}/gu, pictureOf),
  };
}
