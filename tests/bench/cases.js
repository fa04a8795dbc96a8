// The benchmark's inputs: seeded, or from a development dependency, or the user's.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { dna, prose, randomText, seeded } from '../../web/race/samples.js';
import { clean, TextFile } from '../../web/read-file.js';

const MB = 1e6;

const RUSSIAN = `и в не на он с что а как это она по но они к у из за от так было уже когда только
  старый долго утро река деревня письмо окно сад зима дорога свет вода дом дверь лодка друг шёл
  ждал помнил ответил нашёл думал тихо снова никогда всегда вместе между вопрос вечер фонарь`;

/** Characters drawn from 3,000, the earlier ones far more often. */
function chinese(length) {
  const below = seeded(3);
  const character = () => 0x4e00 + ((below(1 + below(1 + below(3000))) * 7919) % 20_000);
  return Array.from({ length }, () => String.fromCharCode(character())).join('');
}

export function ordinaryCases() {
  const [english, russian, han, genome] = [
    prose(MB),
    prose(MB / 2, RUSSIAN),
    chinese(MB / 3),
    dna(MB),
  ];
  const source = readFileSync(
    new URL('../../node_modules/axe-core/axe.js', import.meta.url),
    'utf8',
  );
  const everyByte = String.fromCharCode(...Array(256).keys());
  const binary = randomText(everyByte + '\0'.repeat(64), MB, seeded(4));
  const middle = (text, length) => text.substr(text.length >> 1, length);
  return [
    ['prose, common word', 'the', english],
    ['prose, rare word', 'lantern', english],
    ['prose, absent word', 'nearest', english],
    ['prose, sentence', middle(english, 40), english],
    ['prose, rare letter', 'z', english],
    ['prose, absent first letter', '#include', english],
    ['prose, every space', ' ', english],
    ['Russian, word', 'фонарь', russian],
    ['Russian, sentence', middle(russian, 30), russian],
    ['Chinese, 2 characters', middle(han, 2), han],
    ['source code, keyword', 'function', source],
    ['source code, indented line', '        return undefined;', source],
    ['DNA, 8 letters', middle(genome, 8), genome],
    ['DNA, 100 letters', middle(genome, 100), genome],
    ['binary, 4 bytes', middle(binary, 4), binary, true],
    ['binary, 32 bytes', middle(binary, 32), binary, true],
  ].map(([name, pattern, text, isBinary]) => ({ name, pattern, text, isBinary }));
}

export function hostileCases() {
  const zeros = (length) => '0'.repeat(length);
  return [
    ['a run, broken in the pattern', `${zeros(300)}1${zeros(300)}`, zeros(250_000)],
    ['a run, broken in the text', zeros(600), `${zeros(599)}1`.repeat(400)],
    ['a run that matches everywhere', zeros(600), zeros(250_000)],
    ['a broken period', `${'xyz'.repeat(100)}y${'xyz'.repeat(100)}`, 'xyz'.repeat(80_000)],
  ].map(([name, pattern, text]) => ({ name, pattern, text }));
}

/** The text is repeated where the search runs, to spare sending it there. */
export function sizeCases() {
  const english = prose(MB);
  const sizes = {
    '20 B': 20,
    '1 kB': 1e3,
    '64 kB': 64e3,
    '1 MB': MB,
    '16 MB': 16 * MB,
    '256 MB': 256 * MB,
  };
  return Object.entries(sizes).map(([name, size]) => {
    return { name, pattern: 'lantern', text: english.slice(0, size), copies: Math.ceil(size / MB) };
  });
}

export async function fileCase(pattern, path) {
  const file = new TextFile(new Blob([readFileSync(path)]));
  const text = await file.text();
  if (text === '') throw new Error(`${path} is empty`);
  const { summary, doubts } = file.describe();
  console.error([`${path}:`, summary, ...doubts].join(' '));
  return { name: basename(path), pattern: clean(pattern), text };
}
