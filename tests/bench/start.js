// The time to the first result, imports included: in a new Node process, and in a new page.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { figure } from '../../web/format.js';
import { prose } from '../../web/race/samples.js';
import { launch, serve } from '../support/browser.js';
import { installInto, root, run, runModule } from '../support/commands.js';
import { NEWEST_NODE } from './hosts.js';
import { cell, table } from './report.js';

const PROCESSES = 15;
const PAGES = 5;
// A user's project. It lies within this one, whose rivals it can therefore import.
const PROJECT = join(root, '.build/bench/start');
// Lighthouse's slow mobile connection.
const SLOW = { latency: 150, download: 1.6e6 / 8, upload: 750e3 / 8 };

const FEW = "['lantern', 'river', 'keeper', 'window', 'night']";
const MANY = `[...${FEW}, ...Array.from({ length: 19_995 }, (_, k) =>
  (Math.imul(k + 1, 2654435761) >>> 0).toString(26).replace(/\\d/g, (digit) => 'qrstuvwxyz'[digit]))]`;
const FOLD = "(character) => character.normalize('NFKD').replace(/\\p{M}/gu, '').toLowerCase()";

const set = (options) =>
  `(await import('kmp-wasm/set')).compileSet(words, ${options}).findAll(text).length`;
const MONYONE =
  "new (await import('@monyone/aho-corasick/fast')).AhoCorasick(words).matchInText(text).length";
const STREAMSEARCH = `await import('streamsearch').then(({ default: StreamSearch }) => {
  const search = new StreamSearch('the', () => {});
  search.push(Buffer.from(text));
  return search.matches;
})`;
const regExp = (text) =>
  `${text}.match(RegExp('\\\\b(?:' + words.join('|') + ')\\\\b', 'gi')).length`;

/** For each job: its words, our expression for the number of matches, the rival's name, and its expression. */
const JOBS = {
  'One pattern': [
    FEW,
    "(await import('kmp-wasm')).kmpSearch('the', text).length",
    'streamsearch',
    STREAMSEARCH,
  ],
  '5 words': [FEW, set('{}'), '@monyone/aho-corasick', MONYONE],
  '20,000 words': [MANY, set('{}'), '@monyone/aho-corasick', MONYONE],
  '5 whole words in any case': [
    FEW,
    set('{ ignoreCase: true, wholeWord: true }'),
    'a `RegExp`',
    regExp('text'),
  ],
  '5 whole words, with a `fold` that drops accents': [
    FEW,
    set(`{ fold: ${FOLD}, wholeWord: true }`),
    'a `RegExp` on a cleaned copy',
    regExp("text.normalize('NFKD').replace(/\\p{M}/gu, '')"),
  ],
};

function inNewProcess(node, words, expression) {
  const script = `const [words, text] = [${words}, ${JSON.stringify(prose(650))}];
    const start = performance.now();
    const count = ${expression};
    const time = performance.now() - start;
    console.log(JSON.stringify({ count, time }));`;
  // From a file: under `-e` the first import also starts Node's loader, which hides the difference.
  writeFileSync(join(PROJECT, 'job.mjs'), script);
  return JSON.parse(run(node, ['job.mjs'], PROJECT));
}

function processRow(node, [job, [words, ours, rivalName, rival]]) {
  const least = [Infinity, Infinity];
  for (let round = 0; round < PROCESSES; round++) {
    const runs = [ours, rival].map((expression) => inNewProcess(node, words, expression));
    if (runs[0].count !== runs[1].count) throw new Error(`${job}: the results differ`);
    for (const k of [0, 1]) least[k] = Math.min(least[k], runs[k].time);
  }
  const [mine, theirs] = least.map((time) => `${figure(time)} ms`);
  return [`${job}, against ${rivalName}`, mine, theirs, cell(least[1] / least[0])];
}

const DESCRIBE_NODE = `const { versions, config } = process;
  console.log('Node ' + versions.node + (config.variables.node_use_node_snapshot ? '' : ', with no snapshot'));`;

function processTable(node) {
  const label = runModule(DESCRIBE_NODE, { node }).trim();
  const rows = Object.entries(JOBS).map((job) => processRow(node, job));
  return table([label, 'kmp-wasm', 'The rival', 'Ratio'], rows);
}

const WAYS = {
  'The built modules, `js/generated/esm/index.js`': 'js/generated/esm/index.js',
  'The script, `js/generated/umd/kmp-wasm.js`': 'js/generated/umd/kmp-wasm.js',
  'The source modules, `js/index.js`': 'js/index.js',
};

async function firstResultInPage(url) {
  const start = performance.now();
  const { kmpSearch } = { ...(await import(url)), ...globalThis.kmpWasm };
  if (kmpSearch('a', 'ba')[0] !== 1) throw new Error('a wrong result');
  return performance.now() - start;
}

async function pageRows() {
  const [browser, server] = [await launch('chromium'), await serve()];
  const rows = [];
  for (const [way, path] of Object.entries(WAYS)) {
    let least = Infinity;
    for (let round = 0; round < PAGES; round++) {
      const context = await browser.createBrowserContext(); // with nothing cached
      const page = await context.newPage();
      await page.goto(`${server.url}tests/bench/blank.html`);
      await page.emulateNetworkConditions(SLOW);
      server.served.length = 0;
      least = Math.min(least, await page.evaluate(firstResultInPage, server.url + path));
      await context.close();
    }
    rows.push([
      way,
      server.served.filter(({ path }) => path.endsWith('.js')).length,
      `${figure(least)} ms`,
    ]);
  }
  await Promise.all([browser.close(), server.close()]);
  return rows;
}

/** The section of the report. */
export async function startReport() {
  console.error('The first result, in new processes and pages');
  rmSync(PROJECT, { recursive: true, force: true });
  mkdirSync(PROJECT, { recursive: true });
  installInto(PROJECT);
  return `### The first result

Each time runs from before the import to the matches in 650 characters. It is the least of ${PROCESSES} new
processes, taken in turn with the rival's. Node's official builds start from a snapshot of their own
modules. A build with none, such as conda-forge's, compiles each of those when it is first needed.

${[...new Set([NEWEST_NODE, process.execPath])].map(processTable).join('\n\n')}

In Chromium, each time runs from the first request to the first result of \`kmpSearch\`. It is the least of
${PAGES} new pages, over a connection of 1.6 Mbit/s with a latency of 150 ms, and with no compression.

${table(['', 'Requests', 'Time'], await pageRows())}`;
}
