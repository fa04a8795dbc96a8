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

/**
 * A control character would be invisible, or would act on a terminal, so this gives its symbol, such
 * as ␛. Those beyond ASCII have none, and are nearly always the sign of a wrong encoding.
 * @param {string} text
 * @returns {string}
 */
export const withSymbols = (text) =>
  text.replace(/(?!\t)\p{Cc}/gu, (control) => {
    if (control === '\n') return '↵';
    if (control === '\x7f') return '␡';
    return control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd';
  });
