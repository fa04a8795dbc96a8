// The encodings that `TextDecoder` has.

// Those of the Encoding standard. Where a guess has nothing else to go on, the earlier one wins.
const NAMES = `UTF-8, UTF-16 LE, UTF-16 BE, Windows-1252, Windows-1250, Windows-1251, Windows-1253,
  Windows-1254, Windows-1255, Windows-1256, Windows-1257, Windows-1258, Windows-874, KOI8-R, KOI8-U,
  IBM866, GBK, GB18030, Shift_JIS, EUC-JP, Big5, EUC-KR, ISO-2022-JP, ISO-8859-2, ISO-8859-3,
  ISO-8859-4, ISO-8859-5, ISO-8859-6, ISO-8859-7, ISO-8859-8, ISO-8859-8-I, ISO-8859-10, ISO-8859-13,
  ISO-8859-14, ISO-8859-15, ISO-8859-16, Macintosh, x-mac-cyrillic, x-user-defined`.split(/,\s+/);

/**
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

/** @type {Record<string, string>} names for people, of those that this host has */
export const ENCODINGS = Object.fromEntries(
  NAMES.map((name) => [
    encodingOf(name.replace(' ', '')),
    name.replace('Macintosh', 'Mac OS Roman'),
  ]).filter(([key]) => key),
);

/** @param {string} encoding */
export const isMultiByte = (encoding) => /^(gb|big5|euc|shift|iso-2022)/.test(encoding);

/** @type {Map<string, TextDecoder>} */
const decoders = new Map();

/** @param {string} encoding */
export function decoderFor(encoding) {
  const decoder = decoders.get(encoding) ?? new TextDecoder(encoding, { ignoreBOM: true });
  decoders.set(encoding, decoder);
  return decoder;
}

/** @type {(bytes: Uint8Array, encoding: string) => string} */
export function decode(bytes, encoding) {
  // Some Node versions take Windows-1252 for Latin-1 unless streaming, which costs a one-byte
  // encoding nothing.
  return decoderFor(encoding).decode(bytes, { stream: encoding === 'windows-1252' });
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
