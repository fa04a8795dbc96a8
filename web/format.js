// Numbers as people read them, for the page, `npm run compare` and the benchmark.

/** @param {number} number */
export const grouped = (number) => number.toLocaleString('en');

/** @param {number} count */
export const matchCount = (count) =>
  count === 0 ? 'No matches' : `${grouped(count)} ${count === 1 ? 'match' : 'matches'}`;

/**
 * @param {number} value in the first unit
 * @param {string[]} units each a thousand times the last
 */
export function scaled(value, units) {
  const power = Math.min(Math.max(Math.floor(Math.log10(value) / 3), 0), units.length - 1);
  return `${Number((value / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

/** @param {number} milliseconds */
export const duration = (milliseconds) => scaled(milliseconds * 1e6, ['ns', 'µs', 'ms', 's']);

/** @param {number} value */
export const figure = (value) => grouped(Number(value.toPrecision(2)));
