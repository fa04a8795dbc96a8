// Costs are counted, in units handed to the C and in bytes of memory, never timed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MEGABYTES, runModule } from '../../support/commands.js';
import { counting } from '../../support/counting.js';
import { ENGINE_SETUPS } from '../../support/effort.js';
import { AS_IN_A_BROWSER, loadCopy } from '../../support/engines.js';

test('a push costs its chunk, however long the patterns that take turns', async () => {
  for (const length of [300, 20_000, 400_000]) {
    await counting(({ compile }, tally) => {
      const scanners = ['a', 'b'].map((unit) => compile(unit.repeat(length)).scanner());
      for (let round = 0; round < 5000; round++) for (const each of scanners) each.push('ab');
      assert.equal(tally.searched, 20_000);
      assert.ok(tally.compiled <= 2 * (65_536 + length), `${tally.compiled} units compiled`);
    });
  }
});

test('a few long patterns and a prepared text need no second instance', async () => {
  await counting(({ compile, prepare }, tally) => {
    const atImport = tally.memories.length;
    const prepared = prepare(`${'a'.repeat(300_000)}${'b'.repeat(6000)}`);
    const [a, b] = ['a', 'b'].map((unit) => compile(unit.repeat(5000)));
    for (let round = 0; round < 3; round++) {
      assert.deepEqual([a.count(prepared), b.count(prepared)], [295_001, 1001]);
      assert.equal(compile('ab').find(prepared), 299_999);
    }
    assert.equal(tally.memories.length, atImport);
  });
});

test('long patterns and prepared texts leave wasm memories for other code', async () => {
  await counting(({ compile, prepare }, tally) => {
    const text = 'a'.repeat(300_000);
    const kept = Array.from({ length: 70 }, () => [compile(text), prepare(text)]);
    for (const [pattern, prepared] of kept) assert.equal(pattern.find(prepared), 0);
    assert.ok(tally.memories.length <= 50, `${tally.memories.length} memories`);
  });
});

test('no memory grows, which would slow every typed array in the program', async (t) => {
  const grow = t.mock.method(WebAssembly.Memory.prototype, 'grow');
  await counting(({ compile, compileSet, prepare }, tally) => {
    const text = 'a'.repeat(5e6);
    const words = Array.from({ length: 50_000 }, (_, k) => `word ${k}.`);
    assert.deepEqual(
      [compile(text).find(prepare(text)), compileSet(words).count('word 7.')],
      [0, 1],
    );
    const large = tally.memories.filter(({ buffer }) => buffer.byteLength > 6e6);
    assert.deepEqual([large.length >= 3, grow.mock.callCount()], [true, 0]);
  });
});

test('find and limit cost the distance to the last match wanted', async () => {
  await counting(({ compile, prepare }, tally) => {
    const text = `${'a'.repeat(5000)}b`.repeat(1000);
    for (const form of [text, prepare(text), Buffer.from(text)]) {
      tally.searched = 0;
      assert.equal(compile('ab').find(form, { start: 3_000_600 }), 3_005_599);
      assert.deepEqual(compile('ab').findAll(form, { limit: 1 }), [4999]);
      assert.ok(tally.searched > 0 && tally.searched < 25_000, `${tally.searched} units searched`);
    }
  });
});

test("the runtime's indexOf never sees text past the end of the range", async (t) => {
  const { kmpSearch } = await loadCopy(AS_IN_A_BROWSER);
  const indexOf = t.mock.method(String.prototype, 'indexOf');
  const found = kmpSearch('z', `${'a'.repeat(1e6)}z`, { end: 50_000 });
  indexOf.mock.restore();
  assert.deepEqual(found, []);
  assert.equal(Math.max(...indexOf.mock.calls.map((call) => call.this.length)), 50_000);
});

for (const [engine, setup] of ENGINE_SETUPS) {
  test(`memory comes back on ${engine}`, () => {
    const script = `${setup}
      const { compile, prepare, engine } = await import('kmp-wasm');
      ${MEGABYTES}
      const before = await megabytes();
      let huge = compile(new Uint8Array(2 ** 25));
      huge.count(new Uint8Array(9));
      const held = (await megabytes()) - before;
      huge = null;
      const splitter = compile('a pattern longer than a short slice').splitter();
      (() => {
        for (let k = 0; k < 100_000; k++) compile('pattern ' + k).find('text');
        compile('.').count(prepare('x'.repeat(2 ** 25)));
        splitter.push('x'.repeat(2 ** 21).padEnd(2 ** 25, 'é€') + 'a pattern longer than');
      })();
      const left = (await megabytes(before + 8)) - before;
      console.log(JSON.stringify({ engine, held, left, tail: splitter.end() }));`;
    const result = JSON.parse(runModule(script, { flags: ['--expose-gc'] }));
    assert.deepEqual([result.engine, result.tail], [engine, ['a pattern longer than']]);
    assert.ok(result.held > 190 && result.left < 8, JSON.stringify(result));
  });
}

test('a stream of a set with mixed letters keeps no more than its longest pattern', () => {
  const script = `import { compileSet } from 'kmp-wasm/set';
    ${MEGABYTES}
    const options = { ignoreCase: true, wholeWord: /[a-z]/, overlap: 'merge' };
    const splitter = compileSet(['a a'], options).splitter();
    const chunk = 'a '.repeat(2 ** 15);
    splitter.push(chunk);
    const before = await megabytes();
    for (let k = 1; k < 2 ** 7; k++) splitter.push(chunk);
    console.log(JSON.stringify([(await megabytes(before + 2)) - before, splitter.end()]));`;
  const [grown, pieces] = JSON.parse(runModule(script, { flags: ['--expose-gc'] }));
  assert.deepEqual(pieces, [{ start: 0, end: 2 ** 23 - 1, index: 0 }, ' ']);
  assert.ok(grown < 2, `${grown} MB`);
});

test('findLast costs the distance from the end, however long the pattern', async () => {
  await counting(({ compile, compileSet, prepare }, tally) => {
    const text = `${'a'.repeat(3e6)}b${'a'.repeat(5000)}`;
    for (const form of [text, prepare(text), Buffer.from(text)]) {
      tally.searched = 0;
      assert.equal(compile('ab').findLast(form), 2_999_999);
      assert.ok(tally.searched > 5000 && tally.searched < 12_000, `${tally.searched} searched`);
      tally.searched = 0;
      assert.equal(compileSet(['ab', 'c']).findLast(form).start, 2_999_999);
      assert.ok(tally.searched > 5000 && tally.searched < 12_000, `${tally.searched} searched`);
    }
    tally.searched = 0;
    assert.equal(compile(`c${'a'.repeat(400_000)}`).findLast(text), -1);
    assert.ok(tally.searched <= 2 * text.length, `${tally.searched} searched`);
  });
});

test('a thousand long patterns in turn stay on wasm, in tens of megabytes', async () => {
  await counting(({ compile }, tally) => {
    const texts = Array.from({ length: 1000 }, (_, k) => `${k}:`.padEnd(5000, 'xy'));
    const patterns = texts.map((text) => compile(text));
    for (let round = 0; round < 5; round++) {
      for (const [k, pattern] of patterns.entries()) assert.equal(pattern.count(texts[k]), 1);
    }
    const bytes = tally.memories.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
    assert.deepEqual([tally.searched, tally.compiled <= 2 * 5e6], [5 * 5e6, true]);
    assert.ok(bytes < 60e6, `${bytes} bytes`);
  });
});

test('a string that V8 stores narrow is searched narrow, and a prepared one in place', async () => {
  await counting(({ kmpSearch, prepare }, tally) => {
    const text = Buffer.alloc(400_000, 'é', 'latin1').toString('latin1');
    kmpSearch('x', text);
    assert.deepEqual(new Set(tally.calls.map((args) => args[3])), new Set([1]));
    tally.calls.length = 0;
    kmpSearch('x', prepare(text));
    assert.equal(new Set(tally.calls.map((args) => args[1])).size, 4); // the windows' addresses
    assert.deepEqual(new Set(tally.calls.map((args) => args[3])), new Set([1]));
  });
});

/** Node's `v8` module is loaded only once a program has searched about this much. */
const searchMuch = (compile) => compile('x').count('a'.repeat(2 ** 23));

test('so is a line, and a search for one match, where V8 tells without reading', async () => {
  const width = process.getBuiltinModule('node:v8').isStringOneByteRepresentation ? 1 : 2;
  await counting(({ compile }, tally) => {
    const text = Buffer.alloc(40_000, 'é', 'latin1').toString('latin1');
    const pattern = compile('x');
    searchMuch(compile);
    tally.calls.length = 0;
    for (const some of [text, text.slice(0, 100)]) pattern.find(some);
    assert.deepEqual(new Set(tally.calls.map((args) => args[3])), new Set([width]));
    assert.equal(pattern.find(`${text.slice(0, 100)}\u0178x`), 101); // its low byte is an x
  });
});

test('so are messages, once a program has searched enough of them', async () => {
  const width = process.getBuiltinModule('node:v8').isStringOneByteRepresentation ? 1 : 2;
  await counting(({ compile }, tally) => {
    const [pattern, message] = [compile('x'), Buffer.alloc(100, 'a').toString()];
    for (let k = 0; k < 2100; k++) pattern.count(message);
    assert.deepEqual([tally.calls[0][3], tally.calls.at(-1)[3]], [2, width]);
  });
});

test('a wide string is not read to learn that it is wide, or on old Nodes only once', async (t) => {
  const isTold = process.getBuiltinModule('node:v8').isStringOneByteRepresentation;
  await counting(({ compile, kmpSearch }, tally) => {
    searchMuch(compile);
    const text = Buffer.from(`${'a'.repeat(400_000)}\u0178x`).toString();
    const reads = t.mock.method(RegExp.prototype, 'test');
    const found = kmpSearch('x', text);
    reads.mock.restore();
    assert.deepEqual([found, tally.calls.at(-1)[3]], [[400_001], 2]);
    const read = reads.mock.calls.reduce((sum, call) => sum + call.arguments[0].length, 0);
    assert.equal(read, isTold ? 0 : text.length);
  });
});

test('a compiled pattern keeps nothing of the string that it was cut from', () => {
  const script = `const { compile, kmpSearch, prepare } = await import('kmp-wasm');
    const huge = (unit) => Array(5000).fill(unit.repeat(5000)).join('-');
    const kept = (() => {
      const patterns = ['a', 'я'].map((unit) => compile(huge(unit).slice(9, 49), { ignoreCase: true }));
      kmpSearch(huge('b').slice(9, 49), huge('€'));
      return [...patterns, prepare(huge('€').slice(0, 50))];
    })();
    kept[0].find(kept[2]);
    ${MEGABYTES}
    console.log(await megabytes(20));`;
  const megabytes = Number(runModule(script, { flags: ['--expose-gc'] }));
  assert.ok(megabytes < 20, `${megabytes} MB`);
});

test("the runtime's indexOf gets a bounded prefix, and a short one where that repeats itself", async (t) => {
  const { kmpSearch } = await loadCopy(AS_IN_A_BROWSER);
  const text = '.'.repeat(5000);
  const varied = String.fromCharCode(...Array.from({ length: 999 }, (_, k) => 0x400 + k));
  const indexOf = t.mock.method(String.prototype, 'indexOf');
  for (const pattern of ['ab'.padEnd(999, 'a'), varied]) kmpSearch(pattern, text);
  indexOf.mock.restore();
  const prefixes = indexOf.mock.calls.filter((call) => call.this === text);
  assert.deepEqual(
    prefixes.map((call) => call.arguments[0].length),
    [10, 250],
  );
});

test('the empty pattern decodes bytes a block at a time', async () => {
  await counting(({ compile }, tally) => {
    const text = 'aя😀'.repeat(10_000);
    assert.equal(compile('', { ignoreCase: true }).count(Buffer.from(text)), 30_001);
    assert.ok(tally.decodings > 0 && tally.decodings < 30, `${tally.decodings} blocks`);
  });
});
