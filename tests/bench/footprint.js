// The peak memory that the package adds to a Node process.
import { runModule } from '../support/commands.js';
import { NEWEST_NODE as node } from './hosts.js';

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
