// The traces that the demo's lesson plays.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { calculateLPS, kmpSearch } from 'kmp-wasm';
import { explainNaive } from '../../web/lesson/explain.js';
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

test('each sentence about the naive search says what its comparison showed', () => {
  const steps = traceNaive('aab', 'baaabab');
  same(
    [1, 3, 4, 7, 8, 9, 10, 11].map((made) => explainNaive(steps, made, made === 8)),
    [
      'It fails at start 0, on the first letter, and moves on to start 1.',
      'At start 1, 2 letters agree so far, and it goes on.',
      'It fails at start 1, after 2 letters agreed, forgets what it saw, and steps back to i = 2.',
      'It has a match at 2, forgets what it saw, and steps back to i = 3.',
      'At start 3, 1 letter agrees so far. KMP has finished, and this one has 2 comparisons to go.',
      'It fails at start 3, after 1 letter agreed, forgets what it saw, and starts again at i = 4.',
      'It fails at start 4, on the first letter. It has finished, after 10 comparisons.',
      'It has finished, after 10 comparisons.',
    ],
  );
});
