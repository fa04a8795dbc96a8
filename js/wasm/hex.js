// The generated modules carry their wasm as hex.

/** @param {string} hex */
export function bytesOfHex(hex) {
  const digitAt = (/** @type {number} */ i) => (hex.charCodeAt(i) % 39) - 9; // both 0-9 and a-f
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = 16 * digitAt(2 * i) + digitAt(2 * i + 1);
  return bytes;
}
