// What the package costs a new Node process: time to import, and peak memory.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runModule, scratch } from '../support/commands.js';
import { NEWEST_NODE as node } from './hosts.js';

const PROCESSES = 15;

/** The same files with nothing in them but their imports, which leaves the loader's own time. */
function hollowCopy() {
  const folder = scratch();
  cpSync(join(root, 'js'), join(folder, 'js'), { recursive: true });
  cpSync(join(root, 'package.json'), join(folder, 'package.json'));
  for (const name of readdirSync(join(folder, 'js'), { recursive: true })) {
    if (!name.endsWith('.js')) continue;
    const path = join(folder, 'js', name);
    const imports = [...readFileSync(path, 'utf8').matchAll(/ from ('\..*');/g)];
    writeFileSync(path, imports.map(([, specifier]) => `import ${specifier};`).join('\n'));
  }
  return folder;
}

export function importTimes() {
  const script = `const start = performance.now();
    await import('./js/index.js');
    console.log(performance.now() - start);`;
  const folders = [root, hollowCopy()];
  const rounds = Array.from({ length: PROCESSES }, () =>
    folders.map((cwd) => runModule(script, { cwd, node })),
  );
  const [whole, loader] = folders.map((_, k) => Math.min(...rounds.map((round) => round[k])));
  return { whole, own: whole - loader };
}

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
