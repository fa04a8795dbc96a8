// The benchmark's inputs: seeded, or from a development dependency, or the user's.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe } from '../../web/files/notes.js';
import { readWhole } from '../../web/files/text.js';
import { dna, prose, randomText, seeded } from '../../web/race/samples.js';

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

/** For each script, a megabyte of prose in 20,000 invented words, and ways to draw a list of words. */
export function invented(seed) {
  const below = seeded(seed);
  const scripts = {
    Latin: ['tnshrdlcmwfgpbvk', 'eaoiu'],
    Cyrillic: ['нтсрвлкмдпзбгчжш', 'оеаиуяы'],
  };
  return Object.entries(scripts).map(([script, letters]) => {
    const letter = (_, k) => letters[k % 2][below(1 + below(letters[k % 2].length))];
    const word = (_, rank) =>
      Array.from({ length: 2 + Math.log10(rank + 1) + below(4) }, letter).join('');
    const words = Array.from({ length: 20_000 }, word);
    // Real text is seldom all ASCII.
    const text = prose(script === 'Latin' ? MB : MB / 2, words.join(' ')).replace(
      /(.{9000}) /gs,
      '$1 — ',
    );
    const long = [...new Set(words.filter(({ length }) => length >= 4))];
    const drawList = (count) => [
      ...new Set(Array.from({ length: count }, () => long[below(long.length)])),
    ];
    // As in a blocklist, nine words in ten never occur.
    const drawBlocklist = (count) => {
      const [list, known] = [new Set(drawList(count / 10)), new Set(words)];
      while (list.size < count) {
        const absent = word(undefined, below(words.length));
        if (!known.has(absent)) list.add(absent);
      }
      return [...list];
    };
    return { script, text, drawList, drawBlocklist };
  });
}

const LENGTHS = [1, 2, 4, 8, 16, 32, 64, 200];

/** The built-in groups: for each, the function of measure.js that races it, and its cases. */
export function builtInGroups(seed) {
  const below = seeded(seed);
  const everyByte = String.fromCharCode(...Array(256).keys());
  const texts = {
    English: prose(MB),
    Russian: prose(MB / 2, RUSSIAN),
    Chinese: chinese(MB / 3),
    code: readFileSync(new URL('../../node_modules/axe-core/axe.js', import.meta.url), 'utf8'),
    DNA: dna(MB),
    binary: randomText(everyByte + '\0'.repeat(64), MB, seeded(4)),
  };
  const draw = (text, length) => text.substr(below(text.length - length), length).toWellFormed();
  const drawn = (names, lengths) =>
    names.flatMap((name) =>
      lengths.map((length) => {
        const [text, pattern] = [texts[name], draw(texts[name], length)];
        const label = `${name}, ${length}: ${JSON.stringify(pattern.slice(0, 8)).replaceAll('|', '¦')}`;
        return { name: label, pattern, text, isBinary: name === 'binary' };
      }),
    );
  const lists = ['English', 'Russian', 'Chinese', 'code'].flatMap((name) =>
    [3, 30, 300, 3000].map((count) => {
      const text = texts[name];
      const pattern = () => draw(text, name === 'Chinese' ? 3 + below(6) : 12 + below(12));
      return {
        name: `${name}, ${count}`,
        patterns: [...new Set(Array.from({ length: count }, pattern))],
        text,
      };
    }),
  );
  function drawWords(text, count, word) {
    const vocabulary = [...new Set(text.match(word))];
    return [...new Set(Array.from({ length: count }, () => vocabulary[below(vocabulary.length)]))];
  }
  // The generated texts have too few words for a longer list.
  const listsOf = (countsInCode, makeCase) =>
    ['English', 'Russian', 'code'].flatMap((name) =>
      (name === 'code' ? countsInCode : [5]).map((count) => ({
        name: `${name}, ${count}`,
        ...makeCase(name, count),
      })),
    );
  const wordLists = listsOf([5, 30, 300, 3000], (name, count) => ({
    patterns: drawWords(texts[name], count, /\p{L}{3,}/gu),
    text: texts[name],
  }));
  // The code loses what is not ASCII, where `\b` would disagree about words.
  const documents = { ...texts, code: texts.code.replace(/[^\0-\x7f]/g, ' ') };
  const keywordLists = (cut) =>
    listsOf([1, 5, 50, 500], (name, count) => ({
      patterns: drawWords(documents[name], count, /\p{L}{4,}/gu),
      texts: cut(documents[name]),
    }));
  const messagesOf = (text) => Array.from({ length: 500 }, () => draw(text, 30 + below(140)));
  // Drawn last, so that the other groups keep their patterns.
  const dictionaries = () =>
    ['English', 'Chinese', 'code'].flatMap((name) =>
      [10_000, 30_000].map((count) => {
        const text = texts[name];
        const pattern = () => draw(text, name === 'Chinese' ? 2 + below(4) : 8 + below(12));
        const patterns = [...new Set(Array.from({ length: count }, pattern))];
        return { name: `${name}, ${count}`, patterns, text };
      }),
    );
  const inBytes = () =>
    [1, 5, 50, 500].flatMap((count) => [
      ...invented(seed).map(({ script, text, drawList }) => ({
        name: `${script}, ${count}`,
        patterns: drawList(count),
        text,
        wholeWord: true,
      })),
      {
        name: `Chinese, ${count}`,
        patterns: drawWords(texts.Chinese, count, /.{3}/g),
        text: texts.Chinese,
        wholeWord: false,
      },
    ]);
  // Every other word has an emoji beside it.
  const amongEmoji = () => {
    const emoji = () => String.fromCodePoint(0x1f600 + below(80));
    const text = documents.code
      .slice(0, MB / 2)
      .replace(/(\w+\W+\w+)/g, (words) => words + emoji());
    return [5, 50, 500].map((count) => ({
      name: `code, ${count}`,
      patterns: drawWords(text, count, /[a-z]{4,}/gi),
      texts: [text],
    }));
  };
  const blocklists = (cut) =>
    invented(seed).flatMap(({ script, text, drawBlocklist }) =>
      [200, 1000, 5000].map((count) => ({
        name: `${script}, ${count}`,
        patterns: drawBlocklist(count),
        texts: cut(text),
      })),
    );
  const byLine = () =>
    [5, 50, 1000].map((count) => ({
      name: `code, ${count}`,
      patterns: drawWords(documents.code, count, /\p{L}{4,}/gu),
      text: documents.code,
    }));
  const { English, Russian } = texts;
  const table = '| a | b |\n'.repeat(20);
  const uneven = [
    ['a table now and then', '|', Russian.replace(/.{50000}/gs, `$&${table}`)],
    ['an emoji at the end', 'lantern', `${English}🦉`],
    ['a pattern of 10,000', draw(English, 10_000), English],
    ['an absent first letter', '#include', English],
  ].map(([name, pattern, text]) => ({ name, pattern, text }));
  const short = [20, 100, 1000].map((size) => {
    const text = draw(English, size);
    return { name: `${size} units`, pattern: draw(text, 8), text };
  });
  const lines = ['English', 'code'].flatMap((name) =>
    [6, 12].map((length) => ({
      name: `${name}, ${length}`,
      pattern: draw(texts[name], length),
      text: draw(texts[name], 40_000).replace(/(.{40,}?) /g, '$1\n'),
    })),
  );
  const long = English.repeat(4);
  const transforms = [
    ...['lantern', 'the', 'weather promise'].map((pattern) => ({
      name: `replacing "${pattern}"`,
      pattern,
      text: long,
    })),
    { name: 'cutting lines', pattern: '\n', text: long, cuts: true },
    { name: 'cutting at "lazy puzzle"', pattern: 'lazy puzzle', text: long, cuts: true },
  ];
  const tables = [
    ['escaping HTML in code', texts.code, { '&': '&amp;', '<': '&lt;', '>': '&gt;', "'": '&#39;' }],
    ['line ends in code', texts.code, { '\n': '\\n', '\t': '\\t', '\\': '\\\\' }],
    ['Russian vowels', Russian, { а: 'a', о: 'o', и: 'i' }],
  ].map(([name, text, replacements]) => ({ name, text, replacements }));
  return {
    ordinary: ['search', drawn(Object.keys(texts), LENGTHS)],
    uneven: ['search', uneven],
    hostile: ['search', hostileCases()],
    short: ['search', short],
    lines: ['lines', lines],
    'long DNA': ['search', drawn(['DNA'], [16, 20, 32, 100])],
    'ignoring case': ['caseless', drawn(['English', 'Russian'], [3, 4, 6, 8, 12, 16, 32])],
    phrases: ['set', lists],
    words: ['set', wordLists],
    'keywords in a document': ['keywords', keywordLists((text) => [text])],
    'keywords in messages': ['keywords', keywordLists(messagesOf)],
    dictionaries: ['dictionary', dictionaries()],
    transforms: ['transforms', transforms],
    'keywords in bytes': ['keywordsInBytes', inBytes()],
    'matching lines': ['matchingLines', byLine()],
    'keywords among emoji': ['keywords', amongEmoji()],
    'a table of replacements': ['table', tables],
    'blocklists in a document': ['keywords', blocklists((text) => [text.slice(0, MB / 5)])],
    'blocklists in messages': ['keywords', blocklists(messagesOf)],
  };
}

function hostileCases() {
  const zeros = (length) => '0'.repeat(length);
  return [
    ['a run, broken in the pattern', `${zeros(300)}1${zeros(300)}`, zeros(250_000)],
    ['a run, broken in the text', zeros(600), `${zeros(599)}1`.repeat(400)],
    ['a run that matches everywhere', zeros(600), zeros(250_000)],
    ['a broken period', `${'xyz'.repeat(100)}y${'xyz'.repeat(100)}`, 'xyz'.repeat(80_000)],
  ].map(([name, pattern, text]) => ({ name, pattern, text }));
}

export async function fileCase(typed, path) {
  const file = new Blob([readFileSync(path)]);
  if (file.size === 0) throw new Error(`${path} is empty`);
  const { text, patterns, notes } = await readWhole({ file, patterns: [typed] });
  const { summary, warning } = describe(notes);
  console.error(`${path}: ${summary} ${warning}`);
  return { name: basename(path), pattern: patterns[0], text };
}
