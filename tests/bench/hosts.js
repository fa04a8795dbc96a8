// Opens each host as `{ version, call(name, input), close() }`, where `call` reaches measure.js.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ISOLATED, launch, serve } from '../support/browser.js';

/** `make bench` installs it. */
export const NEWEST_NODE = resolve(process.env.NEWEST_NODE ?? process.execPath);

const [, script, engine] = process.argv;
if (script === fileURLToPath(import.meta.url)) {
  if (engine === 'js') delete globalThis.WebAssembly;
  const measure = await import('./measure.js');
  process.on('message', async ([name, input]) => process.send(await measure[name](input)));
  process.send(process.versions.node);
}

async function openNode(execPath, engine) {
  const child = fork(fileURLToPath(import.meta.url), [engine], { execPath });
  const died = once(child, 'exit').then(() => Promise.reject(new Error(`${execPath} has stopped`)));
  const answer = async () => (await Promise.race([once(child, 'message'), died]))[0];
  const call = (...message) => {
    child.send(message);
    return answer();
  };
  return { version: `Node ${await answer()}`, call, close: () => child.kill() };
}

async function openBrowser(name) {
  const [browser, server] = [await launch(name), await serve({ headers: ISOLATED })];
  const page = await browser.newPage();
  await page.goto(`${server.url}tests/bench/blank.html`);
  const inPage = async (url, method, input) => (await import(url))[method](input);
  const [major] = (await browser.version()).match(/\d+/);
  return {
    version: `${name[0].toUpperCase()}${name.slice(1)} ${major}`,
    call: (...message) => page.evaluate(inPage, `${server.url}tests/bench/measure.js`, ...message),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}

export const HOSTS = {
  node: () => openNode(NEWEST_NODE, 'wasm-simd'),
  'this-node': () => openNode(process.execPath, 'wasm-simd'),
  chromium: () => openBrowser('chromium'),
  firefox: () => openBrowser('firefox'),
  fallback: () => openNode(NEWEST_NODE, 'js'),
};
