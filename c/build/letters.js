// Writes wasm as text, for `bytesOfLetters` in js/input/text.js. It is hex, with the letters e to t for
// digits. That is longer than base64, but smaller once gzipped, where it shares codes with the source.

/** @param {Buffer} wasm */
export const lettersOf = (wasm) =>
  wasm.toString('hex').replace(/./g, (digit) => (14 + Number.parseInt(digit, 16)).toString(36));
