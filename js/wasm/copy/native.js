// A shortcut for Node, Bun and workerd, whose `Buffer` copies a string at the speed of memory.
import { fitsBytes, partOf } from '../../input/units.js';
import { ifWorking } from './trial.js';

const { process } = /** @type {any} */ (globalThis);

// Deno's is written in JavaScript, as polyfills are, and is slower than a loop.
const NativeBuffer =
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

// Loading `node:v8` takes milliseconds, which a program is spared until it has searched about enough
// to win them back. A short part counts as READ_UNITS.
const MANY_UNITS = 1 << 23;
// Reading is instant on a string that is stored narrow and slow on others, so small parts are not read.
const READ_UNITS = 1 << 12;

/** Whether this runtime has the shortcut. */
export const copiesNatively = NativeBuffer !== undefined;

/** @type {((text: string) => boolean) | false | undefined} undefined until it has been looked for */
let isStoredNarrow;
let unitsSeen = 0;

const findIsStoredNarrow = () =>
  ifWorking(
    () => process.getBuiltinModule('node:v8').isStringOneByteRepresentation,
    (isOneByte) => isOneByte('a') === true && isOneByte('\u0100') === false,
  ) ?? false;

/**
 * Whether each unit is known to fit a byte. From 22.15 on, Node says whether it stores a string that way.
 * One that it stores wide is copied wide, even if its units would fit, as those of a slice may. Where the
 * runtime does not say, the units have to be read, up to the first that is wide.
 * @param {string} text
 * @param {number} from
 * @param {number} to
 */
function isNarrow(text, from, to) {
  if (isStoredNarrow === undefined) {
    unitsSeen += Math.max(to - from, READ_UNITS);
    if (unitsSeen >= MANY_UNITS) isStoredNarrow = findIsStoredNarrow();
  }
  if (isStoredNarrow) return isStoredNarrow(text);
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
      if (mayNarrow && isNarrow(text, from, to)) {
        buffer.write(partOf(text, from, to), address, 'latin1');
        return 1;
      }
      buffer.write(partOf(text, from, to), address, 'utf16le');
      return 2;
    },
  };
}
