// How the demo and `npm run compare` read people's files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readWhole, textParts } from '../../web/files/content.js';
import { ENCODINGS, encodingOf } from '../../web/files/encodings.js';
import { unreadableIn } from '../../web/files/repertoire.js';
import { parseHex } from '../../web/hex.js';
import { dna } from '../../web/race/samples.js';
import { awkwardFiles } from '../support/awkward-files.js';
import { offsetsOf, search, searchAsTold } from '../support/files.js';
import { collect, cutUp, naiveSearch } from '../support/naive.js';
import { ENCODERS, PATTERN, savedFiles } from '../support/saved-files.js';
import '../support/properties.js';

const same = assert.deepEqual;

const textOf = async (...parts) => (await readWhole({ file: new Blob(parts), patterns: [] })).text;

for (const { name, bytes, offset, encoding, isGuess } of savedFiles) {
  test(`a file in ${name} reads as the clean one`, async () => {
    for (const pattern of [PATTERN, PATTERN.normalize('NFD').replace('\n', '\r\n')]) {
      const { listed, reading } = await search([bytes], pattern);
      same(listed, [{ offset, line: 3, before: 'thé vert, ', match: PATTERN, after: ' “cafe”' }]);
      assert.ok(reading.summary.startsWith(`Read as ${encoding}:`), reading.summary);
      same(reading.doubts.length, isGuess ? 1 : 0);
    }
    same((await search([bytes], 'cafe')).count, 1); // not the letters under an accent
    same((await search([bytes], '€\n')).count, 1);
  });
}

for (const { name, bytes, pattern, count, said } of awkwardFiles) {
  test(`${JSON.stringify(pattern)} in ${name}`, async () => {
    const { reading, ...found } = await search([bytes], pattern);
    same(found.count, count);
    assert.match(`${reading.summary} ${reading.doubts}`, said);
  });
}

test('a line is shown as it was read: one beyond ASCII, however late', async () => {
  const filler = 'plain\n'.repeat(4e5);
  for (const [parts, encoding, line] of [
    [['\n\n  first\r\nsecond\n'], undefined, '  first'],
    [[filler, 'un café noir\n', filler, 'thé\n'], undefined, 'un café noir'],
    [[filler, 'un café noir\n', filler], 'utf-8', 'un café noir'],
    [[filler, 'un café noir\n'], 'windows-1252', 'un cafÃ© noir'],
    [[ENCODERS['UTF-16 LE'](`\ufeff${filler}Да\n`)], undefined, 'Да'],
    [[`${'a'.repeat(999)}é${'b'.repeat(999)}`], undefined, `${'a'.repeat(40)}é${'b'.repeat(79)}`],
    [['\x1b[2Jred\n'], undefined, '␛[2Jred'],
  ]) {
    same((await search(parts, 'a', { encoding })).reading.sample, line);
  }
});

test('a lone CR is pointed out, since grep counts lines otherwise', async () => {
  const lines = 'done\r\n'.repeat(30_000);
  for (const form of ['UTF-8', 'UTF-16 LE']) {
    const summaryOf = async (text) =>
      (await search([ENCODERS[form](`\ufeff${text}`)], 'done')).reading.summary;
    assert.doesNotMatch(await summaryOf(lines), /grep/);
    assert.match(await summaryOf(`${lines}5%\r9%\n${lines}`), /line numbers differ from grep's/);
  }
});

test('encodings go by their numbers in Windows, and by names with other hyphens', () => {
  const names = {
    shift_jis: 'cp932 932 ms932 Windows-932 shiftjis',
    'euc-kr': 'cp949 uhc euc_kr',
    gbk: 'cp936 gb2312',
    big5: 'cp950',
    'utf-8': 'cp65001 utf_8 utf-8-sig',
    'utf-16le': 'utf_16_le utf_16 cp1200',
    'utf-16be': 'utf_16_be 1201',
    'windows-874': 'cp874',
    'windows-1251': '1251 cp1251 windows_1251',
    'windows-1252': 'latin_1 28591',
    'iso-8859-5': 'iso8859_5 cp28595',
    'iso-8859-15': '28605',
    'iso-2022-jp': 'iso2022_jp',
    'koi8-r': 'koi8_r cp20866',
    ibm866: 'cp866',
    macintosh: 'mac_roman',
  };
  for (const [key, labels] of Object.entries(names)) {
    for (const label of labels.split(' ')) same(encodingOf(label), key, label);
  }
  same(['cp437', 'constructor', '', 'latin9'].map(encodingOf), Array(4).fill(undefined));
});

test('a character is called unreadable only where the decoder never gives it', () => {
  for (const [encoding, readable] of Object.entries({
    'euc-jp': '東丂ｱ',
    'iso-2022-jp': '東',
    'windows-1258': 'Việt',
    'koi8-u': 'йї',
  })) {
    same(unreadableIn(`a${readable}😀`, encoding), '😀', encoding);
  }
  same(
    ['gb18030', 'utf-16le', 'koi8-r'].map((encoding) => unreadableIn('ў😀', encoding)),
    [undefined, undefined, 'ў'],
  );
});

test('lines that need no cleaning for a pattern are searched as bytes', async () => {
  for (const [line, pattern, isAsIs] of [
    ['“done” ✔️ समय вышло\r\n', 'timed out', true],
    ['“done”\n', '"done"', false],
    ['done\r\n', 'done\n', false],
    ['cafe\u0301\n', 'cafe', false],
  ]) {
    const query = { file: new Blob([line.repeat(2e4)]), patterns: [pattern] };
    const parts = await collect(textParts(query, { bytesRead: 0 }));
    same([...new Set(parts.map(({ units }) => units instanceof Uint8Array))], [isAsIs]);
  }
});

test('UTF-8, which may go undecoded, gives what UTF-16 gives', async () => {
  const unit = fc.constantFrom(..."eEK é\u0301\u0323\u0316ẹ\u212a\u00a0'’\r\n\n😀하\u11ab한");
  const stretch = fc.string({ unit, maxLength: 6 });
  const filler = `${'.'.repeat(2 ** 16 - 40)}\n`;
  const property = async (stretches, patterns, overlap, ignoreAsciiCase) => {
    const text = `\ufeff${stretches.map((one) => `${one}${patterns[0]}${one}\n`).join(filler)}`;
    const [narrow, wide] = ['UTF-8', 'UTF-16 LE'].map((name) => ENCODERS[name](text));
    const matching = { overlap, ignoreAsciiCase };
    const got = await search([narrow], patterns, { matching });
    const want = await search([wide], patterns, { matching });
    for (const match of want.listed)
      match.offset = Buffer.byteLength(text.slice(0, match.offset / 2));
    same([got.count, got.tally, got.listed], [want.count, want.tally, want.listed]);
  };
  const patterns = fc.array(fc.string({ unit, minLength: 1, maxLength: 2 }), {
    minLength: 1,
    maxLength: 2,
  });
  const stretches = fc.array(stretch, { minLength: 1, maxLength: 4 });
  await fc.assert(fc.asyncProperty(stretches, patterns, fc.boolean(), fc.boolean(), property), {
    numRuns: Number(process.env.RUNS ?? 60),
  });
});

test('a match keeps its offset, line and context wherever a block ends', async () => {
  const tail = 'e\u0301😀\r\n한'.normalize('NFD');
  for (const [encoding, width] of [
    ['UTF-8', 1],
    ['UTF-16 BE', 2],
  ]) {
    for (let gap = 0; gap < 24; gap++) {
      const head = `\ufeff\r\n${'.'.repeat(2 ** 16 / width - gap)}`;
      const { listed } = await search([ENCODERS[encoding](`${head}${tail}, and on`)], 'é😀\n한');
      const offset = ENCODERS[encoding](head).length;
      same(listed, [
        { offset, line: 2, before: '.'.repeat(40), match: 'é😀\n한', after: ', and on' },
      ]);
    }
  }
});

test('in plain ASCII too, and in hex, though the buffer that is read into is used again', async () => {
  for (let gap = 0; gap < 50; gap += 7) {
    const parts = [
      `${'\n'.repeat(2 ** 20 - 9 - gap)}0123456789needle, and on\n`,
      '.'.repeat(2 ** 21),
    ];
    const place = { offset: 2 ** 20 + 1 - gap, line: 2 ** 20 - 8 - gap };
    same((await search(parts, 'needle')).listed, [
      { ...place, before: '0123456789', match: 'needle', after: ', and on' },
    ]);
    const [{ offset, line, before }] = (await search(parts, '6e 65', { isHex: true })).listed;
    same([{ offset, line }, before], [place, '32 33 34 35 36 37 38 39 ']);
  }
});

test('a file longer than one read loses and repeats nothing', async () => {
  const text = 'ñ😀\r\n'.repeat(1_100_000);
  assert.ok((await textOf('.', text)) === `.${text.replaceAll('\r', '')}`);
});

test('a code page is noticed however late its first letter comes', async () => {
  const found = await search(['.'.repeat(5e6), ENCODERS['Windows-1252']('café €')], 'é €');
  same(offsetsOf(found), [5e6 + 3]);
  assert.match(found.reading.summary, /Windows-1252/);
});

test('UTF-16 without a mark or Latin letters', async () => {
  for (const text of ['Шерлок Холмс и доктор\n', '一个人在路上，福尔摩斯。\n']) {
    const parts = [ENCODERS['UTF-16 LE'](text)];
    same(offsetsOf(await searchAsTold(parts, text.slice(7, 10), 'UTF-16 LE')), [14]);
  }
});

test('text with zero bytes between its names is not taken for UTF-16', async () => {
  same(offsetsOf(await search(['./one.txt\0./three.txt\0./five.txt\0'], 'three')), [12]);
  same((await search(['100\x00210\x00'.repeat(9)], '10')).count, 18);
  same((await search(['0\x011\x01'.repeat(9)], '1')).count, 9);
});

test('doubt about a file is spoken', async () => {
  const damaged = await search(['é, é', Uint8Array.of(0xff), 'x é'], 'é');
  same(offsetsOf(damaged), [0, 4, 9]);
  for (const [odd, doubt] of [
    [0xc3, /not valid UTF-8/],
    [0, /zero bytes/],
  ]) {
    const late = await search(['é\n'.repeat(5e4), Uint8Array.of(odd), '.\n'.repeat(5e4)], 'x');
    assert.match(`${late.reading.doubts}`, doubt);
  }
  assert.match(damaged.reading.doubts[0], /not valid UTF-8/);
  const binary = await search([Uint8Array.of(0x7f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3)], 'text');
  assert.match(binary.reading.doubts.at(-1), /binary/);
  await assert.rejects(search([Uint8Array.of(0xff, 0xfe, 0, 0, 97, 0, 0, 0)], 'a'), /UTF-32/);
  await assert.rejects(search(['\ufeff'], 'a'), /empty/);
});

test("the user's encoding wins", async () => {
  const bytes = Uint8Array.of(0x20, 0xe4, 0xe0);
  same(offsetsOf(await search([bytes], 'да', { encoding: 'windows-1251' })), [1]);
  same(await textOf(bytes), ' äà');
});

test('every match is counted and placed, and the first thousand listed', async () => {
  const found = await search(['ab\n'.repeat(50_000), '.'.repeat(150_000)], 'ab');
  same([found.count, found.listed.length], [50_000, 1000]);
  same(found.listed[999], { offset: 2997, line: 1000, before: '', match: 'ab', after: '' });
  same([found.strip.reduce((a, b) => a + b), found.strip.findLastIndex(Boolean)], [50_000, 49]);
});

test('hex patterns', async () => {
  for (const hex of ['00ff0A', ' 00 FF\n0a', '0x00, 0xff, 0x0a', '\\x00\\xff\\x0a', '00:ff:0a']) {
    same([...parseHex(hex)], [0, 255, 10]);
  }
  assert.throws(() => parseHex('0g'), /“g” is not a hex digit/);
  assert.throws(() => parseHex('0 1'), /“0” is not whole bytes/);
  const { listed } = await search([Uint8Array.of(10, 0, 255, 7)], '00ff', { isHex: true });
  same(listed, [{ offset: 1, line: 2, before: '0a ', match: '00 ff ', after: '07 ' }]);
});

const placesOf = ({ listed }) => listed.map(({ record, position }) => `${record}:${position}`);

test('FASTA is searched across line ends, and never in headers or across records', async () => {
  const fasta = '>seq1 GAATTC\nACGTGAA\nttcACGT\nGAA\n>empty\n\n>seq2\nTTC \n;GAATTC\nGAATTC';
  for (const saved of [fasta, `\ufeff\n${fasta.replaceAll('\n', '\r\n')}`, gzipSync(fasta)]) {
    const found = await search([saved], 'gaa\nTTC');
    same(placesOf(found), ['seq1 GAATTC:5', 'seq2:4']);
    assert.match(found.reading.summary, /FASTA/);
  }
  const [first] = (await search([fasta], 'GAATTC')).listed;
  same(
    [first.offset, first.line, first.before, first.match, first.after],
    [17, 2, 'ACGT', 'GAAttc', 'ACGTGAA'],
  );
  const plain = await search([fasta], 'GAATTC', { isFasta: false });
  same([plain.count, plain.listed[0].offset, plain.reading.isFasta], [3, 6, false]);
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
      [found.count, found.listed[999].offset, found.bytesRead],
      [count, 9994, new Blob(parts).size],
    );
    same([found.strip.reduce((a, b) => a + b), found.strip.every(Boolean)], [count, true]);
    assert.match(found.reading.summary, /offsets count in the decompressed data/);
  }
  const whole = gzipSync(text);
  for (const parts of [[whole.subarray(0, -9)], [whole, whole.subarray(0, 99)]]) {
    await assert.rejects(search(parts, 'café'), /gzip file is damaged or cut short/);
  }
  await assert.rejects(search([gzipSync('')], 'a'), /empty once it is decompressed/);
  same(offsetsOf(await search([whole], '1f 8b', { isHex: true }))[0], 0);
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
    same([count, reading.doubts.length], [2, 1]);
    assert.match(reading.doubts[0], RegExp(`^The gzip ends at byte ${2 * member.length}\\.`));
  }
  same((await search([member, Buffer.alloc(9)], 'fish')).reading.doubts, []);
});

test('a packed format is named, and a hex pattern still searches it', async () => {
  for (const [start, name] of [
    ['%PDF-1.4\n', /a PDF file/],
    ['PK\x03\x04..notes.txt', /a ZIP archive/],
    ['PK\x03\x04..[Content_Types].xml', /an Office file/],
    ['\xd0\xcf\x11\xe0', /an Office file/],
    ['BZh91AY&SY', /bzip2/],
    ['\xfd7zXZ\0', /xz/],
    ['(\xb5/\xfd', /zstd/],
    ["7z\xbc\xaf'\x1c", /7z/],
  ]) {
    const bytes = Buffer.from(`${start}~`, 'latin1');
    await assert.rejects(search([bytes], '~'), name);
    await assert.rejects(
      search([gzipSync(bytes)], '~'),
      /inside gzip, whose text cannot be searched/,
    );
    same((await search([bytes], '7e', { isHex: true })).count, 1);
  }
  same((await search(['PK and BZh are prefixes'], 'BZh')).count, 1);
});

test('the pattern has no say in the guess', async () => {
  const readingFor = async (pattern) =>
    (await search([Uint8Array.of(0xe4, 0xe0)], pattern)).reading;
  same(await readingFor('да'), await readingFor('äà'));
  assert.ok(Object.keys(ENCODINGS).length > 35);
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
    (await search([text], "n't")).listed.map(({ offset, match }) => [offset, match]),
    [
      [25, 'n’t'],
      [34, "n't"],
    ],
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
  same(found.listed[999], {
    offset: 2998,
    line: 500,
    index: 2,
    before: 'abc ',
    match: 'b',
    after: '',
  });
  same(
    (await search(['x ab'], patterns, { matching })).listed.map(({ match }) => match),
    ['ab'],
  );
});

test("pako's bundle has the notices of both its licences", () => {
  const bundle = readFileSync(new URL('../../web/generated/pako.js', import.meta.url), 'utf8');
  assert.match(bundle.slice(0, bundle.indexOf('*/')), /MIT.*Mark Adler.*may not be removed/s);
});
