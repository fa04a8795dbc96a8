// The encodings that `TextDecoder` has.

// Those of the Encoding standard. Where a guess has nothing else to go on, the earlier one wins.
const NAMES = `UTF-8, UTF-16 LE, UTF-16 BE, Windows-1252, Windows-1250, Windows-1251, Windows-1253,
  Windows-1254, Windows-1255, Windows-1256, Windows-1257, Windows-1258, Windows-874, KOI8-R, KOI8-U,
  IBM866, GBK, GB18030, Shift_JIS, EUC-JP, Big5, EUC-KR, ISO-2022-JP, ISO-8859-2, ISO-8859-3,
  ISO-8859-4, ISO-8859-5, ISO-8859-6, ISO-8859-7, ISO-8859-8, ISO-8859-8-I, ISO-8859-10, ISO-8859-13,
  ISO-8859-14, ISO-8859-15, ISO-8859-16, Macintosh, x-mac-cyrillic, x-user-defined`.split(/,\s+/);

/**
 * Looks an encoding up by one of its names.
 * @param {string} label any that `TextDecoder` takes, in any case
 * @returns {string | undefined} its key in ENCODINGS
 */
export function encodingOf(label) {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** @type {Record<string, string>} names for people, of those that this runtime has */
export const ENCODINGS = Object.fromEntries(
  NAMES.map((name) => [
    encodingOf(name.replace(' ', '')),
    name.replace('Macintosh', 'Mac OS Roman'),
  ]).filter(([key]) => key),
);

/**
 * Tells whether an encoding is an East Asian one, where a character may take several bytes.
 * @param {string} encoding
 * @returns {boolean}
 */
export const isMultiByte = (encoding) => /^(gb|big5|euc|shift|iso-2022)/.test(encoding);

/** @typedef {{ isCut?: boolean, fatal?: boolean }} Decoding `isCut` drops half a character at the end */

/**
 * Decodes bytes. Each call has its own decoder, since Chromium's keep their state after a flush.
 * @param {Uint8Array} bytes
 * @param {string} encoding
 * @param {Decoding} [how]
 * @returns {string}
 */
export function decode(bytes, encoding, { isCut, fatal } = {}) {
  // Some Node versions take Windows-1252 for Latin-1 unless streaming.
  const stream = isCut || encoding === 'windows-1252';
  return new TextDecoder(encoding, { ignoreBOM: true, fatal }).decode(bytes, { stream });
}

/**
 * Lists the characters whose first byte lies between two values.
 * @param {string} encoding
 * @param {number} from
 * @param {number} to
 * @returns {string}
 */
export function repertoireOf(encoding, from, to) {
  const bytes = [];
  const last = isMultiByte(encoding) ? 0xfe : 0x40;
  for (let first = from; first <= to; first++) {
    for (let second = 0x40; second <= last; second++) bytes.push(first, second, 0x20);
  }
  return decode(Uint8Array.from(bytes), encoding);
}

/**
 * Counts the matches of a global RegExp.
 * @param {string} text
 * @param {RegExp} kind
 * @returns {number}
 */
export const countOf = (text, kind) => text.match(kind)?.length ?? 0;

/**
 * Counts the characters that text does not have, such as controls and unassigned ones.
 * @param {string} text
 * @returns {number}
 */
export const oddOnes = (text) => countOf(text, /(?![\t-\r])[\p{Cc}\p{Cn}\p{Co}\ufffd]/gu);
