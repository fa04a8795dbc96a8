/**
 * Writes the source of a function that gives these bytes. The language itself reads JSON, and quickly, while
 * a decoder for base64 is missing from some runtimes. gzip also packs this tighter.
 * @param {Uint8Array} bytes
 * @returns {string}
 */
export const inlined = (bytes) => `() => new Uint8Array(JSON.parse('[${bytes.join()}]'))`;
