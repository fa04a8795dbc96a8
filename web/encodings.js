// Works out how a file is encoded, and says how sure that is.

/** @type {Record<string, string>} names by `TextDecoder` label */
export const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16 LE',
  'utf-16be': 'UTF-16 BE',
  'windows-1252': 'Windows-1252',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  macintosh: 'Mac OS Roman',
};

/**
 * @typedef {object} Choice
 * @property {string} encoding
 * @property {string} reason
 * @property {boolean} isGuess
 * @property {boolean} [isOpen] only ASCII has been seen, so later bytes may still decide
 */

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

/** @type {Map<string, TextDecoder>} */
const decoders = new Map();

/** @type {(bytes: Uint8Array, encoding: string) => string} */
export function decode(bytes, encoding) {
  const decoder = decoders.get(encoding) ?? new TextDecoder(encoding, { ignoreBOM: true });
  decoders.set(encoding, decoder);
  // Some Node versions take Windows-1252 for Latin-1 unless streaming, which costs a one-byte
  // encoding nothing.
  return decoder.decode(bytes, { stream: !encoding.startsWith('utf') });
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
 * Chooses between UTF-8 and a code page.
 * @param {Uint8Array} bytes
 * @param {string} text the bytes, read as UTF-8
 * @returns {Choice}
 */
export function chooseByContent(bytes, text) {
  if (text.length === bytes.length && !text.includes('\ufffd')) {
    return { encoding: 'utf-8', reason: 'it is plain ASCII', isGuess: false, isOpen: true };
  }
  if (countOf(text, /[\u0080-\ufffc]/g) > countOf(text, /\ufffd/g) || isValid(bytes, 'utf-8')) {
    return { encoding: 'utf-8', reason: 'it holds characters in that form', isGuess: false };
  }
  const reason = 'it is not valid UTF-8, and nothing in it names its code page';
  return { encoding: 'windows-1252', reason, isGuess: true };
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

/** @type {(bytes: Uint8Array, encoding: string) => boolean} */
export function isValid(bytes, encoding) {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
