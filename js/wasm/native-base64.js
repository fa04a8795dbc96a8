// A shortcut for starting. A loop in JavaScript is still interpreted then, and takes milliseconds to
// decode the wasm.
import { NativeBuffer } from './native-buffer.js';
import { ifWorking } from './trial.js';

/** @type {(text: string) => Uint8Array<ArrayBuffer>} */
const decode = (text) =>
  /** @type {any} */ (Uint8Array).fromBase64?.(text) ?? NativeBuffer?.from(text, 'base64');

/** The runtime's own decoder, if it has one. */
export const fromBase64Natively = ifWorking(
  () => decode,
  (each) => each('AP8=')?.join() === '0,255',
);
