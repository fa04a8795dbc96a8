// Checks the options that callers pass.
import { tagOf, wrongType } from './errors.js';

export const MATCHING = ['overlap', 'ignoreAsciiCase', 'ignoreCase'];
export const RANGE = ['start', 'end'];
export const LIMITED_RANGE = [...RANGE, 'limit'];
const EVERY_OPTION = [...MATCHING, ...LIMITED_RANGE];
// `Object.hasOwn` is newer than the oldest browsers in docs/hosts.md.
const { hasOwnProperty: isOwn } = Object.prototype;

/** @typedef {'ascii' | 'unicode' | undefined} Folding the letters whose case is ignored, if any */
/** @typedef {{ folding: Folding, overlap: boolean }} Matching */
/** @typedef {{ start?: number, end?: number, limit?: number }} Range */

/**
 * Checks that options are an object with no unknown name.
 * @param {any} options
 * @param {string[]} names those that the call takes
 * @returns {Record<string, unknown>}
 */
export function readOptions(options, names) {
  if (options?.constructor !== Object && tagOf(options) !== 'Object') {
    throw wrongType('options', 'an object', options);
  }
  for (const name in options) {
    if (!names.includes(name) && isOwn.call(options, name)) {
      const hint = name === 'wholeWord' || name === 'fold' ? '; use compileSet() for it' : '';
      throw new TypeError(`unknown option "${name}"; this call takes ${names.join(', ')}${hint}`);
    }
  }
  return options;
}

/**
 * Checks an option that is true, false or left out.
 * @param {unknown} value
 * @param {string} name
 * @returns {boolean | undefined}
 */
export function flag(value, name) {
  if (value === undefined || typeof value === 'boolean') return value;
  throw wrongType(name, 'a boolean', value);
}

/**
 * Checks an option that is a non-negative integer, Infinity or left out.
 * @param {unknown} value
 * @param {string} name
 * @returns {number | undefined}
 */
export function quantity(value, name) {
  if (value === undefined) return value;
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value >= 0 && Math.floor(value) === value)) {
    throw new RangeError(`${name} must be a non-negative integer or Infinity; got ${value}`);
  }
  return value === 0 ? 0 : value; // not -0
}

/**
 * Checks the two options that ignore case.
 * @param {Record<string, unknown>} options
 * @returns {Folding}
 */
export function foldingOf(options) {
  const foldsAscii = flag(options.ignoreAsciiCase, 'ignoreAsciiCase');
  return flag(options.ignoreCase, 'ignoreCase') ? 'unicode' : foldsAscii ? 'ascii' : undefined;
}

/**
 * Checks the options that say what counts as a match of one pattern.
 * @param {Record<string, unknown>} options
 * @returns {Matching}
 */
export function matchingOf(options) {
  const { overlap } = options;
  if (overlap === 'merge') {
    throw new TypeError("overlap must be a boolean for one pattern; use compileSet() for 'merge'");
  }
  return { overlap: flag(overlap, 'overlap') ?? true, folding: foldingOf(options) };
}

/**
 * Checks the options that say where to search, and for how many matches.
 * @param {Record<string, unknown>} options
 * @returns {Range}
 */
const rangeOf = ({ start, end, limit }) => ({
  start: quantity(start, 'start'),
  end: quantity(end, 'end'),
  limit: quantity(limit, 'limit'),
});

/** @type {(range: Range, length: number) => number} where a range starts in a text of this length */
export const startIn = ({ start }, length) => (start === undefined ? 0 : Math.min(start, length));

/** @type {(range: Range, length: number) => number} and where it ends */
export const endIn = ({ end }, length) => (end === undefined ? length : Math.min(end, length));

/** The range of a call that has no options. */
export const EVERYTHING = rangeOf({});
const DEFAULTS = { matching: matchingOf({}), range: EVERYTHING };

/**
 * Checks the options of a compiled pattern's or a set's method.
 * @param {unknown} options
 * @param {string[]} names those that the method takes
 * @returns {Range}
 */
export const readRange = (options, names) =>
  options === undefined ? EVERYTHING : rangeOf(readOptions(options, names));

/**
 * Checks the options of `kmpSearch`, which takes them all.
 * @param {unknown} options
 * @returns {{ matching: Matching, range: Range }}
 */
export function readSearchOptions(options) {
  if (options === undefined) return DEFAULTS;
  const given = readOptions(options, EVERY_OPTION);
  return { matching: matchingOf(given), range: rangeOf(given) };
}
