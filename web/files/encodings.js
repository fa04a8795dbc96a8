// The encodings that `TextDecoder` has.

// Those of the Encoding standard. Where a guess has nothing else to go on, the earlier one wins.
const NAMES = `UTF-8, UTF-16 LE, UTF-16 BE, Windows-1252, Windows-1250, Windows-1251, Windows-1253,
  Windows-1254, Windows-1255, Windows-1256, Windows-1257, Windows-1258, Windows-874, KOI8-R, KOI8-U,
  IBM866, GBK, GB18030, Shift_JIS, EUC-JP, Big5, EUC-KR, ISO-2022-JP, ISO-8859-2, ISO-8859-3,
  ISO-8859-4, ISO-8859-5, ISO-8859-6, ISO-8859-7, ISO-8859-8, ISO-8859-8-I, ISO-8859-10, ISO-8859-13,
  ISO-8859-14, ISO-8859-15, ISO-8859-16, Macintosh, x-mac-cyrillic, x-user-defined`.split(/,\s+/);

// Windows's numbers for them, and a few other names that `TextDecoder` lacks, less hyphens and underscores.
/** @type {Record<string, string>} */
const ALIASES = Object.fromEntries(
  `874=windows-874 932=sjis 936=gbk 949=euc-kr uhc=euc-kr 950=big5 54936=gb18030 1200=utf-16le
  1201=utf-16be utf16=utf-16le 65001=utf-8 utf8sig=utf-8 10000=mac macroman=mac 10007=x-mac-cyrillic
  maccyrillic=x-mac-cyrillic 20866=koi8-r 21866=koi8-u 20932=euc-jp 50220=iso-2022-jp`
    .split(/\s+/)
    .map((pair) => pair.split('=')),
);

/** @param {string} label */
const squashed = (label) => label.toLowerCase().replace(/[-_ ]/g, '');

/**
 * Looks an encoding up by one of the standard's labels, by its number in Windows, or by an alias.
 * @param {string} label such as `Shift_JIS`, `cp932` or `utf_16_le`
 * @returns {string | undefined} its key in ENCODINGS
 */
export function encodingOf(label) {
  const name = squashed(label).replace(/^(cp|ms|windows)(?=\d)/, '');
  const isoPart = /^28(59|60)\d$/.test(name) && `iso-8859-${Number(name) - 28590}`;
  const spelled = NAMES.find((each) => squashed(each) === name)?.replace(' ', '');
  for (const candidate of [label, ALIASES[name], isoPart, spelled, name, `cp${name}`]) {
    try {
      if (candidate) return new TextDecoder(candidate).encoding;
    } catch {
      // The next may be one that it takes.
    }
  }
  return undefined;
}

/** @type {Record<string, string>} names for people, of those that this runtime has */
export const ENCODINGS = Object.fromEntries(
  NAMES.map((name) => [encodingOf(name), name.replace('Macintosh', 'Mac OS Roman')]).filter(
    ([key]) => key,
  ),
);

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
