// Times runners side by side. It runs in Node and in browsers alike, hence the import by path.
import { Bench } from '../../node_modules/tinybench/dist/index.js';
import { sameNumbers } from '../../web/race/race.js';

const ROUNDS = 5;
const ROUND_MILLISECONDS = 8;
const ONCE_MILLISECONDS = 300; // a call this slow is timed only once

/** Repeats `run` often enough to outlast a browser's coarse clock. */
function batched(run) {
  for (let calls = 1; ; calls *= 4) {
    const batch = () => {
      for (let k = 0; k < calls; k++) run();
    };
    const start = performance.now();
    batch();
    const elapsed = performance.now() - start;
    if (elapsed >= 0.5) return { batch, calls, isSlow: elapsed > 100 };
  }
}

/**
 * Milliseconds a call: the best of several rounds' medians. First all must give the same `summary`,
 * apart from the `unchecked`.
 */
export function race(runners, { summary = (result) => result, unchecked = [] } = {}) {
  const entries = Object.entries(runners).filter(([, run]) => run);
  const expected = summary(entries[0][1]());
  const [lanes, times] = [[], {}];
  for (const [name, run] of entries) {
    const start = performance.now();
    const result = run();
    const elapsed = performance.now() - start;
    if (!unchecked.includes(name) && !sameNumbers(summary(result), expected)) {
      throw new Error(`${name} disagrees with ${entries[0][0]}`);
    }
    if (elapsed > ONCE_MILLISECONDS) times[name] = elapsed;
    else lanes.push({ name, ...batched(run) });
  }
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

/** The same for runners that take milliseconds and resolve to a number. */
export async function raceAsync(runners) {
  const [times, results] = [{}, new Set()];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, run] of Object.entries(runners)) {
      const start = performance.now();
      results.add(await run());
      times[name] = Math.min(times[name] ?? Infinity, performance.now() - start);
    }
  }
  if (results.size > 1) throw new Error(`${Object.keys(runners).join(' and ')} disagree`);
  return times;
}
