// An esbuild plugin. Left to itself, esbuild makes a file for each group of entries that share some code,
// and each file adds most of a millisecond to an import. So here every entry imports all the shared
// modules, and the stream classes get `compile` from the main entry.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const SHARED_FOLDERS = ['input', 'wasm', 'search', 'stream'];

/** @type {import('esbuild').Plugin} */
export const oneSharedFile = {
  name: 'one shared file',
  setup({ initialOptions, onLoad, onResolve }) {
    const root = /** @type {string} */ (initialOptions.absWorkingDir);
    const imports = SHARED_FOLDERS.flatMap((folder) =>
      readdirSync(join(root, folder))
        .filter((name) => name.endsWith('.js'))
        .map((name) => `import './${folder}/${name}';`),
    ).sort();
    initialOptions.ignoreAnnotations = true; // or `sideEffects` would have those imports dropped
    onLoad({ filter: /\.js$/ }, ({ path }) =>
      dirname(path) === root
        ? { contents: readFileSync(path, 'utf8') + imports.join('') }
        : undefined,
    );
    onResolve({ filter: /^\.\.\/pattern\/compile\.js$/ }, () => ({
      path: './index.js',
      external: true,
    }));
  },
};
