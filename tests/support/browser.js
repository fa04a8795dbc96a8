// Real browsers, and a server for the checkout on loopback.
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { root } from './commands.js';

const PROGRAMS = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome'],
  firefox: ['firefox-esr', 'firefox'],
};
/** Those to test. ONLY_BROWSER names one of them, if it is set. */
export const BROWSERS = process.env.ONLY_BROWSER
  ? [process.env.ONLY_BROWSER]
  : Object.keys(PROGRAMS);

const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), // it will not start as root otherwise
];

// Puppeteer passes this unasked, and so hides that Chromium ignores a flood of writes to the history.
const NO_HISTORY_LIMIT = '--disable-ipc-flooding-protection';

/** The path of the first of these programs that is installed. */
export function pathOf(...programs) {
  const folders = process.env.PATH.split(delimiter);
  return programs
    .flatMap((program) => folders.map((folder) => join(folder, program)))
    .find(existsSync);
}

export function launch(name, options = {}) {
  const executablePath = pathOf(...PROGRAMS[name]);
  if (!executablePath) throw new Error(`none of ${PROGRAMS[name].join(', ')} is on PATH`);
  const kind =
    name === 'firefox'
      ? { browser: 'firefox' }
      : { args: CHROMIUM_FLAGS, ignoreDefaultArgs: [NO_HISTORY_LIMIT] };
  return puppeteer.launch({ executablePath, protocolTimeout: 900_000, ...kind, ...options });
}

/** These give a page SharedArrayBuffer, and a finer clock. */
export const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/**
 * Serves a folder under a sub-path, which is where `url` ends. `served` lists what it has sent, and
 * it refuses the paths that are put in `refused`.
 */
export async function serve({ folder = root, headers = {} } = {}) {
  const prefix = '/some/where';
  const files = sirv(folder, { dev: true });
  const [served, refused] = [[], new Set()];
  const server = createServer((request, response) => {
    request.url = request.url.replace('//', '/');
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    const path = request.url;
    if (refused.has(path)) return response.writeHead(503).end();
    response.on('pipe', (file) => served.push({ path, bytes: statSync(file.path).size }));
    files(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  server.unref();
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}/`,
    served,
    refused,
    close: () => server.close().closeAllConnections(),
  };
}

/** A port on loopback for another program to listen on. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Waits for a server that has just been started. */
export async function answering(url) {
  for (let tries = 0; tries < 300; tries++) {
    if (await fetch(url).catch(() => false)) return;
    await setTimeout(200);
  }
  throw new Error(`nothing answers at ${url}`);
}
