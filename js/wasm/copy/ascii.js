// A shortcut for runtimes with neither a native string copy nor wasm's string builtins: their UTF-8
// encoder copies ASCII several times as fast as a loop.
import { ifWorking } from './trial.js';

// The encoder is slower than the loop on other text, so a sample goes first.
const SAMPLE_UNITS = 256;

const findEncoder = () =>
  ifWorking(
    () => new TextEncoder(),
    (each) => {
      const bytes = new Uint8Array(3);
      return each.encodeInto('a\xe9', bytes.subarray(1)).read === 1 && bytes.join() === '0,97,0';
    },
  );

/**
 * Makes a copier that uses `encodeInto`, for text that turns out to be ASCII.
 * @param {Uint8Array} memory
 * @returns {import('../memory.js').Copier | undefined} nothing without `encodeInto`
 */
export function asciiCopier(memory) {
  const encoder = findEncoder();
  if (!encoder) return undefined;
  /** @type {(text: string, address: number) => boolean} only ASCII fits in a byte for each unit */
  const encode = (text, address) =>
    encoder.encodeInto(text, memory.subarray(address, address + text.length)).read === text.length;
  return {
    shortest: 2048, // each `encodeInto` costs half a microsecond
    copy(text, from, to, address, mayNarrow) {
      const mayBeAscii = mayNarrow && encode(text.substring(from, from + SAMPLE_UNITS), address);
      return mayBeAscii && encode(text.substring(from, to), address) ? 1 : 0;
    },
  };
}
