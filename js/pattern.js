// A compiled pattern, and the searches it offers.
import {
  checkOffsetCount,
  readOptions,
  STRING_OR_BYTES,
  stringOrBytes,
  unitsUpTo,
} from './arguments.js';
import { Needle } from './needle.js';
import { PreparedText } from './prepared.js';
import { FIRST_SEGMENT_UNITS, Search, searchShort } from './search.js';
import { chunksOf, pump } from './source.js';
import { Splitter } from './splitter.js';
import { Stream } from './stream.js';

/** @typedef {import('./arguments.js').Options} Options */
/** @typedef {(keyof Options)[]} Names */

/** @type {Names} */ const MATCHING = ['overlap', 'ignoreAsciiCase'];
/** @type {Names} */ const RANGE = ['start', 'end'];
/** @type {Names} */ const LIMITED_RANGE = [...RANGE, 'limit'];
/** @type {Names} */ const EVERY_OPTION = [...MATCHING, ...LIMITED_RANGE];
const TEXT = `${STRING_OR_BYTES}, or the result of prepare()`;

/**
 * The UTF-8 bytes, one to a unit. `TextEncoder` would hide a lone surrogate, and jsdom lacks it.
 * @param {string} pattern
 */
function toUtf8(pattern) {
  try {
    return unescape(encodeURIComponent(pattern));
  } catch {
    throw new TypeError('pattern has a lone surrogate, so it has no UTF-8 form to seek in bytes');
  }
}

/**
 * The pattern as a text of this kind would hold it.
 * @param {string | Uint8Array} pattern
 * @param {boolean} inBytes
 */
function unitsToSeek(pattern, inBytes) {
  if (typeof pattern === 'string') {
    return inBytes ? unitsUpTo(toUtf8(pattern), 'pattern, as UTF-8,') : pattern;
  }
  if (inBytes) return pattern;
  throw new TypeError('a byte pattern cannot be sought in a string; encode the text first');
}

/** @type {(text: unknown) => text is PreparedText} */
const isPrepared = (text) => typeof text !== 'string' && text instanceof PreparedText;

/** @param {Text} text */
const isBytes = (text) => typeof text !== 'string' && !isPrepared(text);

/** @param {unknown} text */
const readText = (text) => (isPrepared(text) ? text : stringOrBytes(text, 'text', TEXT));

/** @typedef {ReturnType<typeof readText>} Text */

/** @type {(position: number, length: number) => number} */
// biome-ignore lint/complexity/useMathMinMax: with Infinity it gives a float, and loops slow down
const clamp = (position, length) => (position < length ? position : length);

/** @type {(needle: Needle, overlap: boolean, text: Text, range: Options) => number} */
function countMatches(needle, overlap, text, range) {
  const [start, end] = [clamp(range.start, text.length), clamp(range.end, text.length)];
  // The empty pattern matches everywhere. With nothing to compare, the core has no part in it.
  if (needle.length === 0) return Math.min(Math.max(end - start + 1, 0), range.limit);
  return new Search(needle, overlap, text, false).run(start, end, Infinity, 0).found;
}

/** @type {(needle: Needle, overlap: boolean, text: Text, range: Options) => number[]} */
function findOffsets(needle, overlap, text, range) {
  const { length } = text;
  const start = clamp(range.start, length);
  const end = clamp(range.end, length);
  if (needle.length === 0) {
    const count = checkOffsetCount(countMatches(needle, overlap, text, range));
    return Array.from({ length: count }, (_, k) => start + k);
  }
  if (start < end && end <= FIRST_SEGMENT_UNITS && !isPrepared(text)) {
    return searchShort(needle, overlap, text, start, end, range.limit);
  }
  return new Search(needle, overlap, text, true).run(start, end, range.limit, 0).offsets();
}

class Pattern {
  #units;
  #overlap;
  #ignoreCase;
  /** @type {Needle[]} for strings, and for bytes */
  #needles = [];

  /**
   * @param {unknown} pattern
   * @param {unknown} options
   */
  constructor(pattern, options) {
    const { overlap, ignoreAsciiCase } = readOptions(options, MATCHING);
    const units = unitsUpTo(pattern, 'pattern');
    this.#units = typeof units === 'string' ? units : new Uint8Array(units);
    this.#overlap = overlap;
    this.#ignoreCase = ignoreAsciiCase;
  }

  /** @param {boolean} inBytes */
  #needle(inBytes) {
    this.#needles[+inBytes] ??= new Needle(
      unitsToSeek(this.#units, inBytes),
      this.#ignoreCase,
      true,
    );
    return this.#needles[+inBytes];
  }

  /**
   * @template Result
   * @param {(needle: Needle, overlap: boolean, text: Text, range: Options) => Result} search
   * @param {unknown} value
   * @param {Options} range
   */
  #run(search, value, range) {
    const text = readText(value);
    return search(this.#needle(isBytes(text)), this.#overlap, text, range);
  }

  /** @param {boolean} overlap */
  #stream(overlap) {
    if (this.#units.length === 0) throw new RangeError('a stream needs a non-empty pattern');
    return new Stream((inBytes) => this.#needle(inBytes), overlap);
  }

  /** @type {(text: unknown, options?: unknown) => number[]} */
  findAll(text, options) {
    return this.#run(findOffsets, text, readOptions(options, LIMITED_RANGE));
  }

  /** @type {(text: unknown, options?: unknown) => number} */
  find(text, options) {
    return this.#run(findOffsets, text, { ...readOptions(options, RANGE), limit: 1 })[0] ?? -1;
  }

  /** @type {(text: unknown, options?: unknown) => number} */
  count(text, options) {
    return this.#run(countMatches, text, readOptions(options, RANGE));
  }

  /** @returns {import('./api.js').Scanner} */
  scanner() {
    const stream = this.#stream(this.#overlap);
    return { push: (chunk) => stream.push(stringOrBytes(chunk, 'chunk')) };
  }

  /** @returns {import('./api.js').Splitter} */
  splitter() {
    return new Splitter(this.#stream(false));
  }

  /** @param {unknown} source */
  scan(source) {
    const scanner = this.scanner();
    return pump(chunksOf(source), scanner.push, () => []);
  }

  /** @param {unknown} source */
  split(source) {
    const splitter = this.splitter();
    return pump(
      chunksOf(source),
      (chunk) => splitter.push(chunk),
      () => splitter.end(),
    );
  }
}

/** @type {typeof import('./api.js').compile} */
export function compile(pattern, options) {
  return new Pattern(pattern, options);
}

/** @type {typeof import('./api.js').kmpSearch} */
export function kmpSearch(pattern, value, options) {
  const read = readOptions(options, EVERY_OPTION);
  const units = unitsUpTo(pattern, 'pattern');
  const text = readText(value);
  const needle = new Needle(unitsToSeek(units, isBytes(text)), read.ignoreAsciiCase, false);
  return findOffsets(needle, read.overlap, text, read);
}
