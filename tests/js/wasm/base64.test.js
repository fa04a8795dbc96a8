import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromBase64 } from '../../../js/wasm/base64.js';
import { runModule } from '../../support/commands.js';

test('base64 is decoded at every length, by the runtime and without it', () => {
  const script = `delete Uint8Array.fromBase64;
    const { stdout } = process;
    globalThis.process = undefined;
    const { fromBase64 } = await import('./js/wasm/base64.js');
    stdout.write(TEXTS.map((text) => fromBase64(text).join()).join(' '));`;
  const lists = Array.from({ length: 9 }, (_, length) =>
    Uint8Array.from({ length }, (_, k) => 251 + 37 * k),
  );
  const texts = lists.map((bytes) => Buffer.from(bytes).toString('base64'));
  const expected = lists.map((bytes) => bytes.join()).join(' ');
  assert.equal(texts.map((text) => fromBase64(text).join()).join(' '), expected);
  assert.equal(runModule(script.replace('TEXTS', JSON.stringify(texts))), expected.trim());
});

test("Node's own decoder is the one that is used", (t) => {
  const native = Uint8Array.fromBase64
    ? t.mock.method(Uint8Array, 'fromBase64')
    : t.mock.method(Buffer, 'from');
  fromBase64('AP8=');
  assert.equal(native.mock.callCount(), 1);
});
