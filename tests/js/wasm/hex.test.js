import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromHex } from '../../../js/wasm/hex.js';
import { runModule } from '../../support/commands.js';

test('every byte is decoded, by the runtime and without it', () => {
  const script = `delete Uint8Array.fromHex;
    const { stdout } = process;
    globalThis.process = undefined;
    const { fromHex } = await import('./js/wasm/hex.js');
    stdout.write(fromHex(TEXT).join());`;
  const bytes = Uint8Array.from({ length: 256 }, (_, k) => k);
  const text = Buffer.from(bytes).toString('hex');
  assert.equal(fromHex(text).join(), bytes.join());
  assert.equal(runModule(script.replace('TEXT', JSON.stringify(text))), bytes.join());
});

test("Node's own decoder is the one that is used", (t) => {
  const native = Uint8Array.fromHex
    ? t.mock.method(Uint8Array, 'fromHex')
    : t.mock.method(Buffer, 'from');
  fromHex('00ff');
  assert.equal(native.mock.callCount(), 1);
});
