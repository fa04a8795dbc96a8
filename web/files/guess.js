// Works out how a file is encoded, and says how sure that is.
import { compile } from '../../js/index.js';
import { skipPlain, viewOf } from './bytes.js';
import { countOf, decode, oddOnes, repertoireOf } from './encodings.js';

/**
 * @typedef {{ encoding: string, reason: string, isGuess?: boolean, rivals?: string[] }} Choice
 */

/** @type {Choice} later bytes may still decide */
export const ASCII_SO_FAR = { encoding: 'utf-8', reason: 'it is plain ASCII' };

const MARKS = { 'utf-8': '\xef\xbb\xbf', 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: ISO-2022-JP's escape sequence
const TELLING = /[\x80-\uffff]|\x1b\$[B@]/;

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
 * Other bytes, read as UTF-16, give characters that are unassigned or private, or else ideographs
 * and syllables at random, of which most are rare.
 * @param {Uint8Array} bytes
 */
function guessUtf16(bytes) {
  const asUtf8 = decode(bytes, 'utf-8', { isCut: true });
  // UTF-8 may have a zero between its fields, but not beside every other letter.
  const isUtf8 = !bytes.includes(0) || oddOnes(asUtf8) < 0.3 * asUtf8.length;
  if (isUtf8 && !asUtf8.includes('\ufffd')) return undefined;
  const hasControls = bytes.some((byte) => byte < 9 || (byte > 13 && byte < 27));
  // The rows that four national standards keep for their everyday characters.
  const rows = {
    gbk: [0xb0, 0xd7],
    big5: [0xa4, 0xc6],
    'euc-jp': [0xb0, 0xcf],
    'euc-kr': [0xb0, 0xc8],
  };
  const common = new Set(
    Object.entries(rows).flatMap(([name, [from, to]]) => [...repertoireOf(name, from, to)]),
  );
  const [best] = ['utf-16le', 'utf-16be']
    .map((encoding) => {
      const text = decode(bytes, encoding, { isCut: true });
      const rare = text.match(/[\u3400-\ud7ff]/g)?.filter((one) => !common.has(one)).length ?? 0;
      const isText = oddOnes(text) <= text.length / 1000 && rare <= text.length / 8;
      const isTelling = new Set(text).size >= 16 || (hasControls && text.length > 1);
      return { encoding, fits: isText && isTelling, score: countOf(text, /[\n -~]/g) - rare };
    })
    .filter(({ fits }) => fits)
    .sort((a, b) => b.score - a.score);
  return best?.encoding;
}

/**
 * Tells whether bytes are ASCII that says nothing of the encoding.
 * @param {Uint8Array} bytes
 * @returns {boolean}
 */
export const isPlain = (bytes) => {
  const from = skipPlain(viewOf(bytes), 0);
  return !TELLING.test(decode(bytes.subarray(from), 'utf-8'));
};

/**
 * Chooses an encoding once a file stops being plain ASCII.
 * @param {Uint8Array} sample it starts with bytes that are not plain
 * @param {boolean} isCut it may end inside a character
 * @param {import('./content.js').FileQuery} query
 * @returns {Promise<Choice>}
 */
export async function chooseByContent(sample, isCut, query) {
  const text = decode(sample, 'utf-8', { isCut });
  if (text.match(TELLING)?.[0][0] === '\x1b') {
    return { encoding: 'iso-2022-jp', reason: 'it has that escape sequence', isGuess: true };
  }
  // The sample's own U+FFFD, written in UTF-8, is no fault.
  const faults = compile('\ufffd').count(text) - compile('\ufffd').count(sample);
  if (faults === 0 || countOf(text, /[\u0080-\ufffc]/g) > faults) {
    return { encoding: 'utf-8', reason: 'it holds characters in that form' };
  }
  const { chooseCodePage } = await import('./code-page.js'); // its model is a megabyte
  return chooseCodePage(sample, query);
}
