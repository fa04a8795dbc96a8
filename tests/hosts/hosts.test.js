// Runs the portable checks on the packed package, in the newest release of each host.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { launch, serve } from '../support/browser.js';
import { installInto, root, run, scratch } from '../support/commands.js';

const RUNTIMES = ['node', 'bun', 'deno', 'workerd'];
const BUNDLERS = ['vite', 'webpack', 'webpack-cli'];
const JEST = ['jest', 'jest-environment-jsdom', '@babel/plugin-transform-modules-commonjs'];

const folder = scratch();
function write(name, content) {
  mkdirSync(join(folder, name, '..'), { recursive: true });
  writeFileSync(
    join(folder, name),
    typeof content === 'string' ? content : JSON.stringify(content),
  );
}
const bin = (name) => join(folder, 'node_modules/.bin', name);
const host = (name, ...args) => run(bin(name), args, folder);
const onNewestNode = (...args) => host('node', ...args);

const devDependencies = Object.fromEntries(
  [...RUNTIMES, ...BUNDLERS, ...JEST].map((name) => [name, 'latest']),
);
write('package.json', { type: 'module', private: true, devDependencies });
installInto(folder);
for (const name of ['tests/support', 'web']) {
  cpSync(join(root, name), join(folder, name), { recursive: true });
}

const IMPORTS = `import * as kmp from 'kmp-wasm';
  import { runChecks } from './tests/support/portable.js';`;
write('print.js', `${IMPORTS} console.log(JSON.stringify(await runChecks(kmp)));`);
write(
  'page.js',
  `${IMPORTS} runChecks(kmp).catch(String).then((outcome) => {
    document.body.dataset.outcome = JSON.stringify(outcome);
  });`,
);

/** `outcome` returns what `runChecks` returned there, as JSON. */
function testHost(name, expected, outcome) {
  const { version } = JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json')));
  test(`${name} ${version}`, async () => {
    const wanted = { engine: 'wasm-simd', skipped: [], ...expected };
    assert.deepEqual(JSON.parse(await outcome()), wanted);
  });
}

async function inChromium(site) {
  const [browser, server] = [await launch('chromium'), await serve({ folder: join(folder, site) })];
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    const body = await page.waitForSelector('[data-outcome]');
    return await body.evaluate(({ dataset }) => dataset.outcome);
  } finally {
    await browser.close();
    server.close();
  }
}

testHost('node', {}, () => {
  assert.equal(onNewestNode('-p', "require('kmp-wasm').engine"), 'wasm-simd');
  return onNewestNode('print.js');
});

testHost('bun', {}, () => host('bun', 'print.js'));

testHost('deno', {}, () => host('deno', 'run', '--no-prompt', 'print.js'));

// Workers may not compile wasm from bytes.
testHost('workerd', { engine: 'js' }, () => {
  write(
    'worker.js',
    `${IMPORTS} export default { async test() { console.log(JSON.stringify(await runChecks(kmp))); } };`,
  );
  const esbuild = join(root, 'node_modules/.bin/esbuild');
  run(esbuild, ['worker.js', '--bundle', '--format=esm', '--outfile=bundle.js'], folder);
  write(
    'workerd.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker", esModule = embed "bundle.js")], compatibilityDate = "2025-01-01"
    ))]);`,
  );
  return host('workerd', 'test', 'workerd.capnp');
});

// The page is not isolated, so it has no SharedArrayBuffer.
const IN_A_PAGE = { skipped: ['shared buffers'] };

testHost('vite', IN_A_PAGE, () => {
  write('index.html', '<body><script type="module" src="./page.js"></script>');
  onNewestNode(bin('vite'), 'build', '--base', './', '--outDir', 'vite-site');
  return inChromium('vite-site');
});

testHost('webpack', IN_A_PAGE, () => {
  onNewestNode(
    bin('webpack'),
    '--mode',
    'production',
    '--entry',
    './page.js',
    '-o',
    'webpack-site',
  );
  write('webpack-site/index.html', '<body><script src="main.js"></script>');
  return inChromium('webpack-site');
});

// Both settings that the manual gives: Jest's own ES modules, and Babel's translation of them.
for (const [flags, config] of [
  [['--experimental-vm-modules'], { transform: {} }],
  [
    [],
    {
      transformIgnorePatterns: ['/node_modules/(?!kmp-wasm/)'],
      transform: {
        '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }],
      },
    },
  ],
]) {
  testHost('jest', { skipped: ['web streams'] }, () => {
    write('jest.config.json', { testEnvironment: 'jsdom', testMatch: ['**/*.spec.js'], ...config });
    write(
      'checks.spec.js',
      `${IMPORTS} import { writeSync } from 'node:fs';
      test('checks', async () => { writeSync(1, JSON.stringify(await runChecks(kmp))); }, 200000);`,
    );
    return onNewestNode(...flags, bin('jest'), '--runInBand');
  });
}
