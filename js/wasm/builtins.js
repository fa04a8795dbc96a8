// A shortcut for runtimes with wasm's string builtins (c/build/strings.wat). They copy any script two or three
// times as fast as a loop, and a line in less time than a native copy takes to start.
import { stringsBase64 } from '../generated/strings.js';
import { partOf } from '../input/units.js';
import { fromBase64 } from './base64.js';

// Below the first length a loop is faster, and above the second a native copy.
const SHORTEST_UNITS = 8;
const NATIVE_UNITS = 150;

/** @type {WebAssembly.Module | undefined} */
let compiled;

/**
 * Writes at most a window of text at a byte address, or returns false.
 * @typedef {(text: string, from: number, to: number, at: number) => boolean} Copier
 */

/** @type {(memory: WebAssembly.Memory, hasNativeCopy: unknown) => Copier | undefined} */
export function copierFor(memory, hasNativeCopy) {
  try {
    compiled ??= new WebAssembly.Module(fromBase64(stringsBase64), {
      builtins: ['js-string'],
    });
    const { put } = /** @type {any} */ (
      new WebAssembly.Instance(compiled, { instance: { memory } }).exports
    );
    return (text, from, to, at) => {
      if (to - from < SHORTEST_UNITS || (to - from > NATIVE_UNITS && hasNativeCopy)) return false;
      put(partOf(text, from, to), at);
      return true;
    };
  } catch {
    return undefined; // the runtime lacks them, or compiles only as it starts
  }
}
