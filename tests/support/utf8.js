// Random UTF-8, and what a search for letters must find in it: the matches of the decoded text, at the
// offsets of their bytes.
import assert from 'node:assert/strict';
import { seeded } from '../../web/race/samples.js';
import { brief, cutUp, foldOf, naiveSetSearch, scanChunks, small } from './naive.js';

const same = assert.deepEqual;
const STRAY = '\udbff'; // alone, it is no word character and equals no pattern's unit

/** Joins strings, as UTF-8, and lists of bytes. */
export const utf8 = (...parts) =>
  new Uint8Array(Buffer.concat(parts.map((part) => Buffer.from(part))));

export const hex = (bytes) => Buffer.from(bytes).toString('hex');

/** The text as a string, and the byte offset of each of its places. */
export function decoded(bytes) {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const [characters, offsets] = [[], []];
  for (let at = 0; at < bytes.length; ) {
    const sequence = bytes.subarray(at, at + 4);
    const [first] = bytes[at] < 0x80 ? String.fromCharCode(bytes[at]) : decoder.decode(sequence);
    const character = first === '\ufffd' && !hex(sequence).startsWith('efbfbd') ? STRAY : first;
    characters.push(character);
    for (let k = 0; k < character.length; k++) offsets.push(at);
    at += character === STRAY ? 1 : Buffer.byteLength(character);
  }
  return { text: characters.join(''), offsets: [...offsets, bytes.length] };
}

/** Makes a naive search of these bytes. It takes a set's options, and a range in bytes. */
export function naiveUtf8Search(bytes) {
  const { text, offsets } = decoded(bytes);
  return (patterns, { start = 0, end = Infinity, ...options }) => {
    const range = {
      start: offsets.findIndex((offset) => offset >= Math.min(start, bytes.length)),
      end: offsets.indexOf(offsets.findLast((offset) => offset <= end)),
    };
    return naiveSetSearch(patterns, text, {
      ...options,
      ...range,
    }).map((match) => ({ ...match, start: offsets[match.start], end: offsets[match.end] }));
  };
}

const ANY_WORD = { ignoreCase: true, wholeWord: true };
const leet = foldOf({ '@': 'a', á: 'a', 語: 'a' });
/** An alphabet, whose letters have forms of other lengths, and the options to search it with. */
const KINDS = [
  ['kKKsSſ.😀', { ignoreCase: true }],
  ['ооОᲂрР 語', { ignoreCase: true }],
  ['kKKяЯ語 —😀', ANY_WORD],
  ['sSſ  ', { ...ANY_WORD, wholeWord: /[a-z]/i }],
  ['aAя語 \ufffd\ufeff', { ignoreAsciiCase: true, wholeWord: /[^ 語]/ }],
  ['𞤀𞤢𐐀𐐨𠤀a ', { ignoreCase: true }],
  ['𞤀𞤢𝐱𝛁😀  ', ANY_WORD],
  ['𞤀𞤢𞤢𐐀𐐨 ', { ...ANY_WORD, wholeWord: /\p{Ll}/u }],
  ['a@á語я ', { fold: leet }],
  ['aa@á語я  ', { fold: leet, wholeWord: true }],
];
const STRAYS = ['80', 'bfbf', 'c2', 'c0b1', 'e284', 'e080b1', 'eda080', 'f09f98', 'f4908080', 'ff'];
const FILLERS = ['-', 'w-', 'й', '中-', 'wй中— '];

/**
 * Draws a list and a text. By turns the text is near the patterns, in other forms too, and is filler. So
 * the shortcuts and the plain loop take turns.
 */
export function utf8Case(seed, length) {
  const below = seeded(seed);
  const pick = (list) => list[below(list.length)];
  const [letters, options] = KINDS[seed % KINDS.length];
  const alphabet = [...letters];
  const word = (size) => Array.from({ length: size }, () => pick(alphabet));
  const shortest = pick([1, 1, 2, 4, 7]);
  const words = Array.from({ length: pick([1, 1, 3, 6, 20]) }, () =>
    word(shortest + below(pick([1, 4, 40]))),
  );
  const fold = options.fold ?? small;
  const respelt = (each) =>
    each.map((old) => pick(alphabet.filter((form) => fold(form) === fold(old))));
  const [filler, longestGap] = [pick(FILLERS), length < 999 ? pick([0, 9]) : pick([9, 300, 3000])];
  const parts = [];
  for (let size = 0; size < length; size += parts.at(-1).length) {
    const kind = below(12);
    if (kind === 0) parts.push(Buffer.from(pick(STRAYS), 'hex'));
    else if (kind < 4) parts.push(utf8(filler.repeat(below(longestGap))));
    else
      parts.push(
        utf8((kind < 8 ? word(1) : kind < 10 ? pick(words) : respelt(pick(words))).join('')),
      );
  }
  const bytes = utf8(...parts);
  return {
    patterns: words.map((each) => each.join('')),
    options: { ...options, overlap: pick([true, false, 'merge']) },
    bytes,
    range: {
      start: below(pick([9, bytes.length + 3])),
      end: Math.max(bytes.length + 2 - below(pick([9, bytes.length])), 0),
    },
    chunks: cutUp(bytes, [1, below(9), ...(length < 999 ? [] : [below(999), below(length)])]),
  };
}

/** Checks the matches that a splitter and `replaceAll` give, and that no other byte is changed. */
function checkCuts(sought, { bytes, chunks }, matches, asPiece, masked = matches) {
  const splitter = sought.splitter();
  const pieces = [...chunks.flatMap((chunk) => splitter.push(chunk)), ...splitter.end()];
  same(
    pieces.filter((piece) => !piece.buffer),
    matches.map(asPiece),
  );
  const without = (spans) =>
    [...spans, { start: bytes.length }]
      .map(({ start }, k) => hex(bytes.subarray(spans[k - 1]?.end ?? 0, start)))
      .join('fe');
  same(pieces.map((piece) => (piece.buffer ? hex(piece) : 'fe')).join(''), without(matches));
  same(hex(sought.replaceAll(bytes, Uint8Array.of(0xfe))), without(masked));
}

/** Checks every method of a set, and of its first pattern alone where that takes the options. */
export function checkUtf8Case({ compile, compileSet }, each) {
  const { patterns, options, bytes, range, chunks } = each;
  const naive = naiveUtf8Search(bytes);
  const set = compileSet(patterns, options);
  const [all, inRange] = [naive(patterns, options), naive(patterns, { ...options, ...range })];
  same([set.findAll(bytes), scanChunks(set, chunks)].map(brief), [all, all].map(brief));
  same(brief(set.findAll(bytes, range)), brief(inRange));
  same([set.find(bytes, range), set.count(bytes, range)], [inRange[0], inRange.length]);
  const every = naive(patterns, { ...options, ...range, overlap: true });
  same(
    set.findLast(bytes, range),
    every.find(({ end }) => end === every.at(-1).end),
  );
  const [apart, masked] = [false, 'merge'].map((overlap) =>
    options.overlap === true ? naive(patterns, { ...options, overlap }) : all,
  );
  checkCuts(set, each, apart, (match) => match, masked);
  if (options.wholeWord || options.fold) return;

  const matching = { ignoreCase: true, overlap: options.overlap === true };
  const pattern = compile(patterns[0], matching);
  const matchesOf = (more) => naive(patterns.slice(0, 1), { ...matching, ...more });
  const startsOf = (more) => matchesOf(more).map(({ start }) => start);
  same([pattern.findAll(bytes, range), scanChunks(pattern, chunks)], [startsOf(range), startsOf()]);
  same(pattern.findLast(bytes, range), startsOf({ ...range, overlap: true }).at(-1) ?? -1);
  checkCuts(pattern, each, matchesOf({ overlap: false }), ({ start }) => start);
}
