// Times several ways to find the same matches.
import { characterCount } from '../characters.js';
import { unpacked } from '../files/bytes.js';
import { readWhole } from '../files/text.js';
import { runnersForList, runnersForOne } from './runners.js';
import { asIfRead, dna, keywords, prose } from './samples.js';

/**
 * @typedef {Partial<import('../files/text.js').FileQuery>
 *   & { source: string, patterns: string[], text: string }} Entry
 * @typedef {{ name: string, isOurs: boolean, milliseconds: number, agrees: boolean }} Lane
 * @typedef {{ lanes: Lane[], isOver: boolean, count: number, length: number,
 *   isCut?: boolean }} Standings
 */

const ROUNDS = 4;
const ROUND_MILLISECONDS = 60; // browsers round their clocks, some to a millisecond
const MOST_FILE_UNITS = 16e6;

/**
 * Tells whether two lists hold the same numbers in the same order.
 * @param {number[]} a
 * @param {number[]} b
 * @returns {boolean}
 */
export const sameNumbers = (a, b) => a.length === b.length && a.every((n, k) => n === b[k]);

/** @type {(entry: Entry) => Promise<{ text: string, patterns: string[], isCut?: boolean }>} */
async function inputFor(entry) {
  const { source, file } = entry;
  const run = 'a'.repeat(400);
  if (source === 'prose') return { text: prose(2e6), patterns: ['lantern'] };
  if (source === 'dna') return { text: dna(2e6), patterns: ['GATTACA'] };
  if (source === 'hostile') return { text: 'a'.repeat(5e5), patterns: [`${run}b${run}`] };
  if (source === 'keywords') return { text: prose(2e6), patterns: keywords(200) };
  return source === 'file' && file ? startOf({ ...entry, file }) : entry;
}

/** @param {import('../files/text.js').FileQuery} query */
async function startOf(query) {
  const start = await readWhole(query, MOST_FILE_UNITS);
  // Damage to gzip may show only in the checksum at its end.
  if (start.isCut && start.notes.isGzip) {
    for await (const _chunk of unpacked(query.file, { bytesRead: 0 }));
  }
  return start;
}

/**
 * Times a function, in milliseconds a call.
 * @param {() => unknown} run
 * @returns {number}
 */
export function timeOf(run) {
  const start = performance.now();
  let calls = 0;
  do {
    // The batches double, so that reading the clock is no part of a short call's time.
    for (const end = 2 * calls + 1; calls < end; calls++) run();
  } while (performance.now() - start < ROUND_MILLISECONDS);
  return (performance.now() - start) / calls;
}

/**
 * Yields the standings after each round. A lane's time is its best.
 * @param {Entry} entry
 * @returns {AsyncGenerator<Standings>}
 */
export async function* race(entry) {
  const input = await inputFor(entry);
  const [text, ...patterns] = [input.text, ...input.patterns].map(asIfRead);
  if (!patterns[0]) throw new Error('Type a pattern to race on.');
  if (text === '') throw new Error('The text is empty, so there is nothing to race on.');
  const runners =
    patterns.length > 1 ? runnersForList(patterns, text) : runnersForOne(patterns[0], text);
  const lanes = runners.map(([name, run, starts]) => ({
    name,
    isOurs: name.startsWith('kmp-wasm'),
    milliseconds: Infinity,
    agrees: sameNumbers(
      run().map((match) => (typeof match === 'number' ? match : match.start)),
      starts,
    ),
  }));
  const length = characterCount(text);
  for (let round = 1; round <= ROUNDS; round++) {
    lanes.forEach((lane, k) => {
      lane.milliseconds = Math.min(lane.milliseconds, timeOf(runners[k][1]));
    });
    yield {
      lanes,
      isOver: round === ROUNDS,
      count: runners[0][2].length,
      length,
      isCut: input.isCut,
    };
  }
}
