// The prefix function, and what follows from it without a search.
import { cores } from '../core/needle.js';
import { stringOrBytes } from './arguments.js';
import { checkLength, MAX_PATTERN_UNITS } from './limits.js';

// The count takes quadratic time: seconds at this length.
const MAX_COUNTED_UNITS = 65536;

/**
 * Puts the units in a core, after room for their LPS table.
 * @type {(value: unknown, name: string, limit: number) =>
 *   { core: import('../core/memory.js').Core, units: number, length: number, lps: number }}
 */
function load(value, name, limit) {
  const text = stringOrBytes(value, name);
  const { length } = text;
  checkLength(length, limit, name);
  const core = cores.borrow(6 * length);
  const units = core.free + 4 * length;
  core.put(text, 0, length, units, 2);
  return { core, units, length, lps: core.free };
}

/** @type {typeof import('../api.js').calculateLPS} */
export function calculateLPS(pattern) {
  const { core, units, length, lps } = load(pattern, 'pattern', MAX_PATTERN_UNITS);
  core.exports.calculateLPS(units, length, lps);
  const table = new Array(length);
  for (let i = 0; i < length; i++) table[i] = core.words[(lps >> 2) + i];
  return table;
}

/** @type {typeof import('../api.js').countDistinctSubstrings} */
export function countDistinctSubstrings(text) {
  const { core, units, length, lps } = load(text, 'text', MAX_COUNTED_UNITS);
  return core.exports.countDistinctSubstrings(units, length, lps) >>> 0; // wasm returns it signed
}
