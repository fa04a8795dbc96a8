import assert from 'node:assert/strict';
import { execFile, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** A new folder, which is removed when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'kmp-wasm-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A new folder with copies of these files and folders of the project. */
export function cloneOf(...names) {
  const folder = scratch();
  for (const name of names) cpSync(join(root, name), join(folder, name), { recursive: true });
  return folder;
}

const { NODE_TEST_CONTEXT, INIT_CWD, ...env } = process.env;
const OPTIONS = { env, encoding: 'utf8', timeout: 300_000, maxBuffer: 2 ** 24 };

export const attempt = (command, args, cwd = root) => spawnSync(command, args, { ...OPTIONS, cwd });

/** The same, for commands that may run side by side. */
export const attemptSoon = (command, args, cwd = root) =>
  new Promise((resolve) => {
    execFile(command, args, { ...OPTIONS, cwd }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });

/** The output of a command that must succeed. */
export function run(command, args, cwd) {
  const { status, stdout, stderr, error } = attempt(command, args, cwd);
  assert.equal(status, 0, `${command}: ${error ?? ''}${stderr}${stdout}`);
  return stdout.trim();
}

export const runModule = (source, { flags = [], cwd, node = process.execPath } = {}) =>
  run(node, [...flags, '--input-type=module', '-e', source], cwd);

/** Installs the package into `folder`: from `spec`, or else from a new tarball. */
export function installInto(folder, spec) {
  const pack = () => join(folder, run('npm', ['pack', '--silent', '--pack-destination', folder]));
  run('npm', ['install', '--prefix', folder, '--no-audit', '--no-fund', spec ?? pack()], folder);
}

/** Compiles the programs of tests/types against the package that is installed in `folder`. */
export function checkTypes(tsc, folder) {
  cpSync(join(root, 'tests/types'), join(folder, 'types'), { recursive: true });
  run(tsc, ['-p', 'types'], folder);
}

/** Compiles and runs a CommonJS program on all three entries, with each `module` setting given. */
export function checkResolution(tsc, folder, settings) {
  const project = join(folder, 'commonjs');
  cpSync(join(root, 'tests/types/entries.ts'), join(project, 'entries.ts'));
  writeFileSync(join(project, 'package.json'), '{}');
  for (const module of settings) {
    const isBundler = module === 'bundler';
    const how = isBundler ? { module: 'esnext', moduleResolution: module } : { module };
    const compilerOptions = { ...how, strict: true, types: [], noEmit: isBundler };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    run(tsc, ['-p', '.'], project);
    if (!isBundler) assert.equal(run(process.execPath, ['entries.js'], project), '1 1 true');
  }
}

/**
 * Source text of `megabytes(awaited)`, for a module run with --expose-gc. A runtime frees buffers on
 * another thread, so it collects until the figure is as low as `awaited`, or clearly never will be.
 */
export const MEGABYTES = `const memories = []; // Node 26 leaves them out of its own figures
if (globalThis.WebAssembly) {
  WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(...args) {
      super(...args);
      memories.push(new WeakRef(this));
    }
  };
}
async function megabytes(awaited = Infinity) {
  const pause = () => new Promise((done) => setTimeout(done, 10));
  for (let round = 1; ; round++) {
    await pause().then(() => gc()).then(pause);
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    const wasm = memories.reduce((sum, memory) => sum + (memory.deref()?.buffer.byteLength ?? 0), 0);
    const used = (heapUsed + arrayBuffers + wasm) / 2 ** 20;
    if (round >= 2 && (used < awaited || round === 300)) return used;
  }
}`;
