import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onEveryEngine } from '../../support/engines.js';
import { collect } from '../../support/naive.js';

const typeError = (run, message) => assert.throws(run, { name: 'TypeError', message });
const rangeError = (run, message) => assert.throws(run, { name: 'RangeError', message });

onEveryEngine(
  ({ kmpSearch, calculateLPS, countDistinctSubstrings, compile, prepare }, testOnce) => {
    test('a wrong type is named, with what the argument takes', () => {
      const arrays = [['a'], new Uint16Array(1), new Int8Array(1), new Uint8ClampedArray(1)];
      for (const bad of [null, undefined, 7, true, /a/, {}, Object.create(null), ...arrays]) {
        typeError(() => kmpSearch(bad, 'a'), /^pattern must be a string or bytes/);
        typeError(() => compile(bad), /^pattern must be/);
        typeError(() => calculateLPS(bad), /^pattern must be/);
        typeError(() => kmpSearch('a', bad), /^text must be .* prepare/);
        typeError(() => compile('a').count(bad), /^text must be/);
        typeError(() => countDistinctSubstrings(bad), /^text must be/);
        typeError(() => prepare(bad), /^text must be a string;/);
        typeError(() => compile('a').scanner().push(bad), /^chunk must be/);
        typeError(() => compile('a').splitter().push(bad), /^chunk must be/);
      }
      typeError(() => kmpSearch('a', new Uint16Array(1)), /recipes.md\); got Uint16Array$/);
      typeError(() => kmpSearch([1], [1]), /"Arrays of numbers or tokens" in .*; got Array$/);
      typeError(() => kmpSearch(prepare('a'), 'a'), /got PreparedText$/);
    });

    test('a wrong source is refused at once, and a wrong chunk when it comes', async () => {
      for (const bad of [null, 7, {}, new Uint16Array(1), Promise.resolve('a')]) {
        typeError(() => compile('a').scan(bad), /^source must be/);
        typeError(() => compile('a').split(bad), /^source must be/);
      }
      await assert.rejects(collect(compile('a').scan(['a', 7])), /chunk must be/);
    });

    test('a detached buffer is not taken for an empty one', () => {
      const buffer = new ArrayBuffer(8);
      const views = [new Uint8Array(buffer), new DataView(buffer)];
      structuredClone(buffer, { transfer: [buffer] });
      for (const bytes of [buffer, ...views])
        typeError(() => kmpSearch('a', bytes), /^text .*detached/);
      assert.deepEqual(kmpSearch('a', new Uint8Array(0)), []);
    });

    test('mixed kinds', () => {
      typeError(() => kmpSearch(Buffer.from('a'), 'a'), /byte pattern .* string/);
      typeError(() => compile(Buffer.from('a')).find(prepare('a')), /byte pattern .* string/);
      typeError(() => kmpSearch('a\udc00', Buffer.from('a')), /lone surrogate/);
    });

    test('options', () => {
      for (const bad of [null, 3, 'i', []])
        typeError(() => kmpSearch('a', 'a', bad), /^options must/);
      typeError(() => kmpSearch('a', 'a', { caseless: true }), /"caseless".*ignoreAsciiCase/);
      typeError(() => compile('a', { start: 1 }), /unknown option "start"/);
      typeError(() => compile('a').findAll('a', { overlap: true }), /unknown option "overlap"/);
      typeError(() => compile('a').count('a', { limit: 1 }), /unknown option "limit"/);
      typeError(() => compile('a', { overlap: 0 }), /^overlap must be a boolean/);
      for (const name of ['start', 'end', 'limit']) {
        for (const bad of ['1', 1n, null]) {
          typeError(
            () => kmpSearch('a', 'a', { [name]: bad }),
            RegExp(`^${name} must be a number`),
          );
        }
        for (const bad of [-1, 1.5, NaN, -Infinity]) {
          rangeError(
            () => kmpSearch('a', 'a', { [name]: bad }),
            RegExp(`^${name} must be a non-neg`),
          );
        }
        assert.deepEqual(kmpSearch('a', 'a', { [name]: undefined }), [0]);
      }
      assert.deepEqual(kmpSearch('', 'a', { start: -0 }), [0, 1]);
    });

    test('streams and replaceAll refuse the empty pattern', () => {
      for (const method of ['scanner', 'splitter', 'scan', 'split', 'replaceAll']) {
        rangeError(() => compile('')[method]('a', ''), /non-empty pattern/);
      }
    });

    testOnce('limits are stated', () => {
      const tooLong = new Uint8Array(2 ** 25 + 1);
      for (const call of [compile, calculateLPS, kmpSearch]) {
        rangeError(() => call(tooLong), /limit is 33554432/);
      }
      rangeError(() => countDistinctSubstrings('a'.repeat(65_537)), /limit is 65536/);
      for (const pattern of ['', '\0']) {
        rangeError(() => kmpSearch(pattern, tooLong), /33554432 offsets.*count.*scanner/);
      }
      assert.equal(compile('\0').count(tooLong), tooLong.length);
      assert.deepEqual(kmpSearch('\0', tooLong, { limit: 2 }), [0, 1]);
    });

    test('a refused chunk leaves the stream as it was', () => {
      const splitter = compile('ab').splitter();
      assert.deepEqual(splitter.push('xa'), ['x']);
      typeError(() => splitter.push(Buffer.from('b')), /must be a string, as the first was/);
      assert.deepEqual([splitter.push('b'), splitter.end()], [[1], []]);
      typeError(() => splitter.push('a'), /after end/);

      const scanner = compile(Uint8Array.of(0, 0)).scanner();
      typeError(() => scanner.push('a'), /byte pattern/);
      assert.deepEqual(scanner.push(Uint8Array.of(1)), []);
      rangeError(() => scanner.push(new Uint8Array(2 ** 25 + 2)), /offsets/);
      assert.deepEqual(scanner.push(new Uint8Array(2)), [1]);
    });
  },
);

onEveryEngine(({ kmpSearch }) => {
  test('a long pattern is encoded whole, wherever its pairs lie', () => {
    for (const start of ['', 'é']) {
      const pattern = start + '😀%41'.repeat(300_001);
      assert.deepEqual(kmpSearch(pattern, Buffer.from(`.${pattern}`)), [1]);
      typeError(() => kmpSearch(`${pattern}\ud83d`, Buffer.alloc(1)), /lone surrogate/);
    }
  });
});
