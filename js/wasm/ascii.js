// A shortcut for runtimes with neither a native string copy nor wasm's string builtins: their UTF-8
// encoder copies ASCII several times as fast as a loop.

// Shorter text does not repay the half microsecond that each `encodeInto` costs.
const SHORTEST_UNITS = 2048;
// The encoder is slower than the loop on other text, so a sample goes first.
const SAMPLE_UNITS = 256;

const encoder = globalThis.TextEncoder && new TextEncoder();

/**
 * Writes text[from, to) from bytes[at] on, or returns false.
 * @type {(text: string, from: number, to: number, bytes: Uint8Array, at: number) => boolean}
 */
export const putAscii = (text, from, to, bytes, at) =>
  to - from >= SHORTEST_UNITS &&
  encodesAsAscii(text.substring(from, from + SAMPLE_UNITS), bytes, at) &&
  encodesAsAscii(text.substring(from, to), bytes, at);

/** @type {(text: string, bytes: Uint8Array, at: number) => boolean} */
const encodesAsAscii = (text, bytes, at) =>
  encoder?.encodeInto?.(text, bytes.subarray(at, at + text.length)).read === text.length;
