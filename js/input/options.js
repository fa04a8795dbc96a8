// Checks the options that callers pass.
import { kindOf, wrongType } from './errors.js';

export const MATCHING = ['overlap', 'ignoreAsciiCase', 'ignoreCase'];
export const RANGE = ['start', 'end'];
export const LIMITED_RANGE = [...RANGE, 'limit'];

/** @type {(options: any, names: string[]) => Record<string, unknown>} given those that the call takes */
export function readOptions(options, names) {
  if (options?.constructor !== Object && kindOf(options) !== 'Object') {
    throw wrongType('options', 'an object', options);
  }
  for (const name in options) {
    if (!names.includes(name) && Object.hasOwn(options, name)) {
      const hint = name === 'wholeWord' ? '; use compileSet() for it' : '';
      throw new TypeError(`unknown option "${name}"; this call takes ${names.join(', ')}${hint}`);
    }
  }
  return options;
}

/** @type {(value: unknown, name: string) => boolean | undefined} */
export function flag(value, name) {
  if (value === undefined || typeof value === 'boolean') return value;
  throw wrongType(name, 'a boolean', value);
}

/** @type {(value: unknown, name: string) => number | undefined} */
export function quantity(value, name) {
  if (value === undefined) return value;
  if (typeof value !== 'number') throw wrongType(name, 'a number', value);
  if (!(value >= 0 && Math.floor(value) === value)) {
    throw new RangeError(`${name} must be a non-negative integer or Infinity; got ${value}`);
  }
  return value === 0 ? 0 : value; // not -0
}

/** @typedef {typeof EXACT | typeof ASCII | typeof UNICODE} Folding which cases count as one */
export const EXACT = 0;
export const ASCII = 1;
export const UNICODE = 2;

/** @type {(options: Record<string, unknown>) => Folding} */
export function foldingOf(options) {
  const foldsAscii = flag(options.ignoreAsciiCase, 'ignoreAsciiCase');
  return flag(options.ignoreCase, 'ignoreCase') ? UNICODE : foldsAscii ? ASCII : EXACT;
}

/** @type {(folding: Folding, inBytes: boolean) => void} */
export function checkFolding(folding, inBytes) {
  if (inBytes && folding === UNICODE) {
    throw new TypeError(
      'ignoreCase needs strings; on bytes use ignoreAsciiCase, or decode them with TextDecoderStream',
    );
  }
}

/** @typedef {{ start: number, end: number, limit: number }} Range */

/** @type {Range} */
export const EVERYTHING = { start: 0, end: Infinity, limit: Infinity };

/** @type {(options: unknown, names: string[]) => Range} */
export const readRange = (options, names) =>
  options === undefined ? EVERYTHING : rangeOf(readOptions(options, names));

/** @type {(options: Record<string, unknown>) => Range} */
export const rangeOf = ({ start, end, limit }) => ({
  start: quantity(start, 'start') ?? 0,
  end: quantity(end, 'end') ?? Infinity,
  limit: quantity(limit, 'limit') ?? Infinity,
});
