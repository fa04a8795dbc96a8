// Runs as an extension's content script, after the package's bundle. There the bytes that the web's
// functions make may belong to the page's realm, and in Firefox they lie behind a wrapper.

import { same } from '../portable/api.js';
import { collect, naiveSearch, scanChunks, splitChunks } from '../support/naive.js';

const { calculateLPS, compile, compileSet, countDistinctSubstrings, engine, kmpSearch, prepare } =
  globalThis.kmpWasm;
const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);

const FORMS = {
  TextEncoder: encode,
  'a buffer': (text) => encode(text).buffer,
  'a DataView': (text) => new DataView(encode(`-${text}`).buffer, 1),
  'a response': (text) => new Response(text).arrayBuffer(),
  "the script's own bytes": (text) => new Uint8Array(encode(text)),
};

const isMatch = (piece) => typeof piece === 'number' || 'index' in piece;
const startOf = (match) => match?.start ?? match;
const masked = (pieces) => pieces.map((piece) => (isMatch(piece) ? '*' : decode(piece))).join('');

async function checkEveryMethod(form, padding) {
  const parts = [`${'.'.repeat(padding)}a pl`, `um, a plum${'.'.repeat(padding)} pl`];
  const text = parts.join('');
  const [offsets, replaced] = [naiveSearch('plum', text), text.replaceAll('plum', '*')];
  const [plum, star, bytes, ...chunks] = await Promise.all(['plum', '*', text, ...parts].map(form));

  same([kmpSearch(plum, bytes), kmpSearch('plum', prepare(text))], [offsets, offsets]);
  same([calculateLPS(plum), countDistinctSubstrings(plum)], [[0, 0, 0, 0], 10]);
  for (const sought of [compile(plum), compileSet([plum]), compile('plum')]) {
    same([sought.findAll(bytes).map(startOf), sought.count(bytes)], [offsets, 2]);
    same(startOf(sought.find(bytes, { start: offsets[0] + 1 })), offsets[1]);
    same(startOf(sought.findLast(bytes)), offsets[1]);
    same(scanChunks(sought, chunks).map(startOf), offsets);
    same((await collect(sought.scan(chunks))).map(startOf), offsets);
    const splitter = sought.splitter();
    same(masked([...chunks.flatMap(splitter.push), ...splitter.end()]), replaced);
    same(masked(await collect(sought.split(chunks))), replaced);
    for (const replacement of ['*', star, () => star]) {
      same(decode(sought.replaceAll(bytes, replacement)), replaced);
    }
    same(decode(sought.replaceAll(bytes, (match) => match.text)), text);
    same(decode(sought.replaceAll(star, 'x')), '*');
  }
}

async function checkSources() {
  const page = await (await fetch(location.href)).text();
  const expected = naiveSearch('t', page);
  for (const open of [async () => (await fetch(location.href)).body, () => new Blob([page])]) {
    same(await collect(compile('t').scan(await open())), expected);
    same(masked(await collect(compileSet(['t']).split(await open()))), page.replaceAll('t', '*'));
  }
  same(splitChunks(compile('ab'), ['xa', 'by']), ['x', 1, 'y']);
}

async function check() {
  const failures = [];
  const attempt = (name, promise) => promise.catch((error) => failures.push(`${name}: ${error}`));
  for (const [name, form] of Object.entries(FORMS)) {
    for (const padding of [0, 2000, 200_000]) await attempt(name, checkEveryMethod(form, padding));
  }
  await attempt('sources', checkSources());
  document.documentElement.dataset.outcome = JSON.stringify({ engine, failures });
}

check();
