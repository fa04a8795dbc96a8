// A shortcut for runtimes with wasm's string builtins, which copy any script two or three times as
// fast as a loop. The wasm that calls them is c/build/strings.wat.
import { stringsWasm } from '../../generated/strings.js';
import { ifWorking } from './trial.js';

/** @type {WebAssembly.Module | undefined} */
let compiled;

/**
 * Makes a copier that uses the builtins. It may write up to three units past the text.
 * @param {WebAssembly.Memory | undefined} memory
 * @returns {import('../memory.js').Copier | undefined} nothing without wasm or the builtins
 */
export function builtinsCopier(memory) {
  if (!memory) return undefined;
  // The runtime may lack them, or compile wasm only as it starts. The C keeps nothing at address 0.
  const put = ifWorking(
    () => instantiate(memory),
    (each) => each('\ud801', 0) === 2 && new Uint16Array(memory.buffer)[0] === 0xd801,
  );
  return (
    put && {
      shortest: 32,
      copy: (text, from, to, address) => put(text.substring(from, to), address),
    }
  );
}

/** @param {WebAssembly.Memory} memory */
function instantiate(memory) {
  compiled ??= new WebAssembly.Module(stringsWasm(), { builtins: ['js-string'] });
  const { exports } = new WebAssembly.Instance(compiled, { instance: { memory } });
  return /** @type {(text: string, address: number) => number} */ (exports.put);
}
