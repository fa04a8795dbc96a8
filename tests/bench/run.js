import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, machine } from 'node:os';
import { parseArgs } from 'node:util';
import { figure } from '../../web/format.js';
import { builtInGroups, fileCase } from './cases.js';
import { demoFileTimes, MEGABYTES } from './demo-file.js';
import { peakMemory } from './footprint.js';
import { HOSTS } from './hosts.js';
import { chart, details, summary } from './report.js';
import { ripgrepReport } from './ripgrep.js';
import { startReport } from './start.js';

const USAGE = `usage: make bench BENCH='[--host NAME]... [--seed N] [--start] [--grep] [--write] [PATTERN FILE...]'
  --host   ${Object.keys(HOSTS).join(', ')} (default: all but this-node)
  --seed   draws other patterns from the texts (default: 1)
  --start  measures only the time to the first result
  --grep   measures only a large file, against ripgrep
  --write  puts the summary in docs/performance.md and docs/speed.svg
  With a pattern and files, it measures those alone.`;

async function usersGroups([pattern, ...paths]) {
  if (!pattern || paths.length === 0) throw new Error('give a non-empty pattern and a file');
  return { files: ['search', await Promise.all(paths.map((path) => fileCase(pattern, path)))] };
}

async function measureOn(name, groups) {
  const host = await HOSTS[name]();
  try {
    const label = `${host.version} on ${await host.call('engine')}`;
    const total = Object.values(groups).flatMap(([, cases]) => cases).length;
    const measured = {};
    let done = 0;
    for (const [group, [method, cases]] of Object.entries(groups)) {
      measured[group] = [];
      for (const each of cases) {
        console.error(`${label} ${++done}/${total}: ${each.name}`);
        const times = await host.call(method, each);
        measured[group].push({ name: each.name, ...times });
      }
    }
    return { label, groups: measured };
  } finally {
    await host.close();
  }
}

async function footprint() {
  console.error('Peak memory, and the demo on a large file');
  const { search, read } = await demoFileTimes();
  const { count, stream } = peakMemory();
  return `### Memory and files

| | |
| --- | --: |
| Peak memory added by counting in 256 MB | ${figure(count)} MB |
| Peak memory added by scanning a 4 GB stream | ${figure(stream)} MB |
| The demo's speed on a ${MEGABYTES} MB log in Chromium, over that of merely reading it | ${figure(read / search)} |`;
}

function writeDocs(report, results) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const [kept] = readFileSync(page, 'utf8').split(/(?<=^## Results\n)/m);
  writeFileSync(page, `${kept}\n${report}\n`);
  writeFileSync(new URL('speed.svg', page), chart(results));
}

/** Native rivals use the widest, where wasm has 128 bits. */
function vectors() {
  const flags = existsSync('/proc/cpuinfo') ? readFileSync('/proc/cpuinfo', 'utf8') : '';
  return flags.includes('avx512bw')
    ? ', with AVX-512'
    : flags.includes('avx2')
      ? ', with AVX2'
      : '';
}

async function main() {
  const flag = { type: 'boolean' };
  const options = {
    host: { type: 'string', multiple: true },
    seed: { type: 'string', default: '1' },
    start: flag,
    grep: flag,
    write: flag,
    help: flag,
  };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  if (!/^\d+$/.test(values.seed)) throw new Error('--seed takes a whole number');
  const seed = Number(values.seed);
  if (values.start && !values.write) return console.log(await startReport());
  if (values.grep && !values.write) return console.log(ripgrepReport(seed));
  const names = values.host ?? Object.keys(HOSTS).filter((name) => name !== 'this-node');
  const unknown = names.find((name) => !Object.hasOwn(HOSTS, name));
  if (unknown) throw new Error(`no host is called ${unknown}`);
  const isBuiltIn = positionals.length === 0;
  if (values.write && (values.host || values.start || values.grep || !isBuiltIn))
    throw new Error('--write needs the full run');

  const groups = isBuiltIn ? builtInGroups(seed) : await usersGroups(positionals);
  const results = [];
  for (const name of names) results.push(await measureOn(name, groups));
  const setting = `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()} (${machine()}${vectors()}), with seed ${values.seed}.`;
  const report = [
    setting,
    summary(results),
    ...(isBuiltIn && !values.host
      ? [ripgrepReport(seed), await startReport(), await footprint()]
      : []),
  ].join('\n\n');
  console.log(`${details(results)}\n\n${report}`);
  if (values.write) writeDocs(report, results);
}

main().catch((error) => {
  console.error(`bench: ${error.message}\n${USAGE}`);
  process.exitCode = 1;
});
