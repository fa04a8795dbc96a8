// How much memory sets take.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { randomText, seeded } from '../../../web/race/samples.js';
import { MEGABYTES, runModule } from '../../support/commands.js';
import { counting } from '../../support/counting.js';
import { IS_LONG } from '../../support/effort.js';

const same = assert.deepEqual;
const newFold = () => (character) => character.replace('@', 'a');
const fold = newFold();

test('wide, scattered alphabets take linear memory, at ten times the size too', async () => {
  for (const count of IS_LONG ? [100_000, 1_000_000] : [30_000, 300_000]) {
    await counting(({ compileSet }, { memories }) => {
      const below = seeded(count);
      const pair = (_, k) => String.fromCharCode(k % 1000, 1000 + below(60_000));
      const patterns = Array.from({ length: count }, pair);
      const some = patterns.filter((_, k) => k % 100 === k % 7);
      const found = compileSet(patterns).findAll(some.join(''));
      assert.deepEqual(
        found.map(({ index }) => patterns[index]),
        some,
      );
      const bytes = memories.at(-1).buffer.byteLength;
      assert.ok(bytes < 15e6 + 80 * count, `${bytes} bytes`);
    });
  }
});

test('memory follows the patterns in any script, and comes back', () => {
  const script = `import { compileSet } from 'kmp-wasm/set';
    ${MEGABYTES}
    compileSet(['a']).count('a');
    const before = await megabytes();
    const shares = [];
    for (const [first, letters, length] of [[97, 26, 10], [0x430, 32, 10], [0x4e00, 20000, 4]]) {
      for (const form of ${IS_LONG} ? [String, Buffer.from] : [first === 0x430 ? Buffer.from : String]) {
        const letter = () => first + Math.floor(Math.random() * letters);
        const word = () => String.fromCharCode(...Array.from({ length }, letter));
        const text = word();
        globalThis.set = compileSet([text, ...Array.from({ length: 99999 }, word)]);
        if (set.find(form(text)).index !== 0) throw new Error('not found');
        // The manual's figure for a large set, and half as much again.
        const bound = (1.5 * (1e5 * (22 * form(text).length + 36) + 15e6)) / 2 ** 20;
        shares.push(((await megabytes(before + bound)) - before) / bound);
      }
    }
    globalThis.set = Array.from({ length: 1000 }, (_, k) => compileSet(['key' + k, 'secret', 'token']));
    for (let round = 0; round < 3; round++) set.forEach((each) => each.count('secret'));
    const small = (await megabytes(before + 25)) - before;
    globalThis.set = undefined;
    console.log(JSON.stringify({ shares, small, left: (await megabytes(before + 10)) - before }));`;
  const result = JSON.parse(runModule(script, { flags: ['--expose-gc', '--random-seed=1'] }));
  const { shares, small, left } = result;
  // What is left is the pool's last shared instance: 4 MiB, and under 3 MiB of its own.
  assert.ok(Math.max(...shares) < 1 && small < 25 && left < 10, JSON.stringify(result));
});

test('a long list of words gets its largest table only once it is busy, and a stream goes on', async () => {
  await counting(({ compileSet }, { spaces }) => {
    const below = seeded(1);
    const words = Array.from({ length: 1000 }, () =>
      randomText('abcdefghijklmnopqrstuvwxyz', 6, below),
    );
    const [set, line] = [compileSet(words), `${words[7].slice(3)} ${words[7].slice(0, 3)}`];
    const scanner = set.scanner();
    const found = Array.from({ length: 100 }, () => scanner.push(line.repeat(1000))).flat();
    same(
      found.map(({ start }) => start),
      Array.from({ length: 99_999 }, (_, k) => 7 * k + 4),
    );
    assert.ok(spaces.length === 2 && spaces[1] > spaces[0] + 500_000, `${spaces}`);
  });
});

test('a thousand small sets share their tables', async () => {
  await counting(({ compileSet }, { memories }) => {
    const before = memories.length;
    const sets = Array.from({ length: 1000 }, (_, k) =>
      compileSet([`a${k}`], { fold, wholeWord: /\w/ }),
    );
    for (let round = 0; round < 3; round++) {
      for (const [k, set] of sets.entries()) same(set.count(`@${k}`), 1);
    }
    assert.ok(memories.length - before <= 3, `${memories.length - before} more memories`);
  });
});

test('memory follows the number of tables, however many sets take turns with them', async () => {
  const folds = Array.from({ length: 12 }, newFold);
  await counting(({ compileSet }, { memories }) => {
    const before = memories.length;
    const sets = Array.from({ length: 600 }, (_, k) =>
      compileSet([`a${k}`], { fold: folds[k % 12], wholeWord: RegExp(`[\\w${k % 7}]`) }),
    );
    for (let round = 0; round < 3; round++) {
      for (const [k, set] of sets.entries()) same(set.count(`@${k}`), 1);
    }
    same(memories.length - before, 2); // five folds to a memory, and the first is there already
  });
});
