// Node's decoders lack some characters that browsers' have, and which those are differs by version. So the
// decoder itself is asked, by giving it every sequence that it might take.
import { decode } from './encodings.js';

// What may come before a character's last two bytes: nothing, EUC-JP's third, or an escape sequence.
const PREFIXES = [[], [0x8f], [0x1b, 0x24, 0x42], [0x1b, 0x28, 0x49]];
const BACK_TO_ASCII = [0x1b, 0x28, 0x42, 0x0a];
const FIRST_OF_FOUR_BYTES = Uint8Array.of(0x81, 0x30, 0x81, 0x30); // GB18030's, which reach all the rest

/** @param {string} encoding */
function repertoireOf(encoding) {
  const bytes = [];
  for (const prefix of PREFIXES) {
    for (let pair = 0x2100; pair <= 0xffff; pair++)
      bytes.push(...prefix, pair >> 8, pair & 0xff, ...BACK_TO_ASCII);
  }
  return decode(Uint8Array.from(bytes), encoding);
}

/**
 * Finds a character of a pattern that this runtime never reads in this encoding.
 * @param {string} pattern
 * @param {string} encoding
 * @returns {string | undefined}
 */
export function unreadableIn(pattern, encoding) {
  const hasEvery = encoding.startsWith('utf') || decode(FIRST_OF_FOUR_BYTES, encoding) === '\x80';
  if (hasEvery || !/\P{ASCII}/u.test(pattern)) return undefined;
  const repertoire = repertoireOf(encoding);
  // Where accents have bytes of their own, letters are made up of parts.
  const form = /[\u0300-\u036f]/.test(repertoire) ? 'NFD' : 'NFC';
  const known = new Set(repertoire.normalize(form));
  return [...pattern].find(
    (character) => ![...character.normalize(form)].every((part) => known.has(part)),
  );
}
