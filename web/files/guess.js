// Works out how a file is encoded, and says how sure that is.
import { cannotLoad } from '../load.js';
import { compile } from '../package.js';
import { decode } from './encodings.js';

/**
 * @typedef {{ encoding: string, reason: string, isGuess?: boolean, rivals?: string[] }} Choice
 *   `rivals` are other encodings that are likely
 */

/** @type {Choice} later bytes may still decide */
export const ASCII_SO_FAR = { encoding: 'utf-8', reason: 'it is plain ASCII' };

const MARKS = { 'utf-8': '\xef\xbb\xbf', 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: ISO-2022-JP's escape sequence
const TELLING = /[\x80-\uffff]|\x1b\$[B@]/;

/** Characters that text does not have, such as controls and unassigned ones. */
export const ODD = /(?![\t-\r])[\p{Cc}\p{Cn}\p{Co}\ufffd]/gu;

/** @type {(text: string, kind: RegExp) => number} */
const countOf = (text, kind) => text.match(kind)?.length ?? 0;

/** @type {(bytes: Uint8Array, start: string) => boolean} */
const startsWith = (bytes, start) => String.fromCharCode(...bytes.subarray(0, 4)).startsWith(start);

/**
 * Finds the byte order mark, if there is one.
 * @param {Uint8Array} bytes the file's first
 * @returns {{ encoding: string, length: number } | undefined}
 */
export function byteOrderMark(bytes) {
  const found = Object.entries(MARKS).find(([, mark]) => startsWith(bytes, mark));
  return found && { encoding: found[0], length: found[1].length };
}

/**
 * Chooses an encoding from a file's first bytes.
 * @param {Uint8Array} bytes
 * @returns {Choice}
 */
export function chooseByStart(bytes) {
  if (startsWith(bytes, '\xff\xfe\0\0') || startsWith(bytes, '\0\0\xfe\xff')) {
    throw new Error('The file is marked as UTF-32, which cannot be read. Save it as UTF-8.');
  }
  const mark = byteOrderMark(bytes);
  if (mark) return { encoding: mark.encoding, reason: 'it has that byte order mark' };
  const encoding = guessUtf16(bytes.subarray(0, 4096));
  const reason = 'it has no byte order mark, but reads as text that way';
  return encoding ? { encoding, reason, isGuess: true } : ASCII_SO_FAR;
}

/**
 * In UTF-16, each space, line end and Latin letter has a zero byte, always on the same side.
 * @param {Uint8Array} bytes
 */
function guessUtf16(bytes) {
  // UTF-8 may have a zero between its fields, but not beside every other letter.
  const asUtf8 = decode(bytes, 'utf-8', { isCut: true });
  const mayBeUtf8 = countOf(asUtf8, ODD) < 0.3 * asUtf8.length && !asUtf8.includes('\ufffd');
  if (mayBeUtf8 || !bytes.includes(0)) return undefined;
  return ['utf-16le', 'utf-16be'].find((encoding) => {
    const text = decode(bytes, encoding, { isCut: true });
    return countOf(text, ODD) === 0 && countOf(text, /[\n -~]/g) >= text.length / 10;
  });
}

/**
 * Tells whether a span is ASCII that says nothing of the encoding.
 * @param {import('./span.js').Span} span
 * @returns {boolean}
 */
export const isPlain = (span) => span.isAscii() || !TELLING.test(decode(span.bytes, 'utf-8'));

/**
 * Chooses an encoding once a file stops being plain ASCII.
 * @param {Uint8Array} sample it starts with bytes that are not plain
 * @param {boolean} isCut it may end inside a character
 * @returns {Promise<Choice>}
 */
export async function chooseByContent(sample, isCut) {
  const text = decode(sample, 'utf-8', { isCut });
  if (text.match(TELLING)?.[0][0] === '\x1b') {
    return { encoding: 'iso-2022-jp', reason: 'it has that escape sequence', isGuess: true };
  }
  // The sample's own U+FFFD, written in UTF-8, is no fault.
  const faults = compile('\ufffd').count(text) - compile('\ufffd').count(sample);
  if (faults === 0 || countOf(text, /[\u0080-\ufffc]/g) > faults) {
    return { encoding: 'utf-8', reason: 'it holds characters in that form' };
  }
  const { chooseCodePage } = await import('./code-page.js').catch(cannotLoad); // it is a megabyte
  const reason = 'it is not valid UTF-8, and reads most like text that way';
  return { ...chooseCodePage(sample), reason, isGuess: true };
}
