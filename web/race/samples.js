// Seeded texts for the demo's races, the benchmark and the tests.

/**
 * Makes a repeatable source of random integers.
 * @param {number} seed
 * @returns {(bound: number) => number} a source of integers from 0 up to `bound`
 */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b9) | 1;
  return (bound) => {
    state ^= state << 13; // xorshift32
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/**
 * Draws a text from an alphabet.
 * @param {string} alphabet
 * @param {number} length
 * @param {(bound: number) => number} below
 * @returns {string}
 */
export function randomText(alphabet, length, below) {
  const units = new Array(length);
  for (let i = 0; i < length; i++) units[i] = alphabet[below(alphabet.length)];
  return units.join('');
}

const ENGLISH = `the of and to a in that it was he she for on with as at by from they we but not
  had were all one there when which their would into over after before little old long night
  morning river harbour village keeper letter window garden winter road light water house door
  boat friend stranger walked waited remembered carried watched answered found knew thought
  quietly slowly again never always almost together between through against beyond journey
  question evening lantern market bridge voice weather promise lazy puzzle exactly`;

/**
 * Sentences of words drawn at random, the earlier ones more often, as in a real language.
 * @param {number} length
 * @param {string} vocabulary
 * @returns {string}
 */
export function prose(length, vocabulary = ENGLISH) {
  const words = vocabulary.split(/\s+/);
  const below = seeded(1);
  const sentences = [];
  for (let size = 0; size < length; size += sentences[sentences.length - 1].length) {
    const picks = Array.from(
      { length: 4 + below(14) },
      () => words[below(1 + below(words.length))],
    );
    const sentence = picks.join(' ');
    sentences.push(`${sentence[0].toUpperCase()}${sentence.slice(1)}.${below(4) ? ' ' : '\n'}`);
  }
  return asIfRead(sentences.join('').slice(0, length));
}

/**
 * Different pairs of the longer words of `prose`.
 * @param {number} count
 * @returns {string[]}
 */
export function keywords(count) {
  const words = ENGLISH.split(/\s+/).filter((word) => word.length > 4);
  const below = seeded(3);
  const pairs = new Set();
  while (pairs.size < count)
    pairs.add(`${words[below(words.length)]} ${words[below(words.length)]}`);
  return [...pairs];
}

/**
 * Makes a random sequence of the four bases.
 * @param {number} length
 * @returns {string}
 */
export const dna = (length) => randomText('ACGT', length, seeded(2));

/**
 * The same string, stored as one read from a file would be: in one piece, which is faster to search.
 * @param {string} text without lone surrogates
 * @returns {string}
 */
export const asIfRead = (text) =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(new TextEncoder().encode(text));
