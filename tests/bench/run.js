import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, machine } from 'node:os';
import { parseArgs } from 'node:util';
import { figure, grouped } from '../../web/format.js';
import { fileCase, hostileCases, ordinaryCases, sizeCases } from './cases.js';
import { importTimes, peakMemory } from './footprint.js';
import { HOSTS } from './hosts.js';
import { chart, markdown } from './report.js';

const USAGE = `usage: make bench BENCH='[--host NAME]... [--write] [PATTERN FILE...]'
  --host   ${Object.keys(HOSTS).join(', ')} (default: all)
  --write  puts the results in docs/performance.md and docs/speed.svg
  With a pattern and files, it measures those alone.`;

function builtInGroups() {
  const lps = [10, 1000, 1e6].map((length) => ({
    name: `calculateLPS, ${grouped(length)} units`,
    length,
  }));
  return { ordinary: ordinaryCases(), hostile: hostileCases(), sizes: sizeCases(), lps };
}

async function usersGroups([pattern, ...paths]) {
  if (!pattern || paths.length === 0) throw new Error('give a non-empty pattern and a file');
  return { files: await Promise.all(paths.map((path) => fileCase(pattern, path))) };
}

async function measureOn(name, groups) {
  const host = await HOSTS[name]();
  try {
    const label = `${host.version} on ${await host.call('engine')}`;
    const total = Object.values(groups).flat().length;
    const measured = {};
    let done = 0;
    for (const [group, cases] of Object.entries(groups)) {
      measured[group] = [];
      for (const each of cases) {
        console.error(`${label} ${++done}/${total}: ${each.name}`);
        const times = await host.call(group === 'lps' ? 'measureLPS' : 'measureSearch', each);
        measured[group].push({ name: each.name, ...times });
      }
    }
    return { label, groups: measured };
  } finally {
    await host.close();
  }
}

function footprint() {
  console.error('Node: import time and peak memory');
  const [{ whole, own }, { count, stream }] = [importTimes(), peakMemory()];
  return `### Import and memory, in Node

| | |
| --- | --: |
| Importing the package | ${figure(whole)} ms |
| of which its own work, over loading as many empty modules | ${figure(own)} ms |
| Peak memory added by counting in 256 MB | ${figure(count)} MB |
| Peak memory added by scanning a 4 GB stream | ${figure(stream)} MB |`;
}

function writeDocs(report, results) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const [kept] = readFileSync(page, 'utf8').split(/(?<=^## Results\n)/m);
  writeFileSync(page, `${kept}\n${report}\n`);
  writeFileSync(new URL('speed.svg', page), chart(results));
}

async function main() {
  const flag = { type: 'boolean' };
  const options = { host: { type: 'string', multiple: true }, write: flag, help: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  const names = values.host ?? Object.keys(HOSTS);
  const unknown = names.find((name) => !Object.hasOwn(HOSTS, name));
  if (unknown) throw new Error(`no host is called ${unknown}`);
  const isBuiltIn = positionals.length === 0;
  if (values.write && (values.host || !isBuiltIn)) throw new Error('--write needs the full run');

  const groups = isBuiltIn ? builtInGroups() : await usersGroups(positionals);
  const results = [];
  for (const name of names) results.push(await measureOn(name, groups));
  const setting = `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()} (${machine()}).`;
  const report = [setting, markdown(results), ...(isBuiltIn ? [footprint()] : [])].join('\n\n');
  console.log(report);
  if (values.write) writeDocs(report, results);
}

main().catch((error) => {
  console.error(`bench: ${error.message}\n${USAGE}`);
  process.exitCode = 1;
});
