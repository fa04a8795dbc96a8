// Checks the options that callers pass.
import { ASCII, EXACT, UNICODE } from '../core/cases.js';
import { kindOf, wrongType } from './arguments.js';

export const MATCHING = ['overlap', 'ignoreAsciiCase', 'ignoreCase'];
export const RANGE = ['start', 'end'];
export const LIMITED_RANGE = [...RANGE, 'limit'];

const NONE = {};

/**
 * @param {any} options
 * @param {string[]} names those that the caller takes
 * @returns {Record<string, unknown>}
 */
export function readOptions(options, names) {
  if (options === undefined) return NONE;
  if (options?.constructor !== Object && kindOf(options) !== 'Object') {
    throw wrongType('options', 'an object', options);
  }
  for (const name in options) {
    if (!names.includes(name) && Object.hasOwn(options, name)) {
      throw new TypeError(`unknown option "${name}"; this call takes ${names.join(', ')}`);
    }
  }
  return options;
}

/** @type {(value: unknown, name: string, otherwise: boolean) => boolean} */
export function flag(value, name, otherwise) {
  if (value === undefined) return otherwise;
  if (typeof value !== 'boolean') throw wrongType(name, 'a boolean', value);
  return value;
}

/** @type {(value: unknown, name: string, otherwise: number) => number} */
export function quantity(value, name, otherwise) {
  if (value === undefined) return otherwise;
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value >= 0 && Math.floor(value) === value)) {
    throw new RangeError(`${name} must be a non-negative integer or Infinity; got ${value}`);
  }
  return value === 0 ? 0 : value; // not -0
}

/** @type {(options: Record<string, unknown>) => import('../core/cases.js').Folding} */
export function foldingOf({ ignoreAsciiCase, ignoreCase }) {
  const foldsAscii = flag(ignoreAsciiCase, 'ignoreAsciiCase', false);
  return flag(ignoreCase, 'ignoreCase', false) ? UNICODE : foldsAscii ? ASCII : EXACT;
}

/** @typedef {{ start: number, end: number, limit: number }} Range */

/** @type {Range} */
const EVERYTHING = { start: 0, end: Infinity, limit: Infinity };

/** @type {(options: Record<string, unknown>) => Range} */
export function rangeOf(options) {
  if (options === NONE) return EVERYTHING;
  return {
    start: quantity(options.start, 'start', 0),
    end: quantity(options.end, 'end', Infinity),
    limit: quantity(options.limit, 'limit', Infinity),
  };
}

/** @type {(position: number, length: number) => number} */
// biome-ignore lint/complexity/useMathMinMax: with Infinity it gives a float, and loops slow down
export const clamp = (position, length) => (position < length ? position : length);
