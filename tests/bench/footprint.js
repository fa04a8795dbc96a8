// What the package costs a new Node process: time before its first match, and peak memory.
import { runModule } from '../support/commands.js';
import { NEWEST_NODE as node } from './hosts.js';

const PROCESSES = 9;

const WITH_SETS =
  "const { compileSet } = await import('kmp-wasm/set'); compileSet(['a']).find('a');";
const WORDS = `const words = Array.from({ length: 20_000 }, (_, k) =>
  (Math.imul(k + 1, 2654435761) >>> 0).toString(26).replace(/\\d/g, (digit) => 'qrstuvwxyz'[digit]));`;
const FOLD = "(character) => character.normalize('NFKD').replace(/\\p{M}/gu, '').toUpperCase()";

/** For each cost, what has run before it, and what is timed. */
const FIRST_USES = {
  'Importing `kmp-wasm`, and one search': ['', "(await import('kmp-wasm')).kmpSearch('a', 'a')"],
  'Importing `kmp-wasm/set`, and one search': ['', WITH_SETS],
  'The table for `ignoreCase`': [WITH_SETS, "compileSet(['a'], { ignoreCase: true }).find('a')"],
  'The table for `wholeWord`': [WITH_SETS, "compileSet(['a'], { wholeWord: true }).find('a')"],
  'The table for a `fold` that drops accents': [
    WITH_SETS,
    `compileSet(['a'], { fold: ${FOLD} }).find('a')`,
  ],
  'Building a list of 20,000 words of about seven letters': [
    WITH_SETS + WORDS,
    "compileSet(words).find('a')",
  ],
};

/** Pairs of a cost's name and its milliseconds: the least of several processes'. */
export const firstUseTimes = () =>
  Object.entries(FIRST_USES).map(([name, [before, timed]]) => {
    const script = `${before}
      const start = performance.now();
      ${timed};
      const elapsed = performance.now() - start;
      console.log(elapsed);`;
    const times = Array.from({ length: PROCESSES }, () => Number(runModule(script, { node })));
    return [name, Math.min(...times)];
  });

/** Megabytes by which `work` raises the peak, over that of holding the input. */
function peakGrowth(megabytes, work) {
  const script = `import { compile } from 'kmp-wasm';
    const bytes = Buffer.alloc(${megabytes}e6, 'the lazy lamp and the late lantern ');
    const before = process.resourceUsage().maxRSS;
    ${work};
    console.log((process.resourceUsage().maxRSS - before) / 1000);`;
  return Number(runModule(script, { node }));
}

export function peakMemory() {
  const stream = `const scanner = compile('lamplight').scanner();
    for (let k = 0; k < 4000; k++) scanner.push(bytes)`;
  return {
    count: peakGrowth(256, "compile('lantern').count(bytes)"),
    stream: peakGrowth(1, stream),
  };
}
