// What the runtime does to one call changes no later result. Each job is run again and again, with a
// fault at each point in turn. It repeats the step that failed, and must agree with a naive search.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomText, seeded } from '../../../web/race/samples.js';
import { textbookLPS } from '../../../web/race/textbook.js';
import { IS_LONG, isTested } from '../../support/effort.js';
import { loadCopy, SEED, withGlobals } from '../../support/engines.js';
import {
  brief,
  bytesOf,
  cutUp,
  foldOf,
  joined,
  naiveSearch,
  naiveSetSearch,
  naiveSetSplit,
  naiveSplit,
} from '../../support/naive.js';
import { naiveUtf8Search, utf8 } from '../../support/utf8.js';

const same = assert.deepEqual;
const below = seeded(SEED);
const { Module, Instance, Memory } = WebAssembly;

// A job is called with the package, and with a function that runs a step until it succeeds.
const pushed = (attempt, stream, chunks) => [
  ...chunks.flatMap((chunk) => attempt(() => stream.push(chunk))),
  ...attempt(() => stream.end?.() ?? []),
];

function patternJob(form, pattern, text, options) {
  const [offsets, pieces] = [naiveSearch, naiveSplit].map((naive) => naive(pattern, text, options));
  const replaced = pieces.filter((piece) => typeof piece === 'string').join('');
  const [input, chunks] = [form(text), cutUp(text, [3, 300, 1, text.length >> 1]).map(form)];
  return ({ compile, compileSet }, attempt) => {
    const compiled = attempt(() => compile(pattern, options));
    const findAll = () => compiled.findAll(input);
    same(attempt(findAll), offsets);
    attempt(() => compile('another').count('pattern') + compileSet(['takes']).count('its place'));
    same([attempt(findAll), attempt(findAll)], [offsets, offsets]);
    same(pushed(attempt, attempt(compiled.scanner), chunks), offsets);
    same(joined(pushed(attempt, attempt(compiled.splitter), chunks)), pieces);
    same(joined([attempt(() => compiled.replaceAll(input, ''))]), [replaced]);
  };
}

function setJob(form, patterns, text, options) {
  const matches = brief(naiveSetSearch(patterns, text, options));
  const pieces = JSON.stringify(naiveSetSplit(patterns, text, options));
  const [input, chunks] = [form(text), cutUp(text, [3, 40, 1, text.length - 99]).map(form)];
  return ({ compileSet }, attempt) => {
    const set = attempt(() => compileSet(patterns, options));
    const findAll = () => set.findAll(input);
    same(brief(attempt(findAll)), matches);
    attempt(() => compileSet(['another']).count('takes its place'));
    same(brief(pushed(attempt, attempt(set.scanner), chunks)), matches);
    same(JSON.stringify(joined(pushed(attempt, attempt(set.splitter), chunks))), pieces);
    same(brief(attempt(findAll)), matches);
  };
}

function utf8Job(patterns, text, options) {
  const bytes = utf8(text);
  const [naive, chunks] = [naiveUtf8Search(bytes), cutUp(bytes, [3, 40, 1, bytes.length - 99])];
  const starts = naive(patterns.slice(0, 1), { ignoreCase: true }).map(({ start }) => start);
  const [all, some] = [{}, { start: 3 }].map((range) =>
    brief(naive(patterns, { ...options, ...range })),
  );
  return ({ compile, compileSet }, attempt) => {
    const set = attempt(() => compileSet(patterns, options));
    same(brief(attempt(() => set.findAll(bytes, { start: 3 }))), some);
    same(brief(pushed(attempt, attempt(set.scanner), chunks)), all);
    const pattern = attempt(() => compile(patterns[0], { ignoreCase: true }));
    same(pushed(attempt, attempt(pattern.scanner), chunks), starts);
  };
}

function preparedJob(pattern, text) {
  const offsets = naiveSearch(pattern, text);
  return ({ kmpSearch, prepare }, attempt) => {
    const prepared = attempt(() => prepare(text));
    const search = () => kmpSearch(pattern, prepared);
    same([attempt(search), attempt(search)], [offsets, offsets]);
  };
}

const tablesJob =
  (pattern) =>
  ({ calculateLPS, countDistinctSubstrings }, attempt) => {
    const steps = [() => calculateLPS(pattern), () => countDistinctSubstrings('banana')];
    same(steps.map(attempt), [textbookLPS(pattern), 15]);
  };

// An answer about a pair is kept, so each run asks about a new one.
function newPairJob() {
  let codePoint = 0x20000;
  return ({ compileSet }, attempt) => {
    const text = `a${String.fromCodePoint(codePoint++)} a`;
    same(
      attempt(() => compileSet(['a'], { wholeWord: true }).count(text)),
      1,
    );
  };
}

// Each of these needs an instance of its own.
function largeJob(long) {
  const fold = foldOf({ '@': 'a' });
  return ({ kmpSearch, compileSet }, attempt) => {
    const set = attempt(() => compileSet([long.slice(0, 200_000), 'a!'], { fold }));
    const steps = [() => kmpSearch(long, `.${long}`), () => brief(set.findAll('@!'))];
    same(steps.map(attempt), [[1], '1@0-2']);
  };
}

const drawn = (alphabet, length) => randomText(alphabet, length, below);
const listOf = (alphabet, count) =>
  Array.from({ length: count }, () => drawn(alphabet, 1 + below(6)));
const acrossWindows = (alphabet) => [0, 1, 2].map(() => drawn(alphabet, 200)).join('.'.repeat(7e4));
const long = drawn('ab', 400);
const mixed = { ignoreAsciiCase: true, wholeWord: /[a-z]/ };

const JOBS = [
  ...[String, bytesOf].flatMap((form) => [
    patternJob(form, drawn('ab', 3), drawn('abAB', 2000), { ignoreAsciiCase: true }),
    patternJob(form, long, `${long}${drawn('ab', 5000)}${long}`, {}),
    setJob(form, listOf('ab', 9), acrossWindows('ab'), { overlap: true }),
    setJob(form, ['aa', 'aba', 'bb', 'abab'], drawn('ab', 300), { overlap: 'merge' }),
  ]),
  setJob(String, ['a', 'a a', 'a a a', 'A a'], drawn('aaA  ', 300), { ...mixed, overlap: false }),
  utf8Job(['ss s', 's', 's s'], drawn('sSſ ', 150), { ignoreCase: true, wholeWord: /[a-z]/i }),
  setJob(String, ['𞤢', '𞤢 𞤢'], '𞤀𝐱 𞤢 𞤀 😀𞤢 '.repeat(12), {
    ignoreCase: true,
    wholeWord: /\p{Ll}/u,
  }),
  newPairJob(),
  preparedJob(drawn('ab', 14), drawn('ab', 270_000)),
  tablesJob(long),
];

class Fault extends RangeError {}

/** Runs a job with one fault after another, until it passes every point at which `point` is called. */
function faults() {
  const met = new Set();
  let countdown = 0;
  let isInStep = false;
  function point(name, damage) {
    if (!isInStep || --countdown !== 0) return;
    met.add(name);
    damage?.();
    throw new Fault(name);
  }
  function attempt(step) {
    isInStep = true;
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Fault || error.cause instanceof Fault)) throw error;
      return step();
    } finally {
      isInStep = false;
    }
  }
  function atEachPoint(job, kmp) {
    for (let points = 1; countdown <= 0; points++) {
      countdown = points;
      job(kmp, attempt);
    }
    countdown = 0;
  }
  return { point, atEachPoint, met };
}

const ENGINES = ['wasm-simd', 'js'].filter(isTested);

for (const engine of ENGINES) {
  test(`memory may be refused wherever it is asked for, on ${engine}`, async (t) => {
    const hasWasm = engine !== 'js';
    const { point, atEachPoint, met } = faults();
    // A view of a buffer takes no memory of its own.
    const refusing = (Kind) =>
      new Proxy(Kind, {
        construct(_, args) {
          if (args.length !== 3) point(Kind.name);
          return new Kind(...args);
        },
      });
    const kinds = [
      Uint8Array,
      Uint16Array,
      Int32Array,
      Float64Array,
      ...(hasWasm ? [] : [ArrayBuffer]),
    ];
    const globals = Object.fromEntries(kinds.map((Kind) => [Kind.name, refusing(Kind)]));
    const wasm = { Module, Instance: refusing(Instance), Memory: refusing(Memory) };
    const typedArray = Object.getPrototypeOf(Uint8Array.prototype);
    const { slice } = typedArray;
    t.after(() => Object.assign(typedArray, { slice }));
    typedArray.slice = function (...args) {
      point('slice');
      return slice.apply(this, args);
    };
    await withGlobals({ ...globals, WebAssembly: hasWasm ? wasm : undefined }, async () => {
      const kmp = await loadCopy();
      // The engines differ only where an instance is made.
      const jobs = hasWasm || IS_LONG ? JOBS : JOBS.slice(-4);
      for (const job of [...jobs, largeJob(long.repeat(2000))]) atEachPoint(job, kmp);
    });
    const expected = [...Object.keys(globals), 'slice', ...(hasWasm ? ['Instance', 'Memory'] : [])];
    same([...met].sort(), expected.sort());
  });
}

test('an exception may pass through every way into the C, and out of it', async () => {
  const { point, atEachPoint, met } = faults();
  const wrapped = (functions, wrap) =>
    Object.fromEntries(
      Object.entries(functions).map(([name, each]) => [name, each.call ? wrap(name, each) : each]),
    );
  const failingFirst =
    (name, call) =>
    (...args) => {
      point(name);
      return call(...args);
    };
  class Interrupted {
    constructor(module, { env }) {
      const { exports } = new Instance(module, { env: wrapped(env, failingFirst) });
      // A call that is cut short may have half written the table that it was given.
      const spoil = (address) => new Uint8Array(env.memory.buffer, address, 128).fill(1);
      this.exports = wrapped(exports, (name, call) => (...args) => {
        const result = call(...args);
        const writesTable = ['kmpCompile', 'kmpSearch', 'setCompile'].includes(name);
        if (args.length > 0) point(name, () => writesTable && spoil(args[0]));
        return result;
      });
    }
  }
  await withGlobals({ WebAssembly: { Module, Memory, Instance: Interrupted } }, async () => {
    const kmp = await loadCopy();
    for (const job of JOBS) atEachPoint(job, kmp);
  });
  const names = `calculateLPS countDistinctSubstrings earlierUnitAt isInsideEarlierMatch isWordCharacter kmpCompile
    kmpSearch setAbsorb setBytes setCompile setDecode setSearch utf8Decode utf8IsAscii`;
  same([...met].sort(), names.split(/\s+/));
});

/** Tries a step with no stack left, and then with a little more each time. */
function fromTheDeepest(step) {
  try {
    return fromTheDeepest(step);
  } catch {
    return step();
  }
}

for (const engine of ENGINES) {
  test(`the stack may overflow at any depth of a call, on ${engine}`, async () => {
    const kmp = await loadCopy(engine === 'js' ? { WebAssembly: undefined } : {});
    for (const job of JOBS) job(kmp, fromTheDeepest);
    for (const job of JOBS) job(kmp, (step) => step());
  });
}

test('a stack overflow is reported as one', async () => {
  const { kmpSearch } = await loadCopy();
  const [text, messages] = [bytesOf('ba'), []];
  fromTheDeepest(() => {
    try {
      kmpSearch('a', text);
    } catch (error) {
      messages[messages.length] = error.message;
      throw error;
    }
  });
  same([...new Set(messages)], ['Maximum call stack size exceeded']);
});

test('sets and their streams move to the fallback once wasm memories are refused', async () => {
  let isRefusing = false;
  class Rationed extends Memory {
    constructor(size) {
      if (isRefusing) throw new RangeError('out of memory');
      super(size);
    }
  }
  await withGlobals({ WebAssembly: { Module, Instance, Memory: Rationed } }, async () => {
    const { compileSet } = await loadCopy();
    isRefusing = true;
    // A wide alphabet gets a DFA only on the fallback, where a set is therefore larger.
    const alphabet = String.fromCharCode(...Array.from({ length: 300 }, (_, k) => 0x4e00 + k));
    const cases = Array.from({ length: 60 }, () => {
      const patterns = Array.from({ length: 200 }, () => drawn(alphabet, 8));
      const [set, text] = [compileSet(patterns), patterns.join('')];
      const expected = brief(naiveSetSearch(patterns, text));
      return { set, text, expected, scanner: set.scanner(), found: [] };
    });
    for (let part = 0; part < 3; part++) {
      for (const { text, scanner, found } of cases) {
        found.push(...scanner.push(text.slice(555 * part, 555 * (part + 1))));
      }
    }
    for (const { set, text, expected, found } of cases) {
      same([brief(found), brief(set.findAll(text))], [expected, expected]);
    }
  });
});
