// The demo's race, without its page.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { rankOf } from '../../web/format.js';
import { race } from '../../web/race/race.js';

const same = assert.deepEqual;

test('a race refuses a damaged gzip file, even beyond the part that it runs on', async () => {
  const whole = gzipSync('one fish\n'.repeat(2e6));
  const raceOn = (bytes) => race({ source: 'file', file: new Blob([bytes]), patterns: ['cod'] });
  await assert.rejects(raceOn(whole.subarray(0, -20)).next(), /damaged or cut short/);
  same((await raceOn(whole).next()).value.isCut, true);
});

test('a race keeps a leading U+FEFF, and counts an emoji once', async () => {
  const { value } = await race({
    source: 'typed',
    text: '\ufeff🍋 🍋',
    patterns: ['\ufeff🍋'],
  }).next();
  same([value.count, value.length], [1, 4]);
});

test('a time that rounds to the fastest is called about as fast', () => {
  same(
    [100, 104, 106, 2500].map((time) => rankOf(time, 100)),
    ['fastest', 'about as fast', '1.1× as long', '25× as long'],
  );
});
