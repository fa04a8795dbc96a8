// How the demo and `npm run compare` read people's files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { plainOf } from '../../web/files/clean.js';
import { searchFile } from '../../web/files/search-file.js';
import { readWhole } from '../../web/files/text.js';
import { parseHex } from '../../web/hex.js';
import { dna } from '../../web/race/samples.js';
import { collect, cutUp, naiveSearch } from '../support/naive.js';
import { ENCODERS, PATTERN, prices, savedFiles } from '../support/saved-files.js';
import '../support/properties.js';

const same = assert.deepEqual;

const textOf = async (...parts) => (await readWhole({ file: new Blob(parts), patterns: [] })).text;

/** The last report on a file of these parts. */
async function search(parts, pattern, more) {
  const query = { file: new Blob(parts), patterns: [pattern].flat(), ...more };
  return (await collect(searchFile(query))).at(-1);
}

const rowsOf = ({ listed }) =>
  listed.map(
    ({ line, column, before, match, after }) => `${line}:${column} ${before}[${match}]${after}`,
  );

for (const { name, bytes, encoding, label } of savedFiles) {
  test(`a file in ${name} reads as the clean one`, async () => {
    for (const pattern of [PATTERN, PATTERN.normalize('NFD').replace('\n', '\r\n')]) {
      const found = await search([bytes], pattern, { encoding: label });
      same(rowsOf(found), ['3:11 thé vert, [café↵noir] “cafe”']);
      same([found.reading.summary, found.reading.warning], [`Read as ${encoding}.`, '']);
    }
    same((await search([bytes], 'cafe', { encoding: label })).count, 1); // not under an accent
    if (label) assert.match((await search([bytes], PATTERN)).reading.warning, /^From line 1 on/);
  });
}

test('invalid text is searched to its end, with one message that names the line', async () => {
  const lines = 'é\r\n'.repeat(5e4);
  for (const odd of [[0xff], [0xc3], [0]]) {
    const { count, reading } = await search([lines, Uint8Array.from(odd), lines, '\0'], 'é');
    same(count, 1e5);
    assert.match(
      reading.warning,
      /^From line 50,001 on.* not valid text in UTF-8.* too low.* encoding.* unpack[^.]*\.$/,
    );
  }
  assert.match((await search(['a\n', Uint8Array.of(0xc3)], 'a')).reading.warning, /line 2/);
  await assert.rejects(search(['\ufeff'], 'a'), /is empty/);
});

test('the choice of an encoding mends the count, and wins over a mark', async () => {
  const [words, matching] = [['100', 'müller', 'josé'], { wholeWord: true, ignoreCase: true }];
  const wrong = await search([prices], words, { matching });
  const right = await search([prices], words, { matching, encoding: 'latin1' });
  same([wrong.count, right.count, right.reading.warning], [2, 5, '']);
  assert.match(wrong.reading.warning, /line 2/);
  same((await search([Uint8Array.of(0xff, 0xfe)], 'яю', { encoding: 'cp1251' })).count, 1);
});

test('a line is shown as it was read: one beyond ASCII, however late', async () => {
  const filler = 'plain\n'.repeat(4e5);
  for (const [parts, encoding, line] of [
    [['\n\n  first\r\nsecond\n'], undefined, '  first'],
    [[filler, 'un café noir\n', filler, 'thé\n'], undefined, 'un café noir'],
    [[filler, 'un café noir\n', filler], 'utf-8', 'un café noir'],
    [[filler, 'un café noir\n'], 'windows-1252', 'un cafÃ© noir'],
    [[ENCODERS['UTF-16LE'](`\ufeff${filler}Да\n`)], undefined, 'Да'],
    [[`${'a'.repeat(999)}é${'b'.repeat(999)}`], undefined, `${'a'.repeat(40)}é${'b'.repeat(79)}`],
    [['\x1b[2Jred\n'], undefined, '␛[2Jred'],
  ]) {
    same((await search(parts, 'a', { encoding })).reading.sample, line);
  }
});

test('control characters in a listed match show as symbols', async () => {
  same(rowsOf(await search(['\x1b[1m a\x07b\x7f'], 'a\x07')), ['1:6 ␛[1m [a␇]b␡']);
});

test('the text is the same wherever a read ends', async () => {
  const unit = fc.constantFrom(...'e é\u0301\u0323\u00a0’\r\n\n😀하\u1100\u1161\u11ab𝅗\u{1d165}');
  const property = async (stretch, gap, encoding) => {
    const text = '.'.repeat((encoding === 'UTF-8' ? 2 ** 16 : 2 ** 15) - gap) + stretch;
    assert.ok((await textOf(ENCODERS[encoding](`\ufeff${text}`))) === plainOf(text));
  };
  const inputs = [
    fc.string({ unit, minLength: 8 }),
    fc.nat(16),
    fc.constantFrom('UTF-8', 'UTF-16BE'),
  ];
  await fc.assert(fc.asyncProperty(...inputs, property), { numRuns: 300 });
  const byteByByte = cutUp(ENCODERS['UTF-16LE']('\ufeffДа'), [1]).map((byte) => gzipSync(byte));
  same(await textOf(...byteByByte), 'Да');
});

test('a match keeps its line, column and context wherever a read ends', async () => {
  for (let gap = 0; gap < 150; gap += 7) {
    const dots = 3 * 2 ** 16 - gap;
    const found = await search(
      [`\r\n😀${'.'.repeat(dots)}é😀\r\n한, and on\n`, '.'.repeat(1e5)],
      'é😀\n한',
    );
    same(rowsOf(found), [`2:${dots + 2} ${'.'.repeat(40)}[é😀↵한], and on`]);
  }
});

test('no part grows with a file that has no line end, or only accents', async () => {
  for (const unit of ['a', '\u0301']) {
    const progress = await collect(
      searchFile({ file: new Blob([unit.repeat(1e6)]), patterns: ['x'] }),
    );
    assert.ok(progress.length > 15, `${progress.length} parts`);
  }
});

test('every match is counted and placed, and the first thousand listed', async () => {
  const found = await search(['ab\n'.repeat(50_000), '.'.repeat(150_000)], 'ab');
  same([found.count, found.listed.length, rowsOf(found)[999]], [50_000, 1000, '1000:1 [ab]']);
  const { strip } = found;
  same([strip.reduce((a, b) => a + b), strip.filter(Boolean).length], [50_000, strip.length / 2]);
});

test('hex patterns', async () => {
  for (const hex of ['00ff0A', ' 00 FF\n0a', '0x00, 0xff, 0x0a', '\\x00\\xff\\x0a', '00:ff:0a']) {
    same([...parseHex(hex)], [0, 255, 10]);
  }
  assert.throws(() => parseHex('0g'), /“g” is not a hex digit/);
  assert.throws(() => parseHex('0 1'), /“0” is not whole bytes/);
  const { listed } = await search(
    [Buffer.alloc(2 ** 16 - 1, 10), Uint8Array.of(0, 255, 7)],
    '00ff',
    { isHex: true },
  );
  same(listed, [
    { offset: 2 ** 16 - 1, index: 0, before: '0a '.repeat(8), match: '00 ff ', after: '07 ' },
  ]);
  same((await search([gzipSync('a')], '1f 8b', { isHex: true })).listed[0].offset, 0);
});

const placesOf = ({ listed }) => listed.map(({ record, column }) => `${record}:${column}`);

test('FASTA is searched across line ends, and never in headers or across records', async () => {
  const fasta = '>seq1 GAATTC\nACGTGAA\nttcACGT\nGAA\n>empty\n\n>seq2\nTTC \n;GAATTC\nGAATTC';
  for (const saved of [fasta, `\ufeff\n${fasta.replaceAll('\n', '\r\n')}`, gzipSync(fasta)]) {
    const found = await search([saved], 'gaa\nTTC');
    same(placesOf(found), ['seq1 GAATTC:5', 'seq2:4']);
    assert.match(found.reading.summary, /FASTA/);
  }
  same(rowsOf(await search([fasta], 'GAATTC'))[0], '2:5 ACGT[GAAttc]ACGTGAA');
  const plain = await search([fasta], 'GAATTC', { isFasta: false });
  same([plain.count, plain.listed[0].column, plain.reading.isFasta], [3, 7, false]);
  same(placesOf(await search(['>p53\nMEEPQSDPSV\nEPPLSQETFS*\n'], 'svep')), ['p53:9']);
});

test('a genome loses no match wherever a block ends, in a header too', async () => {
  const records = cutUp(dna(600_000), [64_400, 5, 200_000]);
  const name = (k) => `r${k} ${'GAATTC'.repeat(400)}`;
  const fasta = records.map((bases, k) => `>${name(k)}\n${cutUp(bases, [60]).join('\n')}\n`);
  const expected = records.flatMap((bases, k) =>
    naiveSearch('GAATTC', bases).map((at) => `${name(k).slice(0, 99)}:${at + 1}`),
  );
  assert.ok(expected.length > 100);
  same(placesOf(await search(fasta, 'GAATTC')), expected);
});

test('a quoted e-mail is not FASTA, unless the user says so', async () => {
  for (const mail of [
    '> Shall we meet?\n> Ann\n\nYes, meet at ten.\n',
    '>meet?\nThanks\nBob\n',
    '> meet\n> at\n> ten\n',
    '>meet\nOK\n',
  ]) {
    const found = await search([mail], 'meet');
    same([found.reading.isFasta, found.listed[0].line], [false, 1]);
  }
  same((await search(['>meet\nOK\n'], 'meet', { isFasta: true })).count, 0);
});

test('gzip is read whole, however many members it has', async () => {
  const text = 'one café\n'.repeat(30_000);
  const bytes = Buffer.from(text);
  const inMembers = [...cutUp(bytes, [65_279, 1]), ''].map((part) => gzipSync(part));
  // Stored as it is, the inner file's header looks like the start of a member.
  const nested = gzipSync(Buffer.concat([bytes, gzipSync('x').subarray(0, 10), bytes]), {
    level: 0,
  });
  for (const [parts, count] of [
    [[gzipSync(text)], 30_000],
    [inMembers, 30_000],
    [[nested], 60_000],
  ]) {
    const found = await search(parts, 'café');
    same(
      [found.count, found.listed[999].line, found.bytesRead],
      [count, 1000, new Blob(parts).size],
    );
    same([found.strip.reduce((a, b) => a + b), found.strip.every(Boolean)], [count, true]);
    assert.match(found.reading.summary, /unpacking its gzip/);
  }
  const whole = gzipSync(text);
  for (const parts of [[whole.subarray(0, -9)], [whole, whole.subarray(0, 99)]]) {
    await assert.rejects(search(parts, 'café'), /gzip file is damaged or cut short/);
  }
  await assert.rejects(search([gzipSync('')], 'a'), /is empty/);
});

test('gzip from any system, padded or full of headers, is read; a zeroed header is not', async () => {
  const member = () => gzipSync('one fish\n');
  const archive = Buffer.concat(Array(40).fill(Buffer.concat([Buffer.from('cod '), member()])));
  same((await search([member(), member().fill(19, 9, 10)], 'fish')).count, 2);
  same((await search([member(), Buffer.alloc(3e6)], 'fish')).count, 1);
  same((await search([gzipSync(archive, { level: 0 })], 'cod ')).count, 40);
  const { length } = member();
  for (const [rest, place] of [
    [[member().fill(0, 0, 10), member()], length],
    [[Buffer.alloc(3e6), member()], length],
    [['\x1f', member()], length],
    [[member().fill(0, 21, 25)], length + 25], // its checksum
    [[member().subarray(0, 20)], length + 20],
  ]) {
    await assert.rejects(search([member(), ...rest], 'fish'), RegExp(`shows at byte ${place},`));
  }
  await assert.rejects(search([member().subarray(0, 20)], 'fish'), /shows at byte 20,/);
});

test('other bytes after the end of gzip are passed over, with a warning', async () => {
  const member = gzipSync('one fish\n');
  for (const rest of [['\n'], ['more fish'], ['\x1f.'], [Buffer.alloc(3e6), 'x']]) {
    const { count, reading } = await search([member, member, ...rest], 'fish');
    same(count, 2);
    assert.match(reading.warning, RegExp(`^The gzip ends at byte ${2 * member.length},`));
  }
  same((await search([member, Buffer.alloc(9)], 'fish')).reading.warning, '');
});

test('look-alikes are their plain forms, in file and pattern alike, but not in hex', async () => {
  const text = "disk\u00a0full, disk full, don’t, don't, “so”";
  for (const [pattern, count] of [
    ['disk full', 2],
    ['disk\u202ffull', 2],
    ["don't", 2],
    ['don‘t', 2],
    ['"so"', 1],
  ]) {
    same((await search([text], pattern)).count, count);
  }
  same(
    (await search([text], "n't")).listed.map(({ match }) => match),
    ['n’t', "n't"],
  );
  same((await search([text], '6b 20', { isHex: true })).count, 1);
});

test('a list has a count for each pattern, to the end of the file', async () => {
  const patterns = ['ab', 'ABC', 'b', 'AB'];
  const matching = { overlap: false, ignoreCase: true };
  const found = await search(['abc b\n'.repeat(20_000), 'ab'], patterns, { matching });
  same(
    [found.count, found.tally],
    [40_001, { counts: [1, 20_000, 20_000, 0], firsts: [0, 1, 2, 0] }],
  );
  same([rowsOf(found)[999], found.listed[999].index], ['500:5 abc [b]', 2]);
  same(
    (await search(['x ab'], patterns, { matching })).listed.map(({ match }) => match),
    ['ab'],
  );
});

test("pako's bundle has the notices of both its licences", () => {
  const bundle = readFileSync(new URL('../../web/generated/pako.js', import.meta.url), 'utf8');
  assert.match(bundle.slice(0, bundle.indexOf('*/')), /MIT.*Mark Adler.*may not be removed/s);
});
