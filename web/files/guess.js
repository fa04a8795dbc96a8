// Works out how a file is encoded, and says how sure that is.
import { compileSet } from '../../js/set.js';
import { clean, withoutLookAlikes } from './clean.js';
import { decode, ENCODINGS, isMultiByte, isValid } from './encodings.js';

/**
 * @typedef {object} Choice
 * @property {string} encoding
 * @property {string} reason
 * @property {boolean} isGuess
 * @property {string[]} [rivals] others in which the patterns could be written
 * @property {boolean} [isOpen] only ASCII has been seen, so later bytes may still decide
 */

/** @type {Choice} */
export const ASCII_SO_FAR = {
  encoding: 'utf-8',
  reason: 'it is plain ASCII',
  isGuess: false,
  isOpen: true,
};

const BYTE_ORDER_MARKS = {
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};

/** @type {(bytes: Uint8Array, start: number[]) => boolean} */
const startsWith = (bytes, start) => start.every((byte, i) => bytes[i] === byte);

/** @param {Uint8Array} bytes the file's first */
export function byteOrderMark(bytes) {
  const found = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => startsWith(bytes, mark));
  return found && { encoding: found[0], length: found[1].length };
}

/** @type {(text: string, kind: RegExp) => number} */
const countOf = (text, kind) => text.match(kind)?.length ?? 0;

/** @param {string} text */
const oddOnes = (text) => countOf(text, /(?![\t-\r])[\p{Cc}\p{Cn}\p{Co}\ufffd]/gu);

/**
 * Text in UTF-16 has zero bytes, beside its spaces and line ends at least, and read in the right
 * byte order it has next to no control or unassigned characters.
 * @param {Uint8Array} bytes
 */
function guessUtf16(bytes) {
  if (!bytes.includes(0)) return undefined;
  // The bytes may end inside a character.
  const sample = (/** @type {string} */ encoding) => decode(bytes, encoding).replace(/\ufffd$/, '');
  const withoutZeros = sample('utf-8').replaceAll('\0', '');
  const isZeroSeparated = withoutZeros.length > 0.7 * bytes.length && oddOnes(withoutZeros) === 0;
  if (isZeroSeparated) return undefined;
  const [best] = ['utf-16le', 'utf-16be']
    .map((encoding) => {
      const text = sample(encoding);
      const isText = oddOnes(text) <= text.length / 1000;
      return { encoding, asciiShare: isText ? countOf(text, /[ -~\t\r\n]/g) / text.length : 0 };
    })
    .sort((a, b) => b.asciiShare - a.asciiShare);
  return best.asciiShare >= 0.01 ? best.encoding : undefined;
}

/**
 * Every character that an encoding writes in one or two bytes.
 * @param {string} encoding
 */
function repertoireOf(encoding) {
  const bytes = [];
  for (let first = 0x80; first <= 0xff; first++) {
    bytes.push(first, 0x20);
    for (let second = 0x40; isMultiByte(encoding) && second < 0xff; second++) {
      bytes.push(first, second, 0x20);
    }
  }
  return decode(Uint8Array.from(bytes), encoding).normalize('NFC');
}

/** @typedef {{ patterns: string[], ignoreCase?: boolean }} Clue what is sought, cleaned */

/**
 * Of the code pages that can write what is sought, the one in which the sample holds it most often.
 * @type {(sample: Uint8Array, clue: Clue) => Choice}
 */
export function chooseCodePage(sample, { patterns, ignoreCase }) {
  const unnamed = 'it is not valid UTF-8, and nothing in it names its code page';
  const telling = patterns.filter((pattern) => /\P{ASCII}/u.test(pattern));
  const letters = [...new Set(telling.join('').match(/\P{ASCII}/gu))];
  const sought = compileSet(telling, { ignoreCase });
  const trials = Object.keys(ENCODINGS)
    .filter((encoding) => telling.length > 0 && !/^(utf|iso-2022|x-user)/.test(encoding))
    .map((encoding) => {
      const repertoire = repertoireOf(encoding);
      const written = letters.filter((letter) => repertoire.includes(letter));
      return { encoding, written: written.length };
    })
    .filter(({ written }) => written > 0)
    .map(({ encoding, written }) => {
      const text = withoutLookAlikes(clean(decode(sample, encoding)));
      // The sample may end inside a character.
      const faults = Math.max(countOf(text, /[\x80-\x9f\p{Co}\ufffd]/gu) - 1, 0);
      return { encoding, written, count: sought.count(text), faults };
    })
    .sort((a, b) => b.count - a.count || b.written - a.written || a.faults - b.faults);
  const [best, ...others] = trials;
  if (!best) return { encoding: 'windows-1252', reason: unnamed, isGuess: true };
  if (best.count > 0) {
    const reason = 'it is not valid UTF-8, and the pattern occurs when it is read that way';
    return { encoding: best.encoding, reason, isGuess: true };
  }
  const rivals = others.filter(({ written, faults }) => written === best.written && faults === 0);
  const reason = `${unnamed}, but the pattern can be written in this one`;
  return {
    encoding: best.encoding,
    reason,
    isGuess: true,
    rivals: rivals.map(({ encoding }) => encoding),
  };
}

/** @type {(bytes: Uint8Array, text: string) => boolean} given the bytes read as UTF-8 */
export const isAscii = (bytes, text) => text.length === bytes.length && !text.includes('\ufffd');

/**
 * Chooses between UTF-8 and a code page.
 * @param {Uint8Array} bytes
 * @param {string} text the bytes, read as UTF-8
 * @returns {Choice | undefined} nothing where it must be a code page
 */
export function chooseByContent(bytes, text) {
  if (isAscii(bytes, text)) {
    if (text.includes('\x1b$B')) {
      return { encoding: 'iso-2022-jp', reason: 'it has that escape sequence', isGuess: true };
    }
    return ASCII_SO_FAR;
  }
  if (countOf(text, /[\u0080-\ufffc]/g) > countOf(text, /\ufffd/g) || isValid(bytes, 'utf-8')) {
    return { encoding: 'utf-8', reason: 'it holds characters in that form', isGuess: false };
  }
  return undefined;
}

/**
 * @param {Uint8Array} bytes the file's first
 * @returns {Choice | undefined} nothing where `chooseByContent` must decide
 */
export function chooseByStart(bytes) {
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    throw new Error('The file is marked as UTF-32, which cannot be read. Save it as UTF-8.');
  }
  const mark = byteOrderMark(bytes);
  if (mark)
    return { encoding: mark.encoding, reason: 'it has that byte order mark', isGuess: false };
  const encoding = guessUtf16(bytes);
  const reason = 'it has no byte order mark, but its zero bytes fall that way';
  return encoding ? { encoding, reason, isGuess: true } : undefined;
}
