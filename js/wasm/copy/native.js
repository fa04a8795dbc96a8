// A shortcut for Node and Bun, whose `Buffer` copies a string at the speed of memory.
import { fitsBytes } from '../../input/units.js';

// Loading `node:v8` takes milliseconds, which a program with no string this long is spared.
const LONG_UNITS = 1 << 15;
// Reading is instant on a string that is stored narrow and slow on others, so small parts are not read.
const READ_UNITS = 1 << 12;

// Deno's `Buffer` is written in JavaScript, as polyfills are, and is slower than a loop.
const { process } = /** @type {any} */ (globalThis);
const NativeBuffer =
  process?.versions?.node && !process.versions.deno
    ? process.getBuiltinModule?.('node:buffer')?.Buffer
    : undefined;

/** Whether this runtime has the shortcut. */
export const copiesNatively = NativeBuffer !== undefined;

/** @type {any} */
let v8;

/**
 * Whether each unit fits a byte. Node says from 22.15 on how it stores a string. Before that, the
 * units have to be read.
 * @param {string} text
 * @param {number} from
 * @param {number} to
 */
function isNarrow(text, from, to) {
  if (text.length >= LONG_UNITS) v8 ??= process.getBuiltinModule('node:v8');
  if (v8?.isStringOneByteRepresentation) return v8.isStringOneByteRepresentation(text);
  return to - from >= READ_UNITS && fitsBytes(text.substring(from, to));
}

/**
 * Makes a copier that uses `buffer.write`.
 * @param {ArrayBuffer} memory
 * @returns {import('../memory.js').Copier | undefined} nothing on other runtimes
 */
export function nativeCopier(memory) {
  if (!NativeBuffer) return undefined;
  const buffer = NativeBuffer.from(memory);
  return {
    shortest: 48,
    copy(text, from, to, address, mayNarrow) {
      const width = mayNarrow && isNarrow(text, from, to) ? 1 : 2;
      buffer.write(text.substring(from, to), address, width === 1 ? 'latin1' : 'utf16le');
      return width;
    },
  };
}
