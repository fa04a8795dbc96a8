// Chooses the code page in which a file reads most like text, by jschardet's model of languages.
import { detectAll } from '../generated/jschardet.js';
import { decode, encodingOf } from './encodings.js';

const USUAL = 'windows-1252';
const SAMPLE_BYTES = 1 << 14;
// On lists of names, which are like no language's prose, another code page scores this much more by chance.
const LEAST_FAVOUR = 0.015;
const MOST_RIVALS = 3;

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
 * @returns {{ encoding: string, rivals: string[] }} keys of ENCODINGS: the best, and others that are likely
 */
export function chooseCodePage(bytes) {
  const sample = tellingLines(bytes);
  // The fewer different pairs of bytes there are to go by, the more the usual code page is favoured.
  const pairs = Array.from(sample, (byte, i) => (byte < 0x80 ? 0 : 256 * byte + sample[i + 1]));
  const forFewPairs = Math.max(1 / new Set(pairs.filter(Boolean)).size ** 2, LEAST_FAVOUR);
  // jschardet sees only letters, so it takes £100 for a Polish word.
  const hasPrices = /(?<![\p{L}\d])[£¥]\d/u.test(decode(sample, USUAL));
  const favour = forFewPairs + (hasPrices ? LEAST_FAVOUR : 0);
  // One stray byte rules an encoding out for jschardet, so it gets a long sample in halves.
  const cut = sample.indexOf(10, sample.length / 2) + 1;
  const isLong = Math.min(cut, sample.length - cut) >= 500;
  const pieces = isLong ? [sample.subarray(0, cut), sample.subarray(cut)] : [sample];
  const scores = new Map([[USUAL, favour]]);
  for (const found of pieces.flatMap((piece) => detectAll(piece, { minimumThreshold: 0 }))) {
    const encoding = encodingOf(found.encoding ?? '');
    const score = found.confidence + (encoding === USUAL ? favour : 0);
    const isCodePage = encoding && !/^(utf|iso-2022)/.test(encoding);
    if (isCodePage && score > (scores.get(encoding) ?? 0)) scores.set(encoding, score);
  }
  const [[encoding, best], ...others] = [...scores].sort((a, b) => b[1] - a[1]);
  const likely = others.filter(([, score]) => score >= best / 2).slice(0, MOST_RIVALS);
  return { encoding, rivals: likely.map(([rival]) => rival) };
}
