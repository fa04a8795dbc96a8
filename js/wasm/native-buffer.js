// Finds a `Buffer` that is written in native code, as those of Node, Bun and workerd are.
import { ifWorking } from './trial.js';

/** The global, as it was when the package was loaded. */
export const { process } = /** @type {any} */ (globalThis);

/** Deno's is written in JavaScript, as polyfills are, and is slower than a loop. */
export const NativeBuffer =
  process?.versions?.node && !process.versions.deno
    ? ifWorking(() => process.getBuiltinModule('node:buffer').Buffer, writesBothWidths)
    : undefined;

/** @param {any} Buffer */
function writesBothWidths(Buffer) {
  const bytes = new Uint8Array(4);
  Buffer.from(bytes.buffer).write('\xe9', 0, 'latin1');
  Buffer.from(bytes.buffer).write('\ud801', 2, 'utf16le');
  return bytes.join() === '233,0,1,216';
}
