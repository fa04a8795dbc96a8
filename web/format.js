// Numbers as people read them, for the page, `npm run compare` and the benchmark.

/**
 * Writes a number with separators, as in 1,000.
 * @param {number} number
 * @returns {string}
 */
export const grouped = (number) => number.toLocaleString('en');

/**
 * Writes a count with its noun, as in "1 character" and "2 characters".
 * @param {number} count
 * @param {string} noun
 * @param {string} [plural]
 * @returns {string}
 */
export const counted = (count, noun, plural = `${noun}s`) =>
  `${grouped(count)} ${count === 1 ? noun : plural}`;

/**
 * Writes a count of matches, as in "1 match".
 * @param {number} count
 * @returns {string}
 */
export const matchCount = (count) =>
  count === 0 ? 'No matches' : counted(count, 'match', 'matches');

/**
 * Writes a value in the largest unit that suits it.
 * @param {number} value in the first unit
 * @param {string[]} units each a thousand times the last
 * @returns {string}
 */
function scaled(value, units) {
  const power = Math.min(Math.max(Math.floor(Math.log10(value) / 3), 0), units.length - 1);
  return `${Number((value / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

/**
 * Writes a size, from bytes to terabytes.
 * @param {number} bytes
 * @returns {string}
 */
export const byteSize = (bytes) => scaled(bytes, ['B', 'kB', 'MB', 'GB', 'TB']);

/**
 * Writes a time, from nanoseconds to seconds.
 * @param {number} milliseconds
 * @returns {string}
 */
export const duration = (milliseconds) => scaled(milliseconds * 1e6, ['ns', 'µs', 'ms', 's']);

/**
 * Writes a number to two significant digits.
 * @param {number} value
 * @returns {string}
 */
export const figure = (value) => grouped(Number(value.toPrecision(2)));

/**
 * Says how a time compares with the fastest of a race.
 * @param {number} time
 * @param {number} fastest
 * @returns {string}
 */
export function rankOf(time, fastest) {
  if (time === fastest) return 'fastest';
  const ratio = figure(time / fastest);
  return ratio === '1' ? 'about as fast' : `${ratio}× as long`;
}
