// Behavioural checks that need nothing from Node, for browsers, workers and other runtimes.
import { randomText, seeded } from '../../web/race/samples.js';
import { textbookLPS } from '../../web/race/textbook.js';
import {
  bytesOf,
  collect,
  cutUp,
  isNarrow,
  joined,
  naiveSearch,
  naiveSetSearch,
  naiveSetSplit,
  naiveSplit,
  scanChunks,
  splitChunks,
} from '../support/naive.js';

export function same(actual, expected) {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`got ${got?.slice(0, 99)}, not ${wanted.slice(0, 99)}`);
}

async function readAll(stream) {
  const [reader, chunks] = [stream.getReader(), []];
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value);
  return chunks;
}

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error.name;
  }
}

/**
 * Random text with the pattern and its prefixes strewn through it: by turns thinly and
 * thickly, so that the shortcuts and the plain loop take turns.
 */
export function strewnCase(seed, length) {
  const below = seeded(seed);
  const [alphabet, filler] = [
    ['ab', '.'],
    ['aAbB[`', ' -'],
    ['\0\x01\x02', '\x03'],
    ['ACGT', 'ACGT'],
    ['e\xe9\xc9\xff', 'xy'],
    ['a\u0161\u6161', 'a\u0100'],
    ['\ud83d\udc1fx', 'yz'],
  ][seed % 7];
  const pattern = randomText(alphabet, 1 + below(below(3) ? 6 : 50), below);
  const padding = randomText(filler, 9000, below);
  let text = '';
  while (text.length < length) {
    text += padding.slice(0, below([3, 40, 9000][(seed + (text.length >> 15)) % 3]));
    for (let k = below(4); k > 0; k--) text += pattern.slice(0, 1 + below(2 * pattern.length));
  }
  const options = { overlap: below(2) === 0, ignoreAsciiCase: below(4) === 0 };
  const range = { start: below(length / 2), end: length - below(length / 2), limit: below(99) };
  return { pattern, text, options, range, cuts: [1 + below(length), below(3), 1 + below(70)] };
}

export function checkCase(kmp, { pattern, text, options, range, cuts }) {
  const expected = naiveSearch(pattern, text, options);
  const inRange = naiveSearch(pattern, text, { ...options, ...range });
  const pieces = naiveSplit(pattern, text, options);
  const forms = [(units) => units, ...(isNarrow(pattern + text) ? [bytesOf] : [])];
  same(kmp.kmpSearch(pattern, kmp.prepare(text), options), expected);
  for (const form of forms) {
    const compiled = kmp.compile(form(pattern), options);
    same(compiled.findAll(form(text)), expected);
    same(compiled.count(form(text)), expected.length);
    if (options.overlap) same(compiled.findLast(form(text)), expected.at(-1) ?? -1);
    same(compiled.findAll(form(text), range), inRange);
    const chunks = cutUp(text, cuts).map(form);
    same(scanChunks(compiled, chunks), expected);
    same(splitChunks(compiled, chunks), pieces);
  }
}

/** The same texts, with the pattern's parts for a list: short for Teddy, and long for q-grams. */
export function checkSetCase(kmp, seed, length) {
  const { text, options, range, cuts } = strewnCase(seed, length);
  const below = seeded(seed);
  const shortest = [1, 2, 3, 5, 6, 8, 16, 17][below(8)];
  const patterns = Array.from({ length: [1, 3, 8, 9, 33, 70][below(6)] }, () => {
    const size = shortest + below(6);
    // A unit that the filler lacks, where there is one, keeps the matches apart.
    const at = below(text.length - size);
    const from = Math.min(
      at + Math.max(text.slice(at).search(/[^-. xyz\u0100]/), 0),
      text.length - size,
    );
    return text.slice(from, from + size);
  });
  options.overlap = [true, false, 'merge'][below(3)];
  const expected = naiveSetSearch(patterns, text, options);
  const inRange = naiveSetSearch(patterns, text, { ...options, ...range });
  const pieces = naiveSetSplit(patterns, text, options);
  same(kmp.compileSet(patterns, options).findAll(kmp.prepare(text)), expected);
  for (const form of [(units) => units, ...(isNarrow(text) ? [bytesOf] : [])]) {
    const set = kmp.compileSet(patterns.map(form), options);
    same([set.findAll(form(text)), set.count(form(text))], [expected, expected.length]);
    same(set.findAll(form(text), range), inRange);
    const chunks = cutUp(text, cuts).map(form);
    same(scanChunks(set, chunks), expected);
    same(splitChunks(set, chunks), pieces);
  }
}

// A check that returns false could not run on this runtime.
const checks = {
  examples({ kmpSearch, calculateLPS, countDistinctSubstrings }) {
    same(kmpSearch('ABABCABAB', 'ABABDABACDABABCABAB'), [10]);
    same(kmpSearch('€', Uint8Array.of(0x61, 0xe2, 0x82, 0xac)), [1]);
    same(calculateLPS('aabaaab'.repeat(9)), textbookLPS('aabaaab'.repeat(9)));
    same(countDistinctSubstrings('banana'), 15);
  },
  'random cases'(kmp, isLong) {
    for (let seed = 1; seed <= 90; seed++) {
      const isLongText = seed % 4 === 0 && (isLong || seed <= 28); // one of each alphabet at least
      checkCase(kmp, strewnCase(seed, isLongText ? 3e5 : 900));
    }
  },
  sets(kmp, isLong) {
    for (let seed = 1; seed <= (isLong ? 60 : 30); seed++)
      checkSetCase(kmp, seed, seed % 10 ? 900 : 2e4);
    const found = kmp.compileSet(['да', 'k'], { ignoreCase: true }).findAll('ДА \u212a');
    same(
      found.map(({ start }) => start),
      [0, 3],
    );
  },
  'whole words, and replacing'({ compileSet }) {
    const set = compileSet(['кот', 'New', 'New York'], { wholeWord: true, ignoreCase: true });
    const text = `${'котёл '.repeat(999)}КОТ, New Yorker`;
    same(
      set.replaceAll(text, (match) => `[${match.text}]`).slice(-25),
      'котёл [КОТ], [New] Yorker',
    );
  },
  'a word character that equals another kind'({ compileSet }) {
    const set = compileSet(['ask', 'spam'], { wholeWord: true, fold: (c) => c.replace('@', 'a') });
    const expected = [{ start: 4, end: 8, index: 1 }];
    same([set.findAll('me @spam'), scanChunks(set, [...'me @spam aspam'])], [expected, expected]);
  },
  'ignoring case'({ kmpSearch, prepare }) {
    const text = `${'.'.repeat(5000)}ШЕРЛОК, Élan, \u212aelvin, ΟΔΟΣ, İ`;
    const found = ['Шерлок', 'éLAN', 'kelvin', 'οδος', 'i', 'ı'].map((pattern) =>
      [text, prepare(text)].flatMap((form) => kmpSearch(pattern, form, { ignoreCase: true })),
    );
    same(found, [[5000, 5000], [5008, 5008], [5014, 5014], [5022, 5022], [5018, 5018], []]);
  },
  'letters in bytes'({ kmpSearch, compileSet }) {
    const utf8 = (text) => unescape(encodeURIComponent(text));
    const bytes = bytesOf(`${utf8('котёл, 語 '.repeat(3000))}\xe9${utf8('КОТ \u212a')}`);
    const options = { ignoreCase: true };
    same(kmpSearch('кот k', bytes, options), [48_001]);
    same(compileSet(['кот', 'k'], { ...options, wholeWord: true }).findAll(bytes), [
      { start: 48_001, end: 48_007, index: 0 },
      { start: 48_008, end: 48_011, index: 1 },
    ]);
  },
  errors({ kmpSearch, compile }) {
    const misuses = [
      () => kmpSearch('a', 7),
      () => kmpSearch('\ud800', bytesOf('a')),
      () => compile('').scanner(),
    ];
    same(misuses.map(errorOf), ['TypeError', 'TypeError', 'RangeError']);
  },
  'more long patterns than a runtime has wasm memories'({ compile }) {
    const patterns = Array.from({ length: 200 }, (_, k) => `${'x'.repeat(70_000)}<${k}>`);
    const compiled = patterns.map((pattern) => compile(pattern));
    same(
      compiled.map((pattern, k) => pattern.find(`x${patterns[k]}`)),
      patterns.map(() => 1),
    );
  },
  async 'web streams'({ compile }) {
    if (!globalThis.Blob?.prototype.stream) return false;
    const blob = new Blob(['one, t', 'wo, ']);
    same(await collect(compile(', ').scan(blob)), [3, 8]);
    same(joined(await collect(compile(', ').split(blob.stream()))), ['one', 3, 'two', 8]);
  },
  async 'transform streams'({ DelimiterStream, ReplaceStream }) {
    if (!globalThis.TransformStream) return false;
    const cancelled = [];
    const source = (chunks) =>
      new ReadableStream({
        pull: (out) => (chunks.length > 0 ? out.enqueue(chunks.shift()) : out.close()),
        cancel: (reason) => cancelled.push(reason.name),
      });
    const records = source(['a, b,', ' , c']).pipeThrough(new DelimiterStream(', '));
    same(await readAll(records), ['a', 'b', '', 'c']);
    const replaced = source(['xa', 'bya'].map(bytesOf)).pipeThrough(new ReplaceStream('ab', '-'));
    same(joined(await readAll(replaced)), ['x-ya']);
    const endless = source(Array(99).fill('abc'));
    const bounded = new DelimiterStream(',', { maxLength: 9 });
    const failures = [endless.pipeTo(bounded.writable), readAll(bounded.readable)];
    same(await Promise.all(failures.map((each) => each.catch(({ name }) => name))), [
      'RangeError',
      'RangeError',
    ]);
    same(cancelled, ['RangeError']);
  },
  async 'leaving one branch of a tee'({ compile }) {
    if (!globalThis.ReadableStream) return false;
    const [branch] = new ReadableStream({ pull: (out) => out.enqueue('.x') }).tee();
    for await (const offset of compile('x').scan(branch)) if (offset === 3) break;
    same(branch.locked, false);
  },
  'shared buffers'({ kmpSearch, compile }) {
    if (!globalThis.SharedArrayBuffer) return false;
    const shared = new SharedArrayBuffer(100_000);
    new Uint8Array(shared).set(bytesOf('needle'), 70_000);
    same(kmpSearch('needle', shared), [70_000]);
    same(kmpSearch(new DataView(shared, 70_001, 2), shared), [70_001]);
    same(splitChunks(compile('ed'), [new Uint8Array(shared, 70_000, 6)]), ['ne', 2, 'le']);
  },
  'resizable buffers'({ kmpSearch }) {
    if (!ArrayBuffer.prototype.resize) return false;
    const buffer = new ArrayBuffer(4, { maxByteLength: 100_000 });
    const [tracking, fixed] = [new Uint8Array(buffer), new Uint8Array(buffer, 0, 4)];
    buffer.resize(90_000);
    tracking.set(bytesOf('ab'), 80_000);
    same([kmpSearch('ab', buffer), kmpSearch('ab', tracking)], [[80_000], [80_000]]);
    buffer.resize(2);
    same([kmpSearch('ab', tracking), errorOf(() => kmpSearch('ab', fixed))], [[], 'TypeError']);
  },
};

/**
 * Which of the runtime's functions take a long string into the window, for one that is ASCII and one that
 * is not. Ignoring case keeps the runtime's skip out of it.
 */
export function copiesTaken({ compile }) {
  const pattern = compile('x', { ignoreAsciiCase: true });
  const texts = ['a', 'я'].map((unit) =>
    Array(1 << 15)
      .fill(unit)
      .join(''),
  );
  pattern.count(texts[0]);
  const ways = [
    [globalThis.Buffer?.prototype, 'write', (args) => args.at(-1)],
    [
      globalThis.TextEncoder?.prototype,
      'encodeInto',
      ([{ length }]) => length > 999 && 'encodeInto',
    ],
    [String.prototype, 'charCodeAt', ([at]) => at > 999 && 'charCodeAt'],
  ].filter(([owner, name]) => owner?.[name]);
  return texts.map((text) => {
    const taken = new Set();
    const originals = ways.map(([owner, name, label]) => {
      const original = owner[name];
      owner[name] = function spy(...args) {
        taken.add(label(args));
        return original.apply(this, args);
      };
      return original;
    });
    try {
      pattern.count(text);
    } finally {
      for (const [k, [owner, name]] of ways.entries()) owner[name] = originals[k];
    }
    return [...taken].filter(Boolean).join() || 'builtins'; // the one way that is not watched
  });
}

export const NATIVE_COPIES = ['latin1', 'utf16le'];
export const BUILTIN_COPIES = ['builtins', 'builtins'];
export const PORTABLE_COPIES = ['encodeInto', 'charCodeAt'];

/** Throws at the first check that fails. Unless it `isLong`, it draws fewer long texts. */
export async function runChecks(kmp, isLong = true) {
  const skipped = [];
  for (const [name, check] of Object.entries(checks)) {
    try {
      if ((await check(kmp, isLong)) === false) skipped.push(name);
    } catch (cause) {
      throw new Error(`${name}: ${cause.message}`, { cause });
    }
  }
  return { engine: kmp.engine, skipped, copies: copiesTaken(kmp) };
}
