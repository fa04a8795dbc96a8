// What programs do to their bytes: transfer, resize and subclass them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onEveryEngine } from '../../support/engines.js';
import { bytesOf, collect, joined, splitChunks } from '../../support/naive.js';

const same = assert.deepEqual;
const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });
const LOST = { name: 'TypeError', message: /detached by a transfer, or has shrunk/ };

onEveryEngine((kmp) => {
  const { kmpSearch, calculateLPS, compile, compileSet, ReplaceStream } = kmp;

  test('a chunk that is transferred or shrinks while it is read is an error, never a loss', async () => {
    const resizable = (text) => {
      const buffer = new ArrayBuffer(text.length, { maxByteLength: text.length });
      new Uint8Array(buffer).set(bytesOf(text));
      return buffer;
    };
    for (const [method, text] of [
      ['split', 'a,b'],
      ['split', 'a'.repeat(2 ** 20 + 1)],
      ['scan', ','.padEnd(2 ** 20 + 1)],
    ]) {
      const [moved, shrunk, tracked] = [bytesOf(text), resizable(text), resizable(text)];
      for (const [chunk, spoil] of [
        [moved, () => transfer(moved)],
        [shrunk, () => shrunk.resize(text.length - 1)],
        [new Uint8Array(tracked), () => tracked.resize(text.length - 1)],
      ]) {
        const results = compile(',')[method]([chunk]);
        await results.next();
        spoil();
        await assert.rejects(collect(results), LOST);
      }
    }
  });

  test('a piece keeps its length when its buffer grows', async () => {
    const forms = [(buffer) => buffer, (buffer) => new Uint8Array(buffer), (b) => new DataView(b)];
    for (const sought of [compile(';'), compileSet([';'])]) {
      for (const [Kind, grow] of [
        [ArrayBuffer, 'resize'],
        [SharedArrayBuffer, 'grow'],
      ]) {
        for (const form of forms) {
          const buffer = new Kind(3, { maxByteLength: 9 });
          const pushed = sought.splitter().push(form(buffer));
          const pieces = [...pushed, ...(await collect(sought.split(form(buffer))))];
          buffer[grow](9);
          same(pieces, [new Uint8Array(3), new Uint8Array(3)]);
        }
      }
    }
  });

  test("a chunk's last piece may be transferred, and what was held back survives", async () => {
    const seen = [];
    for await (const piece of compile('<>').split(['a<>', 'b<', '', '<'].map(bytesOf))) {
      seen.push(piece.slice?.() ?? piece);
      if (piece.buffer) transfer(piece);
    }
    same(joined(seen), ['a', 1, 'b<<']);
  });

  test('a replacement function that transfers the chunk fails the stream', async () => {
    const chunk = bytesOf('a,b');
    const stream = new ReplaceStream(',', () => transfer(chunk));
    await assert.rejects(collect(ReadableStream.from([chunk]).pipeThrough(stream)), LOST);
  });

  test('bytes are their bytes, whatever their class overrides', async () => {
    const lies = {
      length: 1,
      byteLength: 1,
      byteOffset: 9,
      buffer: null,
      [Symbol.toStringTag]: 'X',
    };
    const lying = (Base) => {
      const Liar = class extends Base {
        static [Symbol.species] = Array;
      };
      for (const key of [...Reflect.ownKeys(lies), 'subarray', 'slice', 'keys', Symbol.iterator]) {
        Object.defineProperty(Liar.prototype, key, { value: lies[key] });
      }
      return Liar;
    };
    const text = `${'.'.repeat(700)}id`.padEnd(2 ** 20 + 9, '.');
    for (const form of [
      (units) => new (lying(Uint8Array))(bytesOf(units)),
      (units) => new (lying(DataView))(bytesOf(units).buffer),
      (units) => Object.setPrototypeOf(bytesOf(units).buffer, lying(ArrayBuffer).prototype),
    ]) {
      const pattern = compile(form('id'));
      same([pattern.find(form(text)), pattern.findLast(form(text))], [700, 700]);
      same([kmpSearch(form('id'), form(text)), calculateLPS(form('aa'))], [[700], [0, 1]]);
      same(await collect(pattern.scan(form(text))), [700]);
      same(splitChunks(pattern, ['xi', 'dy'].map(form)), ['x', 1, 'y']);
    }
    class Wide extends Uint16Array {
      static [Symbol.toStringTag] = 'Uint8Array';
    }
    assert.throws(() => kmpSearch('a', new Wide(1)), /text must be/);
  });
});
