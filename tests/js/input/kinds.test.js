// A Buffer gives Buffers, and other bytes give plain arrays.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEveryMode } from '../../support/engines.js';
import { collect } from '../../support/naive.js';
import { utf8 } from '../../support/utf8.js';

const same = assert.deepEqual;
const through = (chunks, stream) => collect(ReadableStream.from(chunks).pipeThrough(stream));
const classesOf = (list) => [...new Set(list.map((each) => each.constructor))];
const ownsBuffer = (bytes) => bytes.byteOffset === 0 && bytes.buffer.byteLength === bytes.length;

class Other extends Uint8Array {}
const FORMS = [
  [(text) => Buffer.from(text), Buffer],
  [(text) => utf8(text), Uint8Array],
  [(text) => new Other(utf8(text)), Uint8Array],
  [(text) => utf8(text).buffer, Uint8Array],
];

inEveryMode(({ compile, compileSet, DelimiterStream, ReplaceStream }) => {
  const everySought = () => [
    compile('pin'),
    compile('PIN', { ignoreCase: true }),
    compileSet(['pin'], { wholeWord: true }),
  ];

  test('replaceAll gives the kind of its text, in a buffer of its own', () => {
    for (const [form, Class] of FORMS) {
      for (const sought of everySought()) {
        const results = [];
        const keep = ({ text }) => `${results.push(text)}`;
        for (const text of ['', 'none', 'a pin', 'pin '.padEnd(3e6)]) {
          results.push(sought.replaceAll(form(text), keep));
          results.push(sought.replaceAll(form(text), Buffer.from('*')));
        }
        same([classesOf(results), results.every(ownsBuffer)], [[Class], true]);
      }
    }
  });

  test('in a stream, the first chunk decides', async () => {
    for (const [[first, Class], [later]] of [FORMS, [FORMS[1], FORMS[0]]]) {
      for (const sought of everySought()) {
        const chunks = [first('a p'), ...['in 7 pi', 'g', ' pin pin p'].map(later)];
        const splitter = sought.splitter();
        const pushed = [...chunks.flatMap((chunk) => splitter.push(chunk)), ...splitter.end()];
        const data = [...pushed, ...(await collect(sought.split(chunks)))].filter(
          ArrayBuffer.isView,
        );
        const owned = [];
        const keep = ({ text }) => `${owned.push(text)}`;
        for (const stream of [new DelimiterStream(sought), new ReplaceStream(sought, keep)]) {
          owned.push(...(await through(chunks, stream)));
        }
        same([classesOf([...data, ...owned]), owned.every(ownsBuffer)], [[Class], true]);
      }
    }
  });

  test('records that are made ahead of the reader are Buffers of their own too', async () => {
    const stream = new DelimiterStream(',', { maxLength: 9 });
    const writer = stream.writable.getWriter();
    const reader = stream.readable.getReader();
    const [first] = await Promise.all([reader.read(), writer.write(Buffer.from('a,'.repeat(999)))]);
    await writer.close();
    reader.releaseLock();
    const records = [first.value, ...(await collect(stream.readable))];
    same([records.length, classesOf(records), records.every(ownsBuffer)], [999, [Buffer], true]);
  });

  test('a Buffer that is all data is handed back itself, unless its length could change', () => {
    const [splitter, fixed] = [compile('pin').splitter(), Buffer.from('abc')];
    splitter.push(Buffer.from('first'));
    assert.equal(splitter.push(fixed)[0], fixed);
    const growing = new ArrayBuffer(3, { maxByteLength: 9 });
    const [piece] = splitter.push(Buffer.from(growing));
    growing.resize(9);
    same(piece, Buffer.alloc(3));
  });

  test('a table of labels masks a Buffer as it does a string', () => {
    const labels = { pin: '[PIN]' };
    const output = compile('pin').replaceAll(
      Buffer.from('a pin'),
      ({ text }) => labels[text] ?? text,
    );
    same(`${output}`, 'a [PIN]');
  });
});
