// A compiled pattern, and the searches it offers.
import {
  checkOffsetCount,
  readOptions,
  STRING_OR_BYTES,
  stringOrBytes,
  unitsUpTo,
} from './arguments.js';
import { Needle } from './core.js';
import { PreparedText } from './prepared.js';
import { Search } from './search.js';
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

/** @param {unknown} text */
function readText(text) {
  if (typeof text === 'string' || text instanceof PreparedText) return text;
  return stringOrBytes(text, 'text', TEXT);
}

/** @param {ReturnType<typeof readText>} text */
const isBytes = (text) => typeof text !== 'string' && !(text instanceof PreparedText);

/**
 * @param {Needle} needle
 * @param {boolean} overlap
 * @param {ReturnType<typeof readText>} text
 * @param {Options} range
 * @param {boolean} keepsOffsets
 * @returns {{ found: number, offsets(): number[] }}
 */
function searchRange(needle, overlap, text, range, keepsOffsets) {
  const { length } = text;
  const start = range.start < length ? range.start : length;
  const end = range.end < length ? range.end : length;
  if (needle.units.length === 0) return everyPosition(start, end, range.limit);
  return new Search(needle, text, overlap, keepsOffsets, 0).run(start, end, range.limit, 0);
}

/**
 * Where the empty pattern matches. There is nothing to compare, so the core has no part in it.
 * @param {number} start
 * @param {number} end
 * @param {number} limit
 */
function everyPosition(start, end, limit) {
  const found = Math.min(Math.max(end - start + 1, 0), limit);
  const offsets = () => Array.from({ length: checkOffsetCount(found) }, (_, i) => start + i);
  return { found, offsets };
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
    this.#needles[+inBytes] ??= new Needle(unitsToSeek(this.#units, inBytes), this.#ignoreCase);
    return this.#needles[+inBytes];
  }

  /**
   * @param {unknown} value
   * @param {Options} range
   * @param {boolean} keepsOffsets
   */
  #search(value, range, keepsOffsets) {
    const text = readText(value);
    return searchRange(this.#needle(isBytes(text)), this.#overlap, text, range, keepsOffsets);
  }

  /** @param {boolean} overlap */
  #stream(overlap) {
    if (this.#units.length === 0) throw new RangeError('a stream needs a non-empty pattern');
    return new Stream((inBytes) => this.#needle(inBytes), overlap);
  }

  /** @type {(text: unknown, options?: unknown) => number[]} */
  findAll(text, options) {
    return this.#search(text, readOptions(options, LIMITED_RANGE), true).offsets();
  }

  /** @type {(text: unknown, options?: unknown) => number} */
  find(text, options) {
    return this.#search(text, { ...readOptions(options, RANGE), limit: 1 }, true).offsets()[0] ?? -1;
  }

  /** @type {(text: unknown, options?: unknown) => number} */
  count(text, options) {
    return this.#search(text, readOptions(options, RANGE), false).found;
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
  const needle = new Needle(unitsToSeek(units, isBytes(text)), read.ignoreAsciiCase);
  return searchRange(needle, read.overlap, text, read, true).offsets();
}
