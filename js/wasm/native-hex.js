// A shortcut for starting. A loop in JavaScript is still interpreted then, and takes milliseconds to
// decode the wasm.
import { NativeBuffer } from './native-buffer.js';
import { ifWorking } from './trial.js';

/** @type {(text: string) => Uint8Array<ArrayBuffer>} */
const decode = (text) =>
  /** @type {any} */ (Uint8Array).fromHex?.(text) ?? NativeBuffer?.from(text, 'hex');

/** The runtime's own decoder, if it has one. */
export const fromHexNatively = ifWorking(
  () => decode,
  (each) => each('00ff')?.join() === '0,255',
);
