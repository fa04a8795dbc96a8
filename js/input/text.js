// The kinds of text that callers pass: strings, bytes, and strings that `prepare` has converted.
// Also the conversions between them.

/** @typedef {string | Uint8Array} Data */
/** @typedef {Data | Uint16Array} Units a text as the wrapper holds it */

export const STRING_OR_BYTES =
  'a string or bytes (Uint8Array, Buffer, ArrayBuffer, SharedArrayBuffer or DataView)';
export const BYTES_IN_A_STRING =
  'a byte pattern cannot be sought in a string; encode the text first';
const TEXT = `${STRING_OR_BYTES}, or the result of prepare()`;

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
    const bytes = viewOfArray(value);
    if (bytes.length === 0) typedArray.keys.call(value); // throws unless it is really empty
    return bytes;
  }
  if (ArrayBuffer.isView(value)) return type ? undefined : viewMaker(DataView.prototype)(value);
  const tag = value instanceof ArrayBuffer ? 'ArrayBuffer' : value?.[Symbol.toStringTag];
  if (tag !== 'ArrayBuffer' && tag !== 'SharedArrayBuffer') return undefined;
  const bytes = new Uint8Array(value);
  return bytes.buffer === value ? viewOfArray(bytes) : undefined; // anything can claim a tag
}

/**
 * A plain view, if it is bytes. Its length is fixed, even where the caller's follows a resizable buffer.
 * @type {(value: unknown, name: string) => Uint8Array | undefined}
 */
export function asBytes(value, name) {
  try {
    return viewOf(value);
  } catch {
    throw unreadable(name);
  }
}

/** @type {(value: unknown, name: string, expected?: string) => Data} */
export function stringOrBytes(value, name, expected = STRING_OR_BYTES) {
  if (typeof value === 'string') return value;
  const bytes = asBytes(value, name);
  if (!bytes) throw wrongType(name, expected, value);
  return bytes;
}

const UNITS = Symbol();

/** @type {(text: any) => Units} */
const unitsOf = (text) => text[UNITS]();

export class PreparedText {
  /** @param {Units} units */
  constructor(units) {
    // A function, because a private field cannot be read through a Proxy.
    Object.defineProperty(this, UNITS, { value: () => units, configurable: true });
  }

  /** @returns {'PreparedText'} */
  get [Symbol.toStringTag]() {
    return 'PreparedText';
  }

  get length() {
    return unitsOf(this).length;
  }
}

/** @type {(text: unknown) => Units} */
export function readText(text) {
  if (typeof text === 'string') return text;
  return text instanceof PreparedText ? unitsOf(text) : stringOrBytes(text, 'text', TEXT);
}

/** @param {unknown} text one that `readText` takes */
export const isBytes = (text) => typeof text !== 'string' && !(text instanceof PreparedText);

/**
 * Writes a string's units as UTF-8. `TextEncoder` would hide a lone surrogate, and some runtimes lack it.
 * @type {(text: Units, bytes: Uint8Array, at: number, name: string) => number} where the bytes end:
 *   up to three a unit further
 */
export function writeUtf8(text, bytes, at, name) {
  for (let i = 0; i < text.length; i++) {
    let code = unitAt(text, i);
    if (code >> 11 === 0x1b) {
      const low = unitAt(text, ++i);
      if (code >= 0xdc00 || low >> 10 !== 0x37) {
        throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
      }
      code = 0x10000 + (((code & 0x3ff) << 10) | (low & 0x3ff));
    }
    let following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[at++] = following ? (0xff80 >> following) | (code >> (6 * following)) : code;
    while (following-- > 0) bytes[at++] = 0x80 | ((code >> (6 * following)) & 0x3f);
  }
  return at;
}

/** @type {(text: Units, i: number) => number} */
export const unitAt = (text, i) => (typeof text === 'string' ? text.charCodeAt(i) : text[i]);

/** @type {(text: Units, name: string) => Uint8Array} */
export function utf8Of(text, name) {
  const bytes = new Uint8Array(3 * text.length);
  return bytes.slice(0, writeUtf8(text, bytes, 0, name));
}

/** @param {string} text */
export function fitsBytes(text) {
  if (!/[\u0100-\uffff]/.test(text)) return true;
  /^/.test(''); // the runtime keeps the last string that matched alive
  return false;
}

// Runtimes limit how many arguments a call may have.
const UNITS_A_CALL = 8192;

/** @param {Units} units */
export function stringOf(units) {
  if (typeof units === 'string') return units;
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    const some = /** @type {any} */ (units.subarray(at, at + UNITS_A_CALL));
    text += String.fromCharCode.apply(null, some);
  }
  return text;
}

/** @type {<Text extends Units>(text: Text, from: number, to: number) => Text} without a copy */
export function partOf(text, from, to) {
  if (typeof text !== 'string') return /** @type {any} */ (text.subarray(from, to));
  return /** @type {any} */ (to - from < text.length ? text.substring(from, to) : text);
}
