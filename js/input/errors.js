// The errors for bad input that more than one kind of call can raise.

/**
 * Names an object's built-in type, such as `Array` or `RegExp`, whichever realm it comes from.
 * @param {unknown} value
 * @returns {string}
 */
export const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/**
 * Makes the error for an argument or option of the wrong type.
 * @param {string} name
 * @param {string} expected what it takes, in words
 * @param {unknown} value what it got
 * @returns {TypeError}
 */
export function wrongType(name, expected, value) {
  const got = value === null ? 'null' : typeof value === 'object' ? tagOf(value) : typeof value;
  return new TypeError(`${name} must be ${expected}; got ${got}`);
}

/**
 * Makes the error for bytes whose buffer has gone.
 * @param {string} name
 * @returns {TypeError}
 */
export const unreadable = (name) =>
  new TypeError(`${name} is unreadable: its buffer was detached by a transfer, or has shrunk`);

/**
 * Makes the error for a pattern of bytes, which have no letters, with an option that is about letters.
 * @param {string} option
 * @param {string} name what it calls the pattern
 * @returns {TypeError}
 */
export const needsStringPattern = (option, name) =>
  new TypeError(`${name} must be a string with ${option}, which compares letters; got bytes`);

/**
 * Throws if an input is longer than its limit.
 * @param {number} length
 * @param {number} limit
 * @param {string} name
 */
export function checkLength(length, limit, name) {
  if (length > limit) throw new RangeError(`${name} has ${length} units; the limit is ${limit}`);
}

/**
 * Throws if a call has more results than it may return.
 * @param {number} count
 * @param {number} limit
 * @param {string} name what the results are
 */
export function checkResultCount(count, limit, name) {
  if (count > limit) {
    const remedy = 'use count(), or a scanner() on smaller chunks';
    throw new RangeError(`one call returns at most ${limit} ${name}; ${remedy}`);
  }
}
