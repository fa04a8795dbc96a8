// A character such as an emoji takes two of a string's units. These count it once, and never cut it.

/** @type {(text: string) => number} */
export function characterCount(text) {
  let { length } = text;
  for (const _pair of text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g)) length--;
  return length;
}

/** @type {(text: string, units: number) => string} its start, of that many units at most */
export const startOf = (text, units) => text.slice(0, units).replace(/[\ud800-\udbff]$/, '');

/** @type {(text: string, units: number) => string} the same for its end */
export const endOf = (text, units) => text.slice(-units).replace(/^[\udc00-\udfff]/, '');
