// Opens each host as `{ version, call(name, input), close() }`, where `call` reaches measure.js.
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { ISOLATED, launch, serve } from '../support/browser.js';

if (!isMainThread) {
  if (workerData.engine === 'js') {
    globalThis.hiddenWebAssembly = WebAssembly;
    delete globalThis.WebAssembly;
  }
  const measure = await import('./measure.js');
  parentPort.on('message', async ([name, input]) =>
    parentPort.postMessage(await measure[name](input)),
  );
}

function openNode(engine) {
  const worker = new Worker(new URL(import.meta.url), { workerData: { engine } });
  const call = async (...message) => {
    worker.postMessage(message);
    return (await once(worker, 'message'))[0];
  };
  return { version: `Node ${process.versions.node}`, call, close: () => worker.terminate() };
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
  node: () => openNode('wasm-simd'),
  chromium: () => openBrowser('chromium'),
  firefox: () => openBrowser('firefox'),
  fallback: () => openNode('js'),
};
