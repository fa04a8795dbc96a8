// What the demo and `npm run compare` advise where a count may be too low.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { advise } from '../../web/advice.js';
import { seeded } from '../../web/race/samples.js';
import { encode, misreadFiles } from '../support/awkward-files.js';
import { adviceOn, search } from '../support/files.js';

const same = assert.deepEqual;
const ROWS = '7,Jones,12.50\r\n'.repeat(90_000);

for (const { name, bytes, pattern, reading } of misreadFiles) {
  test(`${name}: the reading that finds ${pattern} is named`, async () => {
    const { count, offers, names } = await adviceOn([bytes], pattern);
    same([count, names.includes(reading)], [0, true]);
    for (const offer of offers) assert.ok((await search([bytes], pattern, offer)).count > 0);
  });
}

test('where the encoding is in doubt, the whole file is tried', async () => {
  const early = encode('José,Zoë,Renée\n', 'cp1252');
  for (const [parts, pattern, reading] of [
    [[early, ROWS, encode('Kőszeg\n', 'cp1250')], 'Kőszeg', 'Windows-1250'],
    [
      [gzipSync(Buffer.concat([early, Buffer.from(ROWS), encode('京都', 'sjis')]))],
      '京都',
      'Shift_JIS',
    ],
    [[Uint8Array.of(0xff, 10), ROWS, 'crème\n'], 'crème', 'UTF-8'],
    [[ROWS, Buffer.from('a needle', 'utf16le')], 'needle', 'UTF-16 LE'],
  ]) {
    const { count, names } = await adviceOn(parts, pattern);
    same([count, names.includes(reading)], [0, true], reading);
  }
  same((await adviceOn([early], 'Anna')).says, 'No other way to read the file finds it either.');
});

test('otherwise a sample is, wherever the file stops being ASCII', async () => {
  assert.ok((await adviceOn([ROWS, encode('女', 'gbk')], '女')).names.includes('GBK'));
  assert.match((await adviceOn(['é'], 'a')).says, /^No other way to read a sample of the file/);
});

test('a cut between excerpts neither hides a match nor makes one', async () => {
  const matching = { wholeWord: true };
  // The excerpts of a pattern of four units start 66,592 bytes apart, and overlap by 1,056.
  for (const cut of [66_592, 67_648]) {
    for (let at = cut - 6; at <= cut + 1; at++) {
      const fileOf = (word) => [' '.repeat(at), Buffer.from(word, 'hex'), ' '.repeat(2000)];
      const offersFor = async (word) =>
        (await adviceOn(fileOf(word), 'река', { encoding: 'utf-8', matching })).names;
      assert.ok((await offersFor('f0e5eae0')).includes('Windows-1251'));
      same([await offersFor('61f0e5eae0'), await offersFor('f0e5eae061')], [[], []]);
    }
  }
});

test('a pattern beyond ASCII that has no match starts it, though others have', async () => {
  const file = [encode('Müller\nSøren\nIbáñez\n', 'cp1252')];
  const asCzech = { encoding: 'windows-1250', matching: { ignoreCase: true } };
  const { count, says, names } = await adviceOn(file, ['müller', 'søren', 'ibáñez'], asCzech);
  same([count, names[0]], [1, 'Windows-1252']);
  assert.match(says, /do find a pattern that has no match/);
  for (const patterns of [['müller'], ['müller', 'MÜLLER', 'smith']]) {
    same((await adviceOn(file, patterns, asCzech)).says, '');
  }
  const longest = { ...asCzech, matching: { overlap: false } };
  same((await adviceOn(file, ['Müller', 'Mül'], longest)).names.includes('Windows-1252'), false);
});

test('no reading is offered in which a match or its neighbours are not valid', async () => {
  const matching = { wholeWord: true, ignoreCase: true };
  same((await adviceOn([encode('Zoë,\n', 'cp1252')], 'Zo', { matching })).names, []);
  const asKoi = { encoding: 'koi8-r' };
  for (const [stray, isOffered] of [
    [0x20, true],
    [0xff, false],
  ]) {
    const { names } = await adviceOn([Uint8Array.of(stray), 'été'], 'été', asKoi);
    same(names.includes('UTF-8'), isOffered);
  }
});

test('no reading is offered against a byte order mark', async () => {
  same(await adviceOn(['\ufeffthé\n'], 'Ã'), { count: 0, says: '', offers: [], names: [] });
  same((await adviceOn(['\ufeffthé\n'], 'é', { encoding: 'koi8-r' })).names, ['UTF-8']);
  const appended = await adviceOn([Buffer.from('\ufeffok\n', 'utf16le'), 'failed\n'], 'failed');
  same(appended.names, []);
  assert.match(appended.says, /UTF-8 seems to have been added/);
});

test('a file that starts with ">" and is read as text always offers FASTA', async () => {
  for (const content of ['>a\nGGCC?AGG\nCCA\n', '>a\nGGCC R AGG\nCCA\n']) {
    const { count, names } = await adviceOn([content], 'GGCC');
    same([count, names], [1, ['FASTA']]);
    same((await search([content], 'GGCC', { isFasta: true })).count, 2);
  }
});

test('a switch that is why nothing is found is named', async () => {
  const saysFor = async (pattern, matching) =>
    (await adviceOn(['Cats, cats'], pattern, { matching })).says;
  same(await saysFor('CAT', {}), 'With “Ignore case”, it would find 2 matches.');
  same(await saysFor('Cat', { wholeWord: true }), 'Without “Whole words”, it would find 1 match.');
});

test('lists of British customers are read as Windows-1252', async () => {
  const below = seeded(1);
  const pick = (words) => words.split(' ')[below(words.split(' ').length)];
  const matching = { wholeWord: true, ignoreCase: true };
  for (let k = 0; k < 40; k++) {
    const row = () =>
      `${pick('Zoë René Müller Siân Seán Núñez Jones')},${pick('Köln Málaga Genève York')},${pick('£100 £100 €100 100')}\n`;
    const rows = Array.from({ length: 2 + k }, row);
    const bytes = Buffer.from(rows.join('').replaceAll('€', '\x80'), 'latin1');
    const { count, reading } = await search([bytes], '100', { matching });
    same([count, reading.encoding], [rows.length, 'windows-1252']);
  }
});

test('with whole words, a likely reading that gives another count is offered', async () => {
  const matching = { wholeWord: true };
  const prices = [
    encode('Hélène,Málaga,£100\nJosé,Düsseldorf,100\nRené,Zürich,£200\nZoë,Köln,\n', 'cp1252'),
  ];
  const asGuessed = await adviceOn(prices, '100', { matching });
  same(
    [asGuessed.count, asGuessed.says],
    [2, 'Another likely reading has other words, and finds 1 match:'],
  );
  same((await search(prices, '100', { matching, ...asGuessed.offers[0] })).count, 1);
  same(
    [(await adviceOn(prices, '100')).says, (await adviceOn(prices, 'Zoë', { matching })).says],
    ['', ''],
  );
});

test('such a reading is named in place of "Whole words"', async () => {
  const file = [encode('Győző,Erdős,Kőszeg,Szűcs\nGergő,Gödöllő,Tóth,Ł100\n', 'cp1250')];
  const { count, says, offers } = await adviceOn(file, '100', { matching: { wholeWord: true } });
  same([count, says], [0, 'Another likely reading has other words, and finds 1 match:']);
  same((await search(file, '100', { matching: { wholeWord: true }, ...offers[0] })).count, 1);
});

test('trying other ways reports how far it has come', async () => {
  const query = { file: new Blob([Uint8Array.of(0xe9), ROWS, ROWS]), patterns: ['é!'] };
  const result = await search([query.file], 'é!');
  const seen = new Set();
  for await (const { bytesRead } of advise({ ...query, result })) seen.add(bytesRead);
  assert.ok(seen.size > 2 && seen.has(query.file.size), `${[...seen]}`);
});
