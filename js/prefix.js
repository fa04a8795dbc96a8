// The prefix function, and what follows from it without a search.
import { unitsUpTo } from './arguments.js';
import { borrowCore } from './needle.js';

// The count takes quadratic time: seconds at this length.
const MAX_COUNTED_UNITS = 65536;

/** @type {typeof import('./api.js').calculateLPS} */
export function calculateLPS(pattern) {
  const units = unitsUpTo(pattern, 'pattern');
  const { length } = units;
  const core = borrowCore(length);
  core.exports.calculateLPS(core.putPattern(units, length), length, core.lpsAddress);
  const lps = new Array(length);
  for (let i = 0; i < length; i++) lps[i] = core.lps[i];
  return lps;
}

/** @type {typeof import('./api.js').countDistinctSubstrings} */
export function countDistinctSubstrings(text) {
  const units = unitsUpTo(text, 'text', MAX_COUNTED_UNITS);
  const { length } = units;
  const core = borrowCore(length);
  // Wasm hands an unsigned result over as a signed one.
  return (
    core.exports.countDistinctSubstrings(
      core.putPattern(units, length),
      length,
      core.lpsAddress,
    ) >>> 0
  );
}
