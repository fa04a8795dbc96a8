export const MAX_PATTERN_UNITS = 2 ** 25;
export const MAX_OFFSETS = 2 ** 25; // V8 makes longer arrays as slow dictionaries

/** @type {(length: number, limit: number, name: string) => void} */
export function checkLength(length, limit, name) {
  if (length > limit) throw new RangeError(`${name} has ${length} units; the limit is ${limit}`);
}

/** @type {(count: number, limit: number, name: string) => void} */
export function checkResultCount(count, limit, name) {
  if (count > limit) {
    throw new RangeError(
      `one call returns at most ${limit} ${name}; use count(), or a scanner() on smaller chunks`,
    );
  }
}
