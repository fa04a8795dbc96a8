// Checks the strings and bytes that callers pass.

export const STRING_OR_BYTES =
  'a string or bytes (Uint8Array, Buffer, ArrayBuffer, SharedArrayBuffer or DataView)';

/** @param {unknown} value */
export const kindOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** @type {(name: string, expected: string, value: unknown) => TypeError} */
export function wrongType(name, expected, value) {
  const got = value === null ? 'null' : typeof value === 'object' ? kindOf(value) : typeof value;
  return new TypeError(`${name} must be ${expected}; got ${got}`);
}

/** @param {string} name */
export const unreadable = (name) =>
  new TypeError(`${name} is unreadable: its buffer was detached by a transfer, or has shrunk`);

// A subclass may override anything, and `instanceof` fails across realms. The built-in getters see
// past both.
const typedArray = Object.getPrototypeOf(Uint8Array.prototype);

/** @type {(prototype: object, key: PropertyKey) => () => any} */
const getter = (prototype, key) =>
  /** @type {() => any} */ (Object.getOwnPropertyDescriptor(prototype, key)?.get);
const typeOfArray = getter(typedArray, Symbol.toStringTag);

/** @type {(prototype: object) => (view: unknown) => Uint8Array} */
function viewMaker(prototype) {
  const [buffer, offset, length] = ['buffer', 'byteOffset', 'byteLength'].map((key) =>
    getter(prototype, key),
  );
  return (view) => new Uint8Array(buffer.call(view), offset.call(view), length.call(view));
}
const viewOfArray = viewMaker(typedArray);

/** @type {(value: any) => Uint8Array | undefined} */
function viewOf(value) {
  const type = typeOfArray.call(value);
  if (type === 'Uint8Array') {
    const bytes =
      Object.getPrototypeOf(value) === Uint8Array.prototype ? value : viewOfArray(value);
    if (bytes.length === 0) typedArray.keys.call(value); // throws unless it is really empty
    return bytes;
  }
  if (ArrayBuffer.isView(value)) return type ? undefined : viewMaker(DataView.prototype)(value);
  const tag = value instanceof ArrayBuffer ? 'ArrayBuffer' : value?.[Symbol.toStringTag];
  if (tag !== 'ArrayBuffer' && tag !== 'SharedArrayBuffer') return undefined;
  const bytes = new Uint8Array(value);
  return bytes.buffer === value ? bytes : undefined; // anything can claim a tag
}

/**
 * @param {unknown} value
 * @param {string} name
 * @returns {Uint8Array | undefined} a plain view of `value`, if it is bytes
 */
export function asBytes(value, name) {
  try {
    return viewOf(value);
  } catch {
    throw unreadable(name);
  }
}

/**
 * @param {unknown} value
 * @param {string} name
 * @param {string} expected
 * @returns {string | Uint8Array}
 */
export function stringOrBytes(value, name, expected = STRING_OR_BYTES) {
  if (typeof value === 'string') return value;
  const bytes = asBytes(value, name);
  if (!bytes) throw wrongType(name, expected, value);
  return bytes;
}
