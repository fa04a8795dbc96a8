// A shortcut for hosts with no native string copy: wasm's string builtins (c/strings.wat) copy any
// script two or three times as fast as a loop.
import { stringsHex } from '../generated/strings.js';
import { bytesOfHex } from '../input/text.js';

// Shorter text does not repay the call.
const SHORTEST_UNITS = 256;

/** @type {WeakMap<object, ((text: string, at: number) => void) | undefined>} */
const copiers = new WeakMap();

/**
 * Writes at most a window of text at a byte address, or returns false.
 * @type {(memory: WebAssembly.Memory | undefined, text: string, from: number, to: number,
 *   at: number) => boolean}
 */
export function putByBuiltins(memory, text, from, to, at) {
  if (to - from < SHORTEST_UNITS || !memory) return false;
  if (!copiers.has(memory)) copiers.set(memory, copierFor(memory));
  const put = copiers.get(memory);
  put?.(text.substring(from, to), at);
  return put !== undefined;
}

/** @type {(memory: WebAssembly.Memory) => any} */
function copierFor(memory) {
  try {
    const module = new WebAssembly.Module(bytesOfHex(stringsHex), { builtins: ['js-string'] });
    return new WebAssembly.Instance(module, { core: { memory } }).exports.put;
  } catch {
    return undefined; // the host lacks them, or compiles only as it starts
  }
}
