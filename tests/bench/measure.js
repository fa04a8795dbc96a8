// Races one case. It runs in Node and in browsers alike, hence the import by path.
import * as kmp from '../../js/index.js';
import { Bench } from '../../node_modules/tinybench/dist/index.js';
import { indexOfAll, sameNumbers } from '../../web/race/race.js';
// Second copies for bytes, so that a rival is not slowed by having seen two kinds of text.
import { indexOfAll as indexOfAllBytes } from '../../web/race/race.js?bytes';
import { asIfRead, randomText, seeded } from '../../web/race/samples.js';
import { textbookLPS, textbookSearch } from '../../web/race/textbook.js';
import { textbookSearch as textbookSearchBytes } from '../../web/race/textbook.js?bytes';
import { bytesOf } from '../support/naive.js';

const StreamSearch = globalThis.Buffer && (await import('streamsearch')).default;
const ROUNDS = 5;
const ROUND_MILLISECONDS = 25;
const CHUNK_BYTES = 65_536;

export const engine = () => kmp.engine;

/** Repeats `run` often enough to outlast a browser's coarse clock. */
function batched(run) {
  for (let calls = 1; ; calls *= 4) {
    const batch = () => {
      for (let k = 0; k < calls; k++) run();
    };
    const start = performance.now();
    batch();
    const elapsed = performance.now() - start;
    if (elapsed >= 1) return { batch, calls, isSlow: elapsed > 200 };
  }
}

/** Milliseconds a call, once all have given one result: the best of several rounds' medians. */
function race(runners) {
  const entries = Object.entries(runners).filter(([, run]) => run);
  const expected = entries[0][1]();
  for (const [name, run] of entries) {
    if (!sameNumbers(run(), expected)) throw new Error(`${name} disagrees with ${entries[0][0]}`);
  }
  const lanes = entries.map(([name, run]) => ({ name, ...batched(run) }));
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    const bench = new Bench({
      time: ROUND_MILLISECONDS,
      iterations: 1,
      warmup: false,
      throws: true,
    });
    const running = lanes.filter(({ isSlow }) => round === 0 || !isSlow);
    for (const { name, batch } of running) bench.add(name, batch, { async: false });
    bench.runSync().forEach(({ name, result }, k) => {
      times[name] = Math.min(times[name] ?? Infinity, result.latency.p50 / running[k].calls);
    });
  }
  return times;
}

function regExpRunner(pattern, text) {
  const regExp = new RegExp(pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g');
  return () => {
    const starts = [];
    for (let match = regExp.exec(text); match; match = regExp.exec(text)) {
      starts.push(match.index);
      regExp.lastIndex = match.index + 1;
    }
    return starts;
  };
}

/** Both return how many matches they found. */
function splitRunners(needle, bytes) {
  const pattern = kmp.compile(needle);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    chunks.push(bytes.subarray(at, at + CHUNK_BYTES));
  }
  return {
    splitter() {
      const splitter = pattern.splitter();
      let matches = 0;
      for (const chunk of chunks) {
        for (const piece of splitter.push(chunk)) if (typeof piece === 'number') matches++;
      }
      return [matches];
    },
    streamsearch() {
      const search = new StreamSearch(needle, () => {});
      for (const chunk of chunks) search.push(chunk);
      return [search.matches];
    },
  };
}

export function measureSearch({ pattern, text: part, copies = 1, isBinary }) {
  const text = asIfRead(part.repeat(copies));
  const encode = (units) => {
    const bytes = isBinary ? bytesOf(units) : new TextEncoder().encode(units);
    return globalThis.Buffer?.from(bytes.buffer) ?? bytes;
  };
  const [needle, bytes, prepared] = [encode(pattern), encode(text), kmp.prepare(text)];
  return {
    size: bytes.length,
    ...race({
      string: () => kmp.kmpSearch(pattern, text),
      prepared: () => kmp.kmpSearch(pattern, prepared),
      textbook: () => textbookSearch(pattern, text),
      indexOf: () => indexOfAll(pattern, text),
      regExp: regExpRunner(pattern, text),
    }),
    ...race({
      bytes: () => kmp.kmpSearch(needle, bytes),
      textbookBytes: () => textbookSearchBytes(needle, bytes),
      buffer: globalThis.Buffer && (() => indexOfAllBytes(needle, bytes)),
    }),
    ...(StreamSearch && race(splitRunners(needle, bytes))),
  };
}

export function measureLPS({ length }) {
  const pattern = randomText('ab', length, seeded(5));
  return race({ string: () => kmp.calculateLPS(pattern), textbook: () => textbookLPS(pattern) });
}
