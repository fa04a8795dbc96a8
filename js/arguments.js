// Checks what callers pass, and states the limits.

const MAX_PATTERN_UNITS = 2 ** 25;
const MAX_OFFSETS = 2 ** 25; // V8 makes longer arrays as slow dictionaries

export const STRING_OR_BYTES =
  'a string or bytes (Uint8Array, Buffer, ArrayBuffer, SharedArrayBuffer or DataView)';

/** @param {unknown} value */
const kindOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/**
 * @param {string} name
 * @param {string} expected
 * @param {unknown} value
 */
export function wrongType(name, expected, value) {
  const got = value === null ? 'null' : typeof value === 'object' ? kindOf(value) : typeof value;
  return new TypeError(`${name} must be ${expected}; got ${got}`);
}

/**
 * Bytes are known by their tag, since `instanceof` fails on those of another realm.
 * @param {any} value
 * @param {string} name
 * @returns {Uint8Array | undefined} a view of `value`, if it is bytes
 */
export function asBytes(value, name) {
  const kind = value?.[Symbol.toStringTag];
  const isView = ArrayBuffer.isView(/** @type {unknown} */ (value));
  try {
    if (isView && kind === 'Uint8Array') {
      if (value.length === 0) value.keys(); // throws unless it is really empty
      return value;
    }
    const isBuffer = kind === 'ArrayBuffer' || kind === 'SharedArrayBuffer';
    if (!isBuffer && !(isView && kind === 'DataView')) return undefined;
    const view = isBuffer ? new DataView(value) : value;
    return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  } catch (cause) {
    throw new TypeError(`${name} is unreadable: its buffer was detached or shrunk`, { cause });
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

/**
 * @param {unknown} value
 * @param {string} name
 * @param {number} limit
 */
export function unitsUpTo(value, name, limit = MAX_PATTERN_UNITS) {
  const units = stringOrBytes(value, name);
  if (units.length > limit) {
    throw new RangeError(`${name} has ${units.length} units; the limit is ${limit}`);
  }
  return units;
}

/** @param {number} count */
export function checkOffsetCount(count) {
  if (count > MAX_OFFSETS) {
    throw new RangeError(
      `one call returns at most ${MAX_OFFSETS} offsets; use count(), or a scanner() on smaller chunks`,
    );
  }
  return count;
}

const DEFAULTS = {
  overlap: true,
  ignoreAsciiCase: false,
  start: 0,
  end: Infinity,
  limit: Infinity,
};

/** @typedef {typeof DEFAULTS} Options */

/**
 * @param {any} options
 * @param {(keyof Options)[]} names those that the caller takes
 * @returns {Options}
 */
export function readOptions(options, names) {
  return options === undefined ? DEFAULTS : readGivenOptions(options, names);
}

/** @type {typeof readOptions} */
function readGivenOptions(options, names) {
  if (kindOf(options) !== 'Object') throw wrongType('options', 'an object', options);
  for (const name of Object.keys(options)) {
    if (!names.includes(/** @type {keyof Options} */ (name))) {
      throw new TypeError(`unknown option "${name}"; this call takes ${names.join(', ')}`);
    }
  }
  const read = /** @type {any} */ ({ ...DEFAULTS });
  for (const name of names) {
    const value = options[name];
    if (value === undefined) continue;
    const type = typeof DEFAULTS[name];
    if (typeof value !== type) throw wrongType(name, `a ${type}`, value);
    if (type === 'number' && !(value >= 0 && Math.floor(value) === value)) {
      throw new RangeError(`${name} must be a non-negative integer or Infinity; got ${value}`);
    }
    read[name] = value === 0 ? 0 : value; // not -0
  }
  return read;
}
