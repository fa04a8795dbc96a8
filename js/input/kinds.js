// Results are of their input's kind: a string gives strings, a `Buffer` gives Buffers, and any other
// bytes give plain Uint8Arrays. The class `Buffer` is taken from the input, so no global is needed.
import { partOf, putBytes } from './units.js';

/** @typedef {import('./text.js').Data} Data */
/**
 * @typedef {object} BufferClass
 * @property {(length: number) => Uint8Array} alloc which never uses Node's pool
 * @property {(buffer: ArrayBufferLike, offset: number, length: number) => Uint8Array} from
 */
/** @typedef {'string' | 'bytes' | BufferClass} Kind */

/**
 * Tells the kind of the results for a string or bytes.
 * @param {any} value as the caller gave it
 * @returns {Kind}
 */
export function kindOf(value) {
  if (typeof value === 'string') return 'string';
  return value.constructor?.isBuffer?.(value) ? value.constructor : 'bytes';
}

/**
 * Takes data[from, to) without a copy.
 * @param {Kind} kind
 * @param {Data} data
 * @param {number} from
 * @param {number} to
 * @returns {Data}
 */
export function viewAs(kind, data, from, to) {
  if (typeof data === 'string' || typeof kind === 'string') return partOf(data, from, to);
  if (to - from === data.length && data.constructor === /** @type {unknown} */ (kind)) return data;
  return kind.from(data.buffer, data.byteOffset + from, to - from);
}

/**
 * Tells whether a value is a `Buffer` of this very kind, whose length cannot change. It needs no view of
 * its own, which takes a third of the time of a short chunk.
 * @param {any} value
 * @param {Kind | undefined} kind
 * @returns {value is Uint8Array}
 */
export function isFixedBuffer(value, kind) {
  if (!ArrayBuffer.isView(value) || value.constructor !== /** @type {unknown} */ (kind))
    return false;
  const { resizable, growable } = /** @type {any} */ (value.buffer);
  return value.byteLength > 0 && !resizable && !growable;
}

/**
 * Makes bytes that own their whole buffer.
 * @param {Kind} kind
 * @param {number} length
 * @returns {Uint8Array}
 */
export const newBytes = (kind, length) =>
  typeof kind === 'string' ? new Uint8Array(length) : kind.alloc(length);

/**
 * Copies data[from, to), so that its owner may write it again. A string needs no copy.
 * @param {Kind} kind
 * @param {Data} data
 * @param {number} from
 * @param {number} to
 * @returns {Data}
 */
export function copyAs(kind, data, from, to) {
  if (typeof data === 'string') return data.substring(from, to);
  const copy = newBytes(kind, to - from);
  putBytes(data, from, to, copy, 0);
  return copy;
}
