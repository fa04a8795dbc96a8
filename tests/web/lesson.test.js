// The traces that the demo's lesson plays.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { calculateLPS, kmpSearch } from 'kmp-wasm';
import { trace, traceNaive } from '../../web/lesson/trace.js';
import '../support/properties.js';

const same = assert.deepEqual;

test('a trace reaches the same table and matches as the package, within 2n comparisons', () => {
  const word = (maxLength) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength });
  const property = (pattern, text) => {
    const { lps, matches, steps } = trace(pattern, text);
    same([lps, matches], [calculateLPS(pattern), kmpSearch(pattern, text)]);
    assert.ok(steps.at(-1).comparisons <= 2 * text.length);
  };
  fc.assert(fc.property(word(5), word(30), property), { numRuns: 500 });
  same(trace('aab', 'aaaaab').steps.at(-1).comparisons, 9);
  same(traceNaive('aab', 'aaaaab').length, 12);
  same(
    traceNaive('aab', 'aaab').map(({ i }) => i),
    [0, 1, 2, 1, 2, 3],
  );
});
