// Chooses the code page in which a file reads most like text. The pattern only breaks a tie.
import { compileSet } from '../../js/set.js';
import { detectAll } from '../generated/jschardet.js';
import { plainOf } from './clean.js';
import { countOf, decode, ENCODINGS, encodingOf, oddOnes, repertoireOf } from './encodings.js';

const CODE_PAGES = Object.keys(ENCODINGS).filter((name) => !/^(utf|iso-2022|x-user)/.test(name));
const USUAL = 'windows-1252';
const SAMPLE_BYTES = 1 << 14;
// A letter of another script beside a Latin one, or a symbol beside it.
const GARBLED = /[\u0370-\u0e7f](?=[a-z¤€])|[a-z¶†‡\u2122-\u22ff](?=[\u0370-\u0e7f])/g;
// Code pages that differ in a few letters score about this far apart.
const CLOSE = 0.005;
/** @type {Record<string, string>} jschardet's names, where they are no label of the standard's */
const LABELS = {
  CP874: 'windows-874',
  CP932: 'sjis',
  CP949: 'euc-kr',
  MacCyrillic: 'x-mac-cyrillic',
  MacRoman: 'mac',
  'iso8859-16': 'iso-8859-16',
};

/** @type {(bytes: Uint8Array) => Uint8Array} each line that is not ASCII, once, less its long ASCII */
function tellingLines(bytes) {
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const lines = text.replace(/([ -~]{30})[ -~]+([ -~]{30})/g, '$1\n$2').split(/[^ -\xff]/);
  const telling = [...new Set(lines)].filter((line) => /[\x80-\xff]/.test(line)).join('\n');
  return Uint8Array.from(`${telling}\n`.slice(0, SAMPLE_BYTES), (unit) => unit.charCodeAt(0));
}

/** @type {(sample: Uint8Array) => { encoding: string, text: string }[]} the best, and its equals */
function bestReadings(sample) {
  const pairs = Array.from(sample, (byte, i) => 256 * byte + sample[i + 1]).filter(
    (pair) => pair >= 0x8000,
  );
  // The fewer different pairs of bytes there are to go by, the wider a tie is, and the more
  // the usual code page is favoured.
  const margin = 2 / new Set(pairs).size ** 2;
  // One stray byte rules an encoding out for jschardet, so it gets a long sample in halves.
  const cut = sample.indexOf(10, sample.length / 2) + 1;
  const isLong = Math.min(cut, sample.length - cut) >= 500;
  const detected = (isLong ? [sample.subarray(0, cut), sample.subarray(cut)] : [sample])
    .flatMap((piece) => detectAll(piece, { minimumThreshold: 0 }))
    .map(({ encoding: name, confidence }) => ({
      key: name && encodingOf(LABELS[name] ?? name),
      confidence,
    }))
    .sort((a, b) => b.confidence - a.confidence);
  const readings = CODE_PAGES.map((encoding) => {
    const text = plainOf(decode(sample, encoding, { isCut: true }));
    const found = detected.find(({ key }) => key === encoding);
    const likeness = (found?.confidence ?? 0) + (encoding === USUAL ? margin / 2 : 0);
    const faults = (oddOnes(text) + countOf(text, GARBLED)) / pairs.length;
    return { encoding, text, likeness, score: likeness - faults };
  });
  const [best] = readings.filter(({ likeness }) => likeness > 0).sort((a, b) => b.score - a.score);
  return [
    best,
    ...readings.filter((one) => one !== best && one.score >= best.score - margin - CLOSE),
  ];
}

/**
 * Chooses among the code pages, for bytes that are not UTF-8.
 * @param {Uint8Array} bytes
 * @param {import('./content.js').FileQuery} query
 * @returns {import('./guess.js').Choice}
 */
export function chooseCodePage(bytes, { patterns, matching }) {
  const tied = bestReadings(tellingLines(bytes));
  const telling = patterns.map(plainOf).filter((pattern) => /\P{ASCII}/u.test(pattern));
  const sought = compileSet(telling, { ignoreCase: matching?.ignoreCase });
  const letters = [...new Set(telling.join('').match(/\P{ASCII}/gu))];
  /** @type {(reading: { encoding: string }) => boolean} */
  function canWrite({ encoding }) {
    const repertoire = repertoireOf(encoding, 0x80, 0xff);
    return letters.every((letter) => repertoire.includes(letter));
  }
  let suiting = tied.filter(({ text }) => sought.find(text));
  if (suiting.length === 0 && letters.length > 0) suiting = tied.filter(canWrite);
  const [{ encoding, text } = tied[0], ...others] = suiting;
  const why =
    encoding === tied[0].encoding
      ? 'reads most like text that way'
      : 'reads as well in several code pages, of which this one suits the pattern';
  const rivals = others.filter((other) => other.text !== text).map((other) => other.encoding);
  return { encoding, reason: `it is not valid UTF-8, and ${why}`, isGuess: true, rivals };
}
