// `npm start`.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { root } from '../support/commands.js';

const same = assert.deepEqual;

test('the server prints an address that serves the demo and the package, and nothing else', async (t) => {
  const server = spawn('node', ['web/serve.js'], { cwd: root, env: { ...process.env, PORT: '0' } });
  t.after(() => server.kill());
  const [url] = `${await once(server.stdout, 'data')}`.match(/http:\/\/127\.0\.0\.1\S+/);
  const get = async (path) => (await fetch(new URL(path, url))).text();
  assert.match(await get('.'), /<title>kmp-wasm/);
  assert.match(await get('../js/index.js'), /kmpSearch/);
  same(await get('../package.json'), await get('.'));
});
