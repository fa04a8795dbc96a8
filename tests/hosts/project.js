// A user's project with the packed package, the newest release of each host, and the portable checks.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installInto, root, run, scratch } from '../support/commands.js';

const RUNTIMES = ['bun', 'deno', 'workerd'];
const BUNDLERS = ['vite', 'webpack', 'webpack-cli', 'next', 'react', 'react-dom'];
const JEST = ['jest', 'jest-environment-jsdom', '@babel/plugin-transform-modules-commonjs'];
export const TYPESCRIPTS = ['5.6', '5.7', '5.8', '5.9'];
/** The last release whose `v8.isStringOneByteRepresentation` only throws. */
export const OLD_WORKERD = 'workerd-old';

export const folder = scratch();

export function write(name, content) {
  mkdirSync(join(folder, name, '..'), { recursive: true });
  writeFileSync(
    join(folder, name),
    typeof content === 'string' ? content : JSON.stringify(content),
  );
}

export const installed = (...path) => join(folder, 'node_modules', ...path);
export const bin = (name) => installed('.bin', name);
export const host = (name, ...args) => run(bin(name), args, folder);
export const newestNode = join(folder, 'node/bin/node');
export const onNewestNode = (...args) => run(newestNode, args, folder);
export const versionOf = (name) =>
  name === 'node'
    ? onNewestNode('-p', 'process.versions.node')
    : JSON.parse(readFileSync(installed(name, 'package.json'))).version;

const devDependencies = Object.fromEntries([
  ...[...RUNTIMES, ...BUNDLERS, ...JEST, 'pnpm', 'selenium-webdriver', 'binaryen'].map((name) => [
    name,
    'latest',
  ]),
  [OLD_WORKERD, 'npm:workerd@1.20261129.1'],
  ...TYPESCRIPTS.map((version) => [`typescript-${version}`, `npm:typescript@${version}`]),
]);
write('package.json', { type: 'module', private: true, devDependencies });
installInto(folder);
run('tests/tools/newest-node.sh', [join(folder, 'node')]);
for (const name of ['tests/portable', 'tests/support', 'web']) {
  cpSync(join(root, name), join(folder, name), { recursive: true });
}

write(
  'checks.js',
  `import * as main from 'kmp-wasm';
  import * as set from 'kmp-wasm/set';
  import * as streams from 'kmp-wasm/streams';
  import { runChecks } from './tests/portable/api.js';
  const kmp = { ...main, ...set, ...streams };
  export const outcome = () => runChecks(kmp).catch(String).then(JSON.stringify);`,
);
write('print.js', "import { outcome } from './checks.js'; outcome().then(console.log);");
write(
  'page.js',
  `import { outcome } from './checks.js';
  outcome().then((json) => { document.body.dataset.outcome = json; });`,
);
