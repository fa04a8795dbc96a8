// A shortcut: a string is copied and searched at one byte a unit, where the host can do that fast.

// Shorter text does not repay the asking.
const SHORTEST_UNITS = 2048;
// The encoder is slower than a loop on text that is not ASCII, so a sample goes first.
const SAMPLE_UNITS = 256;

/** @type {{ isStringOneByteRepresentation?(text: string): boolean } | undefined} from Node 22.15 */
let v8;
const encoder = globalThis.TextEncoder && new TextEncoder();

/**
 * Writes text[from, to) at a byte address, or returns false.
 * @type {(memory: import('./window.js').Memory, text: import('../input/text.js').Units,
 *   from: number, to: number, address: number) => boolean}
 */
export const putNarrow = (memory, text, from, to, address) =>
  to - from >= SHORTEST_UNITS &&
  typeof text === 'string' &&
  put(memory, text.substring(from, to), address);

/** @type {(memory: import('./window.js').Memory, part: string, address: number) => boolean} */
function put({ bytes, native }, part, address) {
  if (!native) {
    return (
      encodesAsAscii(part.substring(0, SAMPLE_UNITS), bytes, address) &&
      encodesAsAscii(part, bytes, address)
    );
  }
  v8 ??= /** @type {any} */ (globalThis).process?.getBuiltinModule?.('node:v8');
  if (!v8?.isStringOneByteRepresentation?.(part)) return false;
  native.write(part, address, 'latin1');
  return true;
}

/** @type {(text: string, bytes: Uint8Array, at: number) => boolean} */
const encodesAsAscii = (text, bytes, at) =>
  encoder?.encodeInto?.(text, bytes.subarray(at, at + text.length)).read === text.length;
