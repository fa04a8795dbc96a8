// Long files in code pages, with a thousand matches placed in each.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { adviceOn, offsetsOf, search } from '../support/files.js';

const same = assert.deepEqual;

// Each word's bytes, in hex. The second bytes in Shift_JIS, GBK and Big5 include ASCII ones.
const WORDS = [
  ['shift_jis', '表示ソフト', '955c8ea6835c83748367'],
  ['euc-jp', '東京都', 'c5ecb5fec5d4'],
  ['gbk', '北京丂', 'b1b1bea98140'],
  ['gb18030', '北😀京', 'b1b19439fc36bea9'],
  ['big5', '許功蓋', 'b35ca55cbb5c'],
  ['euc-kr', '서울시', 'bcadbfefbdc3'],
  ['koi8-r', 'Москва', 'edcfd3cbd7c1'],
  ['windows-1251', 'Москва', 'cceef1eae2e0'],
  ['ibm866', 'Москва', '8caee1aaa2a0'],
  ['windows-1250', 'Łódź', 'a3f3649f'],
  ['windows-1253', 'Αθήνα', 'c1e8deede1'],
];

for (const [encoding, word, hex] of WORDS) {
  test(`${encoding} is cut safely, with no ASCII to go by`, async () => {
    const bytes = Buffer.from(hex, 'hex');
    const count = Math.ceil(140_000 / bytes.length);
    for (const lead of [0, 1]) {
      const parts = ['A'.repeat(65_500 + lead), Buffer.alloc(count * bytes.length, bytes)];
      const found = await search(parts, word, { encoding });
      same([found.count, found.reading.doubts], [count, []]);
      same(
        offsetsOf(found),
        Array.from({ length: 1000 }, (_, k) => 65_500 + lead + k * bytes.length),
      );
      if (lead > 0) continue;
      const guessed = await search(parts, word);
      assert.match(guessed.reading.doubts[0], /guess/);
      if (guessed.count > 0) same(guessed.count, count);
      else
        assert.ok(
          (await adviceOn(parts, word)).offers.some((offer) => offer.encoding === encoding),
        );
    }
  });
}

test('ISO-2022-JP keeps its shift across blocks', async () => {
  for (const lead of ['', '.']) {
    const found = await search([`${lead}\x1b$B${'El5~'.repeat(40_000)}\x1b(B El5~`], '東京');
    same([found.count, found.listed[999].offset], [40_000, lead.length + 3 + 4 * 999]);
  }
});
