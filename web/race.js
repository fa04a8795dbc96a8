// Times five ways to find the same matches.
import { kmpSearch, prepare } from '../js/index.js';
import { clean, TextFile } from './read-file.js';
import { asIfRead, dna, prose } from './samples.js';
import { textbookSearch } from './textbook.js';

/**
 * @typedef {{ source: string, pattern: string, text: string, file?: Blob, encoding?: string }} Entry
 * @typedef {{ name: string, isOurs: boolean, milliseconds: number, agrees: boolean }} Lane
 * @typedef {{ lanes: Lane[], isOver: boolean, count: number, length: number }} Standings
 */

const ROUNDS = 4;
const ROUND_MILLISECONDS = 60; // browsers round their clocks, some to a millisecond
const MOST_FILE_UNITS = 16e6;

/** @type {<P>(pattern: P, text: { indexOf(pattern: P, from?: number): number }) => number[]} */
export function indexOfAll(pattern, text) {
  const starts = [];
  let at = text.indexOf(pattern);
  for (; at !== -1; at = text.indexOf(pattern, at + 1)) starts.push(at);
  return starts;
}

/** @type {(a: number[], b: number[]) => boolean} */
export const sameNumbers = (a, b) => a.length === b.length && a.every((n, k) => n === b[k]);

/** @type {(entry: Entry) => Promise<string[]>} the pattern and the text */
async function inputFor({ source, pattern, text, file, encoding }) {
  if (source === 'prose') return ['lantern', prose(2e6)];
  if (source === 'dna') return ['GATTACA', dna(2e6)];
  if (source === 'hostile') return [`${'a'.repeat(400)}b${'a'.repeat(400)}`, 'a'.repeat(5e5)];
  if (source !== 'file' || !file) return [pattern, text];
  return [clean(pattern), await new TextFile(file, encoding).text(MOST_FILE_UNITS)];
}

/** @type {(run: () => unknown) => number} milliseconds a call */
export function timeOf(run) {
  const start = performance.now();
  let calls = 0;
  do {
    // The batches double, so that reading the clock is no part of a short call's time.
    for (const end = 2 * calls + 1; calls < end; calls++) run();
  } while (performance.now() - start < ROUND_MILLISECONDS);
  return (performance.now() - start) / calls;
}

/** @type {(text: string, offsets: number[]) => number[]} the same places in its UTF-8 */
function inBytes(text, offsets) {
  const encoder = new TextEncoder();
  let byte = 0;
  return offsets.map((offset, k) => {
    byte += encoder.encode(text.slice(offsets[k - 1] ?? 0, offset)).length;
    return byte;
  });
}

/**
 * Yields the standings after each round. A lane's time is its best.
 * @param {Entry} entry
 * @returns {AsyncGenerator<Standings>}
 */
export async function* race(entry) {
  const [pattern, text] = (await inputFor(entry)).map(asIfRead);
  if (pattern === '') throw new Error('Type a pattern to race on.');
  if (text === '') throw new Error('The text is empty, so there is nothing to race on.');
  const prepared = prepare(text);
  const [patternBytes, bytes] = [pattern, text].map((units) => new TextEncoder().encode(units));
  const expected = textbookSearch(pattern, text);

  /** @type {[string, () => number[], number[]][]} */
  const runners = [
    ['kmp-wasm, string', () => kmpSearch(pattern, text), expected],
    ['kmp-wasm, prepared text', () => kmpSearch(pattern, prepared), expected],
    ['kmp-wasm, bytes', () => kmpSearch(patternBytes, bytes), inBytes(text, expected)],
    ['Textbook JavaScript', () => textbookSearch(pattern, text), expected],
    ['indexOf loop', () => indexOfAll(pattern, text), expected],
  ];
  const lanes = runners.map(([name, run, wanted]) => ({
    name,
    isOurs: name.startsWith('kmp-wasm'),
    milliseconds: Infinity,
    agrees: sameNumbers(run(), wanted),
  }));
  for (let round = 1; round <= ROUNDS; round++) {
    lanes.forEach((lane, k) => {
      lane.milliseconds = Math.min(lane.milliseconds, timeOf(runners[k][1]));
    });
    yield { lanes, isOver: round === ROUNDS, count: expected.length, length: text.length };
  }
}
