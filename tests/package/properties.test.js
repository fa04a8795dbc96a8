import assert from 'node:assert/strict';
import { test } from 'node:test';

test('a property runs all its cases, however slow the machine', async (t) => {
  let [now, runs] = [0, 0];
  t.mock.method(Date, 'now', () => now); // before fast-check takes its reference to it
  const { default: fc } = await import('fast-check');
  await import('../support/properties.js');
  const takesAnHour = () => {
    now += 3_600_000;
    runs++;
  };
  fc.assert(fc.property(fc.nat(), takesAnHour), { numRuns: 50 });
  assert.equal(runs, 50);
});
