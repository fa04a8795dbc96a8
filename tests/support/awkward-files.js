// Files that are easy to miscount, each with a pattern, its count, and what must be said of the file.
import { gzipSync } from 'node:zlib';

/** The inverse of the runtime's decoder, for characters of one or two bytes. */
export function encode(text, encoding) {
  const decoder = () => new TextDecoder(encoding);
  const table = new Map();
  for (let first = 0; first < 256; first++) {
    const alone = decoder().decode(Uint8Array.of(first), { stream: true });
    if (alone !== '') table.set(alone, table.get(alone) ?? [first]);
    const pairs = Array.from({ length: alone === '' ? 191 : 0 }, (_, k) => [first, 0x40 + k, 10]);
    const read = decoder().decode(Uint8Array.from(pairs.flat())).split('\n');
    for (const [k, pair] of pairs.entries()) table.set(read[k], pair.slice(0, 2));
  }
  return Buffer.from([...text].flatMap((character) => table.get(character)));
}

const RUSSIAN = `Он не знал, что ответить, и не стал спорить. Вечером все собрались у реки.
Я сказал: НЕ ходите туда без фонаря, там темно и можно заблудиться.
Никто не послушал меня, а утром пришлось искать их по всему лесу.\n`;
const JAPANESE = 'アメリカのアパートで、プランAについて話しました。\n';
const CHINESE = '今天我們在台北討論A方案，大家都覺得這個想法不錯，你也可以一起來。\n';
const FRENCH =
  "Il était déjà très tard. L'élève a fermé la fenêtre, puis il est allé à côté, près du marché où l'on vend des pêches en été.\n";
const TOKYO = '\x1b$BEl5~\x1b(B';

const inCodePage = (text, encoding, patterns) =>
  patterns.map((pattern) => ({
    name: encoding,
    bytes: encode(text.repeat(20), encoding),
    pattern,
    count: 20 * (text.normalize().split(pattern).length - 1),
    said: RegExp(`^Read as ${encoding}`),
  }));
const file = (name, content, pattern, count, said) => ({
  name,
  bytes: Buffer.from(content),
  pattern,
  count,
  said,
});
const inUtf16 = () => Buffer.from('我们明天去北京看朋友，然后从北京回家。', 'utf16le');
const fish = () => gzipSync('one fish\n');

export const awkwardFiles = [
  // In KOI8-R's reading of Windows-1251, and the reverse, small letters are capitals.
  ...inCodePage(RUSSIAN, 'Windows-1251', ['НЕ', 'МЕ', 'î']),
  ...inCodePage(RUSSIAN, 'KOI8-R', ['Я', 'П']),
  ...inCodePage(RUSSIAN, 'IBM866', ['что']),
  ...inCodePage(FRENCH, 'Windows-1252', ['é', 'й', 'č']),
  ...inCodePage(JAPANESE, 'Shift_JIS', ['A']),
  ...inCodePage(JAPANESE, 'EUC-JP', ['プランA']),
  ...inCodePage(CHINESE, 'Big5', ['A']),
  ...inCodePage('Tôi ho\u0323c tiê\u0301ng Viê\u0323t ơ\u0309 Hà Nô\u0323i.\n', 'Windows-1258', [
    'Việt',
  ]),
  file(
    'Shift_JIS with a stray byte',
    Buffer.concat([
      Buffer.of(0x81, 10),
      encode(Array.from({ length: 40 }, (_, k) => k + JAPANESE).join(''), 'sjis'),
    ]),
    'A',
    40,
    /Shift_JIS.*not valid/,
  ),
  file(
    'ISO-2022-JP of many spans',
    `${TOKYO}ab${'.'.repeat(250)}`.repeat(900),
    '京ab',
    900,
    /2022/,
  ),
  ...[1, 2, 3].map((gap) =>
    file(`an escape ${gap} before a cut`, '.'.repeat(2 ** 16 - gap) + TOKYO, '東京', 1, /2022/),
  ),
  file(
    'gzip from macOS, padded',
    [...fish(), ...fish().fill(19, 9, 10), 0, 0, 0],
    'fish',
    2,
    /gzip/,
  ),
  file('protein in mixed case', '>p\nMALWMRllpllALLALWGPD\nPAAafvnq\n', 'DPAAAF', 1, /is FASTA/),
  file(
    'GenBank',
    'LOCUS       X  12 bp\nORIGIN\n  1 acgtacggaa tt\n//\n',
    'gaatt',
    0,
    /GenBank.*leaves out/,
  ),
  file('EMBL', 'ID   X; SV 1; linear; DNA; 12 BP.\nSQ\n acgtacggaa tt\n//\n', 'gaatt', 0, /EMBL/),
  file('FASTQ', '@r1\nACCA\n+\nCCFF\n', 'CC', 2, /FASTQ.*quality lines/),
  file(
    'tar',
    `${'fish.txt'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}fish`,
    'fish',
    2,
    /tar archive/,
  ),
];

/** Files on which a guess goes wrong, each with a pattern, and the reading that finds it. */
export const misreadFiles = [
  ['GBK that is valid UTF-8', encode('name,sex\nLi,女\n', 'gbk'), '女', 'GBK'],
  ['Windows-1252 that is valid UTF-8', encode('THÉ…', 'cp1252'), 'É…', 'Windows-1252'],
  ['UTF-16 LE with no ASCII', inUtf16(), '北京', 'UTF-16 LE'],
  ['UTF-16 BE with no ASCII', inUtf16().swap16(), '北京', 'UTF-16 BE'],
  ['UTF-16 that looks like ASCII', Buffer.from('Нет', 'utf16le'), 'Нет', 'UTF-16 LE'],
  ['half-width katakana', encode('ｻﾄｳ ｲﾁﾛｳ,10\nﾀﾅｶ ﾕｷ,20\n', 'sjis'), 'ｻﾄｳ', 'Shift_JIS'],
  ['gzip of two letters', gzipSync(encode(' да', 'cp1251')), 'да', 'Windows-1251'],
  ['FASTA of odd letters', Buffer.from('>odd\nAC 12\nGT\n'), '2G', 'FASTA'],
  ['text that looks like FASTA', Buffer.from('>my gene\nACGT\n'), 'gene', 'plain text'],
].map(([name, bytes, pattern, reading]) => ({ name, bytes, pattern, reading }));
