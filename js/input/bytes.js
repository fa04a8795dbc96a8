// Turns each kind of bytes that callers pass into a plain Uint8Array.
import { unreadable } from './errors.js';

// A subclass may override anything, and `instanceof` fails across realms. The built-in getters see
// past both.
const typedArray = Object.getPrototypeOf(Uint8Array.prototype);

/**
 * @param {object} prototype
 * @param {PropertyKey} key
 */
const getterOf = (prototype, key) =>
  /** @type {() => any} */ (Object.getOwnPropertyDescriptor(prototype, key)?.get);

const typeOfArray = getterOf(typedArray, Symbol.toStringTag);

/**
 * @param {object} prototype
 * @returns {(view: unknown) => Uint8Array} a function that views the same bytes as such a view does
 */
function viewerFor(prototype) {
  const keys = ['buffer', 'byteOffset', 'byteLength'];
  const [buffer, offset, length] = keys.map((key) => getterOf(prototype, key));
  return (view) => new Uint8Array(buffer.call(view), offset.call(view), length.call(view));
}

const viewOfArray = viewerFor(typedArray);

/** @param {any} value */
function viewOf(value) {
  const type = typeOfArray.call(value);
  if (type === 'Uint8Array') {
    const bytes = viewOfArray(value);
    if (bytes.length === 0) typedArray.keys.call(value); // throws if its buffer has shrunk under it
    return bytes;
  }
  if (ArrayBuffer.isView(value)) return type ? undefined : viewerFor(DataView.prototype)(value);
  const tag = value instanceof ArrayBuffer ? 'ArrayBuffer' : value?.[Symbol.toStringTag];
  if (tag !== 'ArrayBuffer' && tag !== 'SharedArrayBuffer') return undefined;
  const bytes = new Uint8Array(value);
  return bytes.buffer === value ? viewOfArray(bytes) : undefined; // anything can claim a tag
}

/**
 * Views a value's bytes without copying them. The view's length is fixed, even where the caller's
 * follows a resizable buffer.
 * @param {unknown} value
 * @param {string} name what an error calls it
 * @returns {Uint8Array | undefined} nothing if the value is not bytes
 */
export function asBytes(value, name) {
  try {
    return viewOf(value);
  } catch (error) {
    // Any other, such as a stack overflow, says nothing about the value.
    throw /** @type {Error} */ (error)?.name === 'TypeError' ? unreadable(name) : error;
  }
}
