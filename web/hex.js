/**
 * Reads bytes written in hex, such as `89 50` or `0x89,0x50`.
 * @param {string} hex
 * @returns {Uint8Array}
 */
export function parseHex(hex) {
  const groups = hex.split(/[\s,:]+/).map((group) => group.replace(/^0x|\\x/gi, ''));
  for (const group of groups) {
    const stray = group.match(/[^0-9a-f]/iu);
    if (stray) throw new Error(`“${stray[0]}” is not a hex digit. Write bytes like 89 50 4E 47.`);
    if (group.length % 2) throw new Error(`“${group}” is not whole bytes: each takes two digits.`);
  }
  return Uint8Array.from(groups.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}
