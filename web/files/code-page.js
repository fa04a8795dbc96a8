// Chooses the code page in which a file reads most like text, by jschardet's model of languages.
import { detectAll } from '../generated/jschardet.js';
import { encodingOf } from './encodings.js';

const USUAL = 'windows-1252';
const SAMPLE_BYTES = 1 << 14;

/** @type {(bytes: Uint8Array) => Uint8Array} each line that is not ASCII, once, less its long ASCII */
function tellingLines(bytes) {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const lines = text.replace(/([ -~]{30})[ -~]+([ -~]{30})/g, '$1\n$2').split(/[^ -\xff]/);
  const telling = [...new Set(lines)].filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  return Uint8Array.from(`${telling}\n`.slice(0, SAMPLE_BYTES), (unit) => unit.charCodeAt(0));
}

/**
 * Chooses among the code pages, for bytes that are not UTF-8.
 * @param {Uint8Array} bytes
 * @returns {string} a key of ENCODINGS
 */
export function chooseCodePage(bytes) {
  const sample = tellingLines(bytes);
  // The fewer different pairs of bytes there are to go by, the more the usual code page is favoured.
  const pairs = Array.from(sample, (byte, i) => (byte < 0x80 ? 0 : 256 * byte + sample[i + 1]));
  const favour = 1 / new Set(pairs.filter(Boolean)).size ** 2;
  // One stray byte rules an encoding out for jschardet, so it gets a long sample in halves.
  const cut = sample.indexOf(10, sample.length / 2) + 1;
  const isLong = Math.min(cut, sample.length - cut) >= 500;
  const pieces = isLong ? [sample.subarray(0, cut), sample.subarray(cut)] : [sample];
  let best = { encoding: USUAL, score: favour };
  for (const found of pieces.flatMap((piece) => detectAll(piece, { minimumThreshold: 0 }))) {
    const encoding = encodingOf(found.encoding ?? '');
    const score = found.confidence + (encoding === USUAL ? favour : 0);
    const isCodePage = encoding && !/^(utf|iso-2022)/.test(encoding);
    if (isCodePage && score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
