// Most of most files is plain ASCII, which needs neither decoding nor cleaning.
import { compile } from '../../js/index.js';

// A line end to clean, a zero to report, and the escape that gives ISO-2022-JP away.
const UNUSUAL = ['\r', '\0', '\x1b$B'].map((text) => compile(text));

/**
 * Eight words a round, which is three times as fast as one.
 * @type {(words: Int32Array) => number}
 */
function allBits(words) {
  let bits = 0;
  for (let k = words.length - 8; k >= 0; k -= 8) {
    bits |= words[k + 7] | words[k + 6] | words[k + 5] | words[k + 4];
    bits |= words[k + 3] | words[k + 2] | words[k + 1] | words[k];
  }
  return bits;
}

/** @param {Uint8Array} bytes */
export function isPlainAscii(bytes) {
  const before = -bytes.byteOffset & 3;
  if (bytes.length < before) return false;
  const words = new Int32Array(
    bytes.buffer,
    bytes.byteOffset + before,
    ((bytes.length - before) >> 5) * 8,
  );
  const edges = [...bytes.subarray(0, before), ...bytes.subarray(before + words.byteLength)];
  const bits = edges.reduce((all, byte) => all | byte, allBits(words));
  return (bits & 0x80808080) === 0 && UNUSUAL.every((pattern) => pattern.count(bytes) === 0);
}
