// A shortcut for hosts with no native string copy: their UTF-8 encoder copies ASCII several times as
// fast as a loop.
import { copiesStringsNatively } from './copy.js';
import { WINDOW } from './memory.js';

// Shorter text does not repay the half microsecond that each `encodeInto` costs.
const SHORTEST_UNITS = 2048;
// The encoder is slower than the loop on other text, so a sample goes first.
const SAMPLE_UNITS = 256;

const encoder = copiesStringsNatively || !globalThis.TextEncoder ? undefined : new TextEncoder();

/**
 * Fills the window with text[from, to) at one byte a unit, or returns false.
 * @type {(core: import('./memory.js').Core, text: import('./copy.js').Units, from: number,
 *   to: number) => boolean}
 */
export function putIfAscii(core, text, from, to) {
  if (to - from < SHORTEST_UNITS || !encoder?.encodeInto || typeof text !== 'string') return false;
  return (
    encodesAsAscii(core, text.substring(from, from + SAMPLE_UNITS)) &&
    encodesAsAscii(core, text.substring(from, to))
  );
}

/** @type {(core: import('./memory.js').Core, text: string) => boolean} */
const encodesAsAscii = (core, text) =>
  encoder?.encodeInto(text, core.bytes.subarray(WINDOW, WINDOW + text.length)).read === text.length;
