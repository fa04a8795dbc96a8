/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */
// @ts-nocheck
var __defProp = Object.defineProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};

// input/errors.js
var tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
function wrongType(name, expected, value) {
  const got = value === null ? "null" : typeof value === "object" ? tagOf(value) : typeof value;
  return new TypeError(`${name} must be ${expected}; got ${got}`);
}
var unreadable = (name) => new TypeError(`${name} is unreadable: its buffer was detached by a transfer, or has shrunk`);
var needsStringPattern = (option, name) => new TypeError(`${name} must be a string with ${option}, which compares letters; got bytes`);
function checkLength(length, limit, name) {
  if (length > limit) throw new RangeError(`${name} has ${length} units; the limit is ${limit}`);
}
function checkResultCount(count, limit, name) {
  if (count > limit) {
    const remedy = "use count(), or a scanner() on smaller chunks";
    throw new RangeError(`one call returns at most ${limit} ${name}; ${remedy}`);
  }
}

// input/options.js
var MATCHING = ["overlap", "ignoreAsciiCase", "ignoreCase"];
var RANGE = ["start", "end"];
var LIMITED_RANGE = [...RANGE, "limit"];
var EVERY_OPTION = [...MATCHING, ...LIMITED_RANGE];
var { hasOwnProperty: isOwn } = Object.prototype;
function readOptions(options, names) {
  if (options?.constructor !== Object && tagOf(options) !== "Object") {
    throw wrongType("options", "an object", options);
  }
  for (const name in options) {
    if (!names.includes(name) && isOwn.call(options, name)) {
      const hint = name === "wholeWord" || name === "fold" ? "; use compileSet() for it" : "";
      throw new TypeError(`unknown option "${name}"; this call takes ${names.join(", ")}${hint}`);
    }
  }
  return options;
}
function flag(value, name) {
  if (value === void 0 || typeof value === "boolean") return value;
  throw wrongType(name, "a boolean", value);
}
function quantity(value, name) {
  if (value === void 0) return value;
  if (typeof value !== "number") throw wrongType(name, "a number", value);
  if (!(value >= 0 && Math.floor(value) === value)) {
    throw new RangeError(`${name} must be a non-negative integer or Infinity; got ${value}`);
  }
  return value === 0 ? 0 : value;
}
function foldingOf(options) {
  const foldsAscii = flag(options.ignoreAsciiCase, "ignoreAsciiCase");
  return flag(options.ignoreCase, "ignoreCase") ? "unicode" : foldsAscii ? "ascii" : void 0;
}
function matchingOf(options) {
  const { overlap } = options;
  if (overlap === "merge") {
    throw new TypeError("overlap must be a boolean for one pattern; use compileSet() for 'merge'");
  }
  return { overlap: flag(overlap, "overlap") ?? true, folding: foldingOf(options) };
}
var rangeOf = ({ start, end, limit }) => ({
  start: quantity(start, "start"),
  end: quantity(end, "end"),
  limit: quantity(limit, "limit")
});
var startIn = ({ start }, length) => start === void 0 ? 0 : Math.min(start, length);
var endIn = ({ end }, length) => end === void 0 ? length : Math.min(end, length);
var EVERYTHING = rangeOf({});
var DEFAULTS = { matching: matchingOf({}), range: EVERYTHING };
var readRange = (options, names) => options === void 0 ? EVERYTHING : rangeOf(readOptions(options, names));
function readSearchOptions(options) {
  if (options === void 0) return DEFAULTS;
  const given = readOptions(options, EVERY_OPTION);
  return { matching: matchingOf(given), range: rangeOf(given) };
}

// input/bytes.js
var typedArray = Object.getPrototypeOf(Uint8Array.prototype);
var getterOf = (prototype, key) => (
  /** @type {() => any} */
  Object.getOwnPropertyDescriptor(prototype, key)?.get
);
var typeOfArray = getterOf(typedArray, Symbol.toStringTag);
function viewerFor(prototype) {
  const keys = ["buffer", "byteOffset", "byteLength"];
  const [buffer, offset, length] = keys.map((key) => getterOf(prototype, key));
  return (view) => new Uint8Array(buffer.call(view), offset.call(view), length.call(view));
}
var viewOfArray = viewerFor(typedArray);
function viewOf(value) {
  const type = typeOfArray.call(value);
  if (type === "Uint8Array") {
    const bytes2 = viewOfArray(value);
    if (bytes2.length === 0) typedArray.keys.call(value);
    return bytes2;
  }
  if (ArrayBuffer.isView(value)) return type ? void 0 : viewerFor(DataView.prototype)(value);
  const tag = value instanceof ArrayBuffer ? "ArrayBuffer" : value?.[Symbol.toStringTag];
  if (tag !== "ArrayBuffer" && tag !== "SharedArrayBuffer") return void 0;
  const bytes = new Uint8Array(value);
  return bytes.buffer === value ? viewOfArray(bytes) : void 0;
}
function asBytes(value, name) {
  try {
    return viewOf(value);
  } catch (error) {
    throw (
      /** @type {Error} */
      error?.name === "TypeError" ? unreadable(name) : error
    );
  }
}

// input/text.js
var STRING_OR_BYTES = "a string or bytes (Uint8Array, Buffer, ArrayBuffer, SharedArrayBuffer or DataView)";
var BYTES_IN_A_STRING = "a byte pattern cannot be sought in a string; encode the text first";
var TEXT = `${STRING_OR_BYTES}, or the result of prepare()`;
var FOR_ARRAYS = '(see "Arrays of numbers or tokens" in kmp-wasm/docs/recipes.md)';
var UNITS = "kmp-wasm units";
var PreparedText = class {
  /** @param {Units} units */
  constructor(units) {
    Object.defineProperty(this, UNITS, { value: () => units, configurable: true });
  }
  /** @returns {'PreparedText'} */
  get [Symbol.toStringTag]() {
    return "PreparedText";
  }
  get length() {
    return readText(this).length;
  }
};
function stringOrBytes(value, name, expected = STRING_OR_BYTES) {
  if (typeof value === "string") return value;
  const bytes = asBytes(value, name);
  if (bytes) return bytes;
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  throw wrongType(name, isArray ? `${expected} ${FOR_ARRAYS}` : expected, value);
}
var isBytes = (text) => typeof text !== "string" && (ArrayBuffer.isView(text) || typeof text?.[UNITS] !== "function");
function readText(text) {
  if (typeof text === "string") return text;
  return isBytes(text) ? stringOrBytes(text, "text", TEXT) : text[UNITS]();
}

// input/units.js
var NO_BYTES = new Uint8Array(0);
var UNITS_A_CALL = 8192;
var FEW_BYTES = 48;
var unitAt = (text, i) => typeof text === "string" ? text.charCodeAt(i) : text[i];
var isHighSurrogate = (unit) => unit >> 10 === 55296 >> 10;
var isPair = (high, low) => isHighSurrogate(high) && low >> 10 === 56320 >> 10;
var cutNear = (text, at) => at < text.length && isPair(unitAt(text, at - 1), unitAt(text, at)) ? at + 1 : at;
var isWide = (units) => units.BYTES_PER_ELEMENT === 2;
function partOf(text, from, to) {
  if (to - from === text.length) return text;
  if (typeof text === "string") return (
    /** @type {Text} */
    text.substring(from, to)
  );
  const part = isWide(text) ? new Uint16Array(text.buffer, text.byteOffset + 2 * from, to - from) : new Uint8Array(text.buffer, text.byteOffset + from, to - from);
  return (
    /** @type {Text} */
    part
  );
}
function putBytes(bytes, from, to, target, at) {
  if (to - from > FEW_BYTES) target.set(partOf(bytes, from, to), at);
  else for (let i = from; i < to; i++) target[at++] = bytes[i];
}
var copyOf = (data) => typeof data === "string" ? data : new Uint8Array(data);
function stringOf(units) {
  if (typeof units === "string") return units;
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    const some = partOf(units, at, Math.min(at + UNITS_A_CALL, units.length));
    text += String.fromCharCode.apply(
      null,
      /** @type {any} */
      some
    );
  }
  return text;
}
function fitsBytes(text) {
  if (!/[\u0100-\uffff]/.test(text)) return true;
  /^/.test("");
  return false;
}

// input/utf8.js
var MOST_BYTES_PER_UNIT = 3;
var LONGEST_PART = 1 << 20;
function utf8Of(text, name) {
  if (text.length > LONGEST_PART) {
    const middle = cutNear(text, text.length >> 1);
    const [first, second] = [text.slice(0, middle), text.slice(middle)].map(
      (half) => utf8Of(half, name)
    );
    const both = new Uint8Array(first.length + second.length);
    both.set(first);
    both.set(second, first.length);
    return both;
  }
  try {
    const encoded = unescape(encodeURI(text));
    const bytes = new Uint8Array(encoded.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = encoded.charCodeAt(i);
    return bytes;
  } catch (error) {
    if (
      /** @type {Error} */
      error.name !== "URIError"
    ) throw error;
    throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
  }
}

// wasm/window.js
var FIRST_WINDOW_UNITS = 512;
var Carry = class {
  /** The next chunk's offset. */
  position = 0;
  /** The open tail: the last units, which may still grow into a match. */
  tailLength = 0;
  tailStart = 0;
  /** Where pairs are folded, the last unit so far. */
  lastUnit = 0;
  /** @type {any} what a window that decodes needs besides, which never changes once it is made */
  decoding;
  /** @param {Carry} other which it becomes a copy of */
  copyFrom(other) {
    this.position = other.position;
    this.tailLength = other.tailLength;
    this.tailStart = other.tailStart;
    this.lastUnit = other.lastUnit;
    this.decoding = other.decoding;
  }
};
var Window = class {
  /** Where the units lie, how many are unread, and how many bytes each takes. */
  address = 0;
  length = 0;
  width = 1;
  origin = 0;
  /** @param {import('./instance.js').Instance} instance */
  constructor(instance) {
    this.instance = instance;
  }
  /** @type {(carry?: Carry) => void} starts on a text, or with a carry on a chunk of one */
  open() {
    this.width = 1;
  }
  /** @type {(carry: Carry, length: number, tailLength: number, lastUnit: number) => void} ends a chunk of this length */
  close(carry, length, tailLength, lastUnit) {
    carry.lastUnit = lastUnit;
    carry.position += length;
    carry.tailLength = tailLength;
  }
  /**
   * Chooses where the next part ends. Small parts keep the cost of a search for a few matches to the
   * distance to the last of them.
   * @param {number} start of the range to search
   * @param {number} from how far the search has come
   * @param {number} end
   * @param {number} wanted how many more matches it wants
   */
  partEnd(start, from, end, wanted) {
    if (end - from <= FIRST_WINDOW_UNITS) return end;
    const most = wanted < end - from ? from - start + FIRST_WINDOW_UNITS : end - from;
    return Math.min(from + most, from + this.instance.windowUnits, end);
  }
  /**
   * Brings units[from, to) to the C, or as many of them as suit it.
   * @param {Units} units
   * @param {number} from
   * @param {number} to
   * @param {number} base the offset of units[0]
   * @param {boolean} [_isLast] whether the text ends at `to`
   * @returns {number} how far it has come
   */
  fill(units, from, to, base, _isLast) {
    const { memory, windowAddress } = this.instance;
    this.address = windowAddress;
    this.width = memory.putText(units, from, to, windowAddress, this.width);
    this.length = to - from;
    this.origin = base + from;
    return to;
  }
  /** @type {(read: number, tailLength: number) => void} notes the open tail after the first `read` units */
  keepTail() {
  }
  /** @param {number} read how many units to pass, where the C has stopped early */
  pass(read) {
    this.origin += this.offsetOf(read);
    this.address += read * this.width;
    this.length -= read;
  }
  /** @type {(place: number) => number} its offset, counted from `origin` */
  offsetOf(place) {
    return place;
  }
  /** @type {(places: Int32Array, count: number) => void} the same for many, where they lie */
  toOffsets() {
  }
  /** @type {(place: number) => number} the unit at a place that is not negative */
  unitAt(place) {
    const { uint8, uint16 } = this.instance.memory;
    return (this.width === 1 ? uint8 : uint16)[this.address / this.width + place];
  }
};

// search/find-last.js
function findLast(length, range, longest, lastIn) {
  const start = startIn(range, length);
  let end = endIn(range, length);
  for (let size = Math.max(FIRST_WINDOW_UNITS, longest); end >= start; size *= 2) {
    const from = Math.max(end - longest + 1 - size, start);
    const match = lastIn({ start: from, end });
    if (from === start || match && match.end >= from + longest) return match;
    end = from + longest - 1;
  }
  return void 0;
}

// input/kinds.js
function kindOf(value) {
  if (typeof value === "string") return "string";
  return value.constructor?.isBuffer?.(value) ? value.constructor : "bytes";
}
function viewAs(kind, data, from, to) {
  if (typeof data === "string" || typeof kind === "string") return partOf(data, from, to);
  if (to - from === data.length && data.constructor === /** @type {unknown} */
  kind) return data;
  return kind.from(data.buffer, data.byteOffset + from, to - from);
}
function isFixedBuffer(value, kind) {
  if (!ArrayBuffer.isView(value) || value.constructor !== /** @type {unknown} */
  kind)
    return false;
  const { resizable, growable } = (
    /** @type {any} */
    value.buffer
  );
  return value.byteLength > 0 && !resizable && !growable;
}
var newBytes = (kind, length) => typeof kind === "string" ? new Uint8Array(length) : kind.alloc(length);
function copyAs(kind, data, from, to) {
  if (typeof data === "string") return data.substring(from, to);
  const copy = newBytes(kind, to - from);
  putBytes(data, from, to, copy, 0);
  return copy;
}

// search/joiner.js
var SHORT_UNITS = 16;
var PIECES_A_BATCH = 4096;
var KEPT_BYTES = 1 << 20;
var Joiner = class {
  length = 0;
  #text = "";
  /** The pieces that follow #text, and how many they are. */
  #batch = "";
  #pieces = 0;
  #bytes = NO_BYTES;
  #shortUnits;
  /**
   * @param {number} [shortUnits] strings are copied where they are on average shorter than this. It
   *   pays to copy longer ones if nothing else keeps them alive.
   */
  constructor(shortUnits = SHORT_UNITS) {
    this.#shortUnits = shortUnits;
  }
  /**
   * Adds data[from, to).
   * @param {Data} data
   */
  add(data, from = 0, to = data.length) {
    const length = this.length + to - from;
    if (typeof data !== "string") {
      if (length > this.#bytes.length) this.#grow(Math.max(length, 2 * this.#bytes.length));
      putBytes(data, from, to, this.#bytes, this.length);
    } else if (to > from) {
      const piece = data.substring(from, to);
      if (++this.#pieces < PIECES_A_BATCH) this.#batch += piece;
      else this.#endBatch(piece);
    }
    this.length = length;
  }
  /**
   * Makes room for the whole, or refuses it if this runtime cannot hold that much.
   * @param {number} length what it will have in the end
   * @param {boolean} inBytes
   */
  reserve(length, inBytes) {
    try {
      if (inBytes) this.#grow(length);
      else " ".repeat(length);
    } catch (cause) {
      const size = `${length} ${inBytes ? "bytes" : "units"}`;
      throw new RangeError(`the result would have ${size}, which the runtime refuses`, { cause });
    }
  }
  /**
   * Hands over all that was added, and starts afresh.
   * @param {Kind} kind
   * @returns {Data}
   */
  take(kind) {
    const joined = kind === "string" ? this.#text + this.#batch : this.#takeBytes(kind);
    this.#text = this.#batch = "";
    this.length = this.#pieces = 0;
    return joined;
  }
  /** @param {Kind} kind */
  #takeBytes(kind) {
    const bytes = this.#bytes;
    if (bytes.length <= KEPT_BYTES) return copyAs(kind, bytes, 0, this.length);
    const joined = (bytes.length === this.length ? viewAs : copyAs)(kind, bytes, 0, this.length);
    this.#bytes = NO_BYTES;
    return joined;
  }
  /** @param {number} size */
  #grow(size) {
    const grown = new Uint8Array(size);
    grown.set(this.#bytes.subarray(0, this.length));
    this.#bytes = grown;
  }
  /** @param {string} piece its last */
  #endBatch(piece) {
    const areShort = this.#batch.length < this.#shortUnits * PIECES_A_BATCH;
    this.#text += areShort ? [this.#batch, piece].join("") : this.#batch + piece;
    this.#batch = "";
    this.#pieces = 0;
  }
};

// search/replacement.js
var REPLACEMENT = `${STRING_OR_BYTES}, or a function`;
var readReplacement = (replacement) => typeof replacement === "function" ? replacement : copyOf(stringOrBytes(replacement, "replacement", REPLACEMENT));
function inKind(given, inBytes) {
  if (typeof given === "string") return inBytes ? utf8Of(given, "replacement") : given;
  const bytes = stringOrBytes(given, "the replacement function's result");
  if (inBytes) return bytes;
  throw new TypeError("replacement must be a string, as the text is; got bytes");
}

// search/replace-all.js
var MATCHES_A_BATCH = 1 << 14;
var LARGE_GROWTH_UNITS = 1 << 24;
function replaceAll(nextMatches, text, given) {
  const inBytes = isBytes(text);
  const data = inBytes ? (
    /** @type {Uint8Array} */
    readText(text)
  ) : stringOf(readText(text));
  const { length } = data;
  const kind = inBytes ? kindOf(text) : "string";
  const replacement = readReplacement(given);
  const fixed = typeof replacement === "function" ? void 0 : inKind(replacement, inBytes);
  let matches = nextMatches(data, EVERYTHING, replacement);
  if (matches.length === 0) return copyAs(kind, data, 0, length);
  const output = new Joiner();
  let isMeasured = false;
  let done = 0;
  for (; matches.length > 0; matches = matchesAfter(matches, nextMatches, data, replacement)) {
    for (const { start, end, index } of matches) {
      output.add(data, done, start);
      if (fixed !== void 0 && !isMeasured && output.length > start + LARGE_GROWTH_UNITS) {
        output.reserve(resultLength(nextMatches, data, fixed), inBytes);
        isMeasured = true;
      }
      const result = fixed ?? /** @type {Function} */
      replacement({
        start,
        end,
        index,
        text: copyAs(kind, data, start, end)
      });
      if (data.length < length) throw unreadable("the rest of the text");
      output.add(fixed ?? inKind(result, inBytes));
      done = end;
    }
  }
  output.add(data, done, length);
  return output.take(kind);
}
var matchesAfter = (batch, nextMatches, data, replacement) => batch.length < MATCHES_A_BATCH ? [] : nextMatches(data, { start: batch[batch.length - 1].end }, replacement);
function resultLength(nextMatches, data, fixed) {
  let { length } = data;
  let matches = nextMatches(data, EVERYTHING, fixed);
  for (; matches.length > 0; matches = matchesAfter(matches, nextMatches, data, fixed)) {
    for (const { start, end } of matches) length += fixed.length - (end - start);
  }
  return length;
}

// stream/source.js
var SOURCE = "a string, bytes, a Blob, a ReadableStream or an (async) iterable of chunks";
function webReader(stream) {
  const reader = stream.getReader();
  return {
    read: () => reader.read(),
    stop() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled;
    },
    release: () => reader.releaseLock()
  };
}
function iterableReader(source) {
  const isAsync = source[Symbol.asyncIterator];
  const iterator = isAsync ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  let isBetweenReads = false;
  return {
    async read() {
      isBetweenReads = false;
      const { done, value } = await iterator.next();
      isBetweenReads = true;
      return { done, value: isAsync ? value : await value };
    },
    stop() {
      if (typeof source.pipe === "function") {
        source.on?.("error", () => {
        });
        if (!isBetweenReads) source.destroy?.();
      }
      return iterator.return?.();
    }
  };
}
function openerOf(source) {
  const chunk = typeof source === "string" ? source : asBytes(source, "source");
  if (chunk !== void 0) return () => iterableReader([source]);
  if (typeof source?.getReader === "function") return () => webReader(source);
  if (typeof source?.stream === "function" && "size" in source) {
    return () => webReader(source.stream());
  }
  const isIterable = source?.[Symbol.asyncIterator] || source?.[Symbol.iterator];
  if (isIterable && !ArrayBuffer.isView(source)) return () => iterableReader(source);
  throw wrongType("source", SOURCE, source);
}

// stream/pull.js
function pump(source, stream) {
  if (!Symbol.asyncIterator) {
    throw new TypeError("this runtime has no Symbol.asyncIterator; use scanner() or splitter()");
  }
  const open = openerOf(source);
  let reader;
  let isOver = false;
  let abandonRead;
  async function stop() {
    if (isOver) return;
    isOver = true;
    abandonRead?.();
    try {
      await (reader ?? open()).stop();
    } catch {
    }
  }
  const read = () => new Promise((resolve, reject) => {
    if (isOver) return resolve(void 0);
    abandonRead = resolve;
    reader ??= open();
    Promise.resolve(reader.read()).then(resolve, reject);
  });
  async function* run() {
    try {
      for (let step = await read(); step; step = await read()) {
        if (step.done) {
          isOver = true;
          reader?.release?.();
          for (const batch of stream.batchesOf()) yield* batch;
          return;
        }
        for (const batch of stream.batchesOf(stream.read(step.value))) {
          for (const result of batch) {
            if (result.length === 0) throw unreadable("the rest of the chunk");
            yield result;
          }
        }
      }
    } finally {
      stop();
    }
  }
  const results = run();
  const iterator = {
    __proto__: Object.getPrototypeOf(Object.getPrototypeOf(run.prototype)),
    // for `await using`
    next: () => results.next(),
    return(value) {
      stop();
      return results.return(value);
    },
    throw(error) {
      stop();
      return results.throw(error);
    },
    [Symbol.asyncIterator]: () => iterator
  };
  return (
    /** @type {any} */
    iterator
  );
}

// stream/scanner.js
var SLICE_UNITS = 1 << 17;
var MATCHES_A_SLICE = 1 << 20;
var Scanner = class {
  /** @param {import('./finder.js').Finder<any>} finder */
  constructor(finder) {
    this.finder = finder;
    this.kind = void 0;
  }
  /** @type {(value: unknown) => Data} checks a chunk */
  read(value) {
    if (isFixedBuffer(value, this.kind)) return value;
    const chunk = stringOrBytes(value, "chunk");
    this.kind ??= kindOf(value);
    const isOfStrings = this.kind === "string";
    if (isOfStrings === (typeof chunk === "string")) return chunk;
    throw new TypeError(`chunk must be ${isOfStrings ? "a string" : "bytes"}, as the first was`);
  }
  /** @type {(chunk: Data, isLast: boolean) => void} */
  push(chunk, isLast) {
    this.finder.push(chunk, isLast);
  }
  end() {
    if (this.kind) this.push(this.kind === "string" ? "" : NO_BYTES, true);
  }
  take() {
    return this.finder.take();
  }
  /**
   * Gives the results of a chunk, or without one those of the end. It is taken in slices, and its results
   * in batches, so that they are never all held at once.
   * @param {Data} [chunk]
   * @returns {Generator<any[], void>}
   */
  *batchesOf(chunk) {
    const size = Math.min(Math.ceil(MATCHES_A_SLICE / this.finder.mostPerUnit), SLICE_UNITS);
    const length = chunk?.length ?? 0;
    let from = 0;
    do {
      if (chunk === void 0) {
        this.end();
      } else {
        if (chunk.length < length) throw unreadable("the rest of the chunk");
        const to = cutNear(chunk, Math.min(from + size, length));
        this.push(partOf(chunk, from, to), false);
        from = to;
      }
      do
        yield this.take();
      while (this.finder.decided > 0);
    } while (from < length);
  }
  /** @param {Scanner} other which it goes on from */
  copyFrom(other) {
    this.finder.copyFrom(other.finder);
    this.kind = other.kind;
  }
};

// search/tail.js
var LEAST_SPACE = 32;
var Tail = class _Tail {
  /**
   * @param {Values} values
   * @param {number} end
   */
  constructor(values, end) {
    this.values = values;
    this.end = end;
  }
  /**
   * @param {number} place -1 for the last
   * @returns {number}
   */
  at(place) {
    return this.values[this.end + place];
  }
  /**
   * @param {number} from
   * @param {number} to 0 for its end
   * @returns {Values} a view of the values between two places
   */
  between(from, to) {
    return (
      /** @type {Values} */
      this.values.subarray(this.end + from, this.end + to)
    );
  }
  /**
   * Makes the tail after more values, at a cost of O(1) for each, amortised.
   * @param {number} length how many of the last it must have
   * @param {number} count how many have come
   * @param {(k: number) => number} valueAt
   * @returns {Tail<Values>}
   */
  extended(length, count, valueAt) {
    const added = Math.min(length, count);
    let { values, end } = this;
    if (end + added > values.length) {
      const kept = this.between(-Math.min(length - added, end), 0);
      values = new /** @type {any} */
      values.constructor(Math.max(2 * length, LEAST_SPACE));
      values.set(kept);
      end = kept.length;
    }
    for (let k = count - added; k < count; k++) values[end++] = valueAt(k);
    return new _Tail(values, end);
  }
};
var NO_UNITS = new Tail(new Uint16Array(0), 0);
var NO_OFFSETS = new Tail(new Int32Array(0), 0);

// stream/splitter.js
var startOf = (match) => typeof match === "number" ? match : match.start;
var Splitter = class extends Scanner {
  /** @type {Data} the text at hand is this, at offset #base, and the units #held from before it */
  #chunk = "";
  #base = 0;
  #held = NO_UNITS;
  /** Everything before this offset has been handed over. */
  #done = 0;
  /**
   * @param {import('./finder.js').Finder<any>} finder one whose matches do not overlap
   * @param {boolean} [withText] whether a match comes as a replacement function gets it
   */
  constructor(finder, withText = false) {
    super(finder);
    this.withText = withText;
  }
  /** @type {Scanner['push']} */
  push(chunk, isLast) {
    this.#chunk = chunk;
    super.push(chunk, isLast);
  }
  /** After a chunk's last matches, it holds back the tail that may still become one. */
  take() {
    const { finder } = this;
    const chunk = this.#chunk;
    const end = finder.position;
    if (this.#base + chunk.length < end) throw unreadable("the rest of the chunk");
    const pieces = finder.decided > 0 ? this.#cutAt(finder.take()) : void 0;
    if (pieces && finder.decided > 0) return pieces;
    const data = this.#dataUpTo(finder.undecidedFrom(false));
    const length = end - finder.undecidedFrom(!this.withText);
    if (length > 0)
      this.#held = this.#held.extended(length, chunk.length, unitAt.bind(void 0, chunk));
    this.#chunk = "";
    this.#base = end;
    return pieces ? pieces.concat(data) : data;
  }
  /** @param {Splitter} other */
  copyFrom(other) {
    super.copyFrom(other);
    this.#chunk = "";
    this.#base = other.#base;
    this.#held = other.#held;
    this.#done = other.#done;
  }
  /** @type {(matches: any[]) => any[]} */
  #cutAt(matches) {
    const pieces = [];
    for (let k = 0; k < matches.length; k++) {
      const match = matches[k];
      const [start, end] = [startOf(match), this.finder.endOf(match, k)];
      for (const data of this.#dataUpTo(start)) pieces.push(data);
      pieces.push(
        this.withText ? { start, end, index: match.index ?? 0, text: this.#textOf(start, end) } : match
      );
      this.#done = end;
    }
    return pieces;
  }
  /** @type {(to: number) => Data[]} what has not been handed over, in up to two pieces */
  #dataUpTo(to) {
    const from = this.#done;
    const base = this.#base;
    this.#done = to;
    if (from >= to) return [];
    if (to <= base) return [this.#heldBetween(from, to)];
    const later = viewAs(this.kind ?? "string", this.#chunk, Math.max(from - base, 0), to - base);
    if (from >= base) return [later];
    const earlier = this.#heldBetween(from, base);
    return typeof earlier === "string" ? [earlier + later] : [earlier, later];
  }
  /** @type {(start: number, end: number) => Data} a copy */
  #textOf(start, end) {
    const [kind, base] = [this.kind ?? "string", this.#base];
    if (start >= base) return copyAs(kind, this.#chunk, start - base, end - base);
    const parts = new Joiner();
    parts.add(this.#heldBetween(start, Math.min(end, base)));
    parts.add(this.#chunk, 0, Math.max(end - base, 0));
    return parts.take(kind);
  }
  /** @type {(from: number, to: number) => Data} a copy */
  #heldBetween(from, to) {
    const units = this.#held.between(from - this.#base, to - this.#base);
    if (this.kind === "string") return stringOf(units);
    const bytes = newBytes(this.kind ?? "bytes", units.length);
    bytes.set(units);
    return bytes;
  }
};

// stream/methods.js
var NEW_FINDER = "kmp-wasm finder";
function withStreams(methods, newFinder, scannerEnds) {
  const all = {
    ...methods,
    scanner() {
      const { push, end } = pushedByHand(() => new Scanner(newFinder({})));
      return scannerEnds ? { push, end } : { push };
    },
    splitter: () => pushedByHand(() => new Splitter(newFinder({ cuts: true }))),
    scan: (source) => pump(source, new Scanner(newFinder({ batches: true }))),
    split: (source) => pump(source, new Splitter(newFinder({ cuts: true, batches: true })))
  };
  return Object.defineProperty(all, NEW_FINDER, { value: newFinder, configurable: true });
}
function pushedByHand(newStream) {
  const [one, other] = [newStream(), newStream()];
  let current = one;
  function spareCopyOf(stream) {
    const spare = stream === one ? other : one;
    spare.copyFrom(stream);
    return spare;
  }
  return {
    /** @param {unknown} chunk */
    push(chunk) {
      if (!current) throw new TypeError("push() after end(): start a new stream");
      const next = spareCopyOf(current);
      next.push(next.read(chunk), false);
      const results = next.take();
      current = next;
      return results;
    },
    end() {
      if (!current) return [];
      const last = spareCopyOf(current);
      last.end();
      const results = last.take();
      current = void 0;
      return results;
    }
  };
}

// search/utf8-window.js
var Utf8Window = class extends Window {
  /** The first bytes of a character that is cut short. */
  #partial = NO_BYTES;
  /** The byte offsets of the open tail's units. They wrap round, as only differences are read. */
  #offsets = NO_OFFSETS;
  #decode;
  /** Where the decoder has put the offset of the unit at place 0, as an index of 16-bit values. */
  #offsetsAt = 0;
  /**
   * @param {Instance} instance
   * @param {Instance['exports'][string]} [decode] one to use in place of `utf8Decode`
   */
  constructor(instance, decode = instance.exports.utf8Decode) {
    super(instance);
    this.#decode = decode;
  }
  /** @type {Window['open']} */
  open(carry) {
    this.#partial = carry?.decoding?.partial ?? NO_BYTES;
    this.#offsets = carry?.decoding?.offsets ?? NO_OFFSETS;
  }
  /** @type {Window['close']} */
  close(carry, length, tailLength, lastUnit) {
    super.close(carry, length, tailLength, lastUnit);
    carry.decoding = { partial: this.#partial, offsets: this.#offsets };
  }
  /** @type {Window['fill']} */
  fill(units, from, wantedTo, base, isLast = false) {
    const { exports, memory, windowAddress: block } = this.instance;
    const carried = this.#partial.length;
    const to = Math.min(wantedTo, from + exports.mostDecodedBytes() - carried);
    const size = carried + to - from;
    if (carried > 0) memory.uint8.set(this.#partial, block);
    memory.putText(units, from, to, block + carried, 1);
    this.origin = base + from - carried;
    this.#partial = NO_BYTES;
    if (exports.utf8IsAscii(block, size)) return this.#useAscii(size, to);
    this.address = exports.decodedAddress();
    this.width = 2;
    this.length = this.#decode(this.address, block, size, isLast && to === wantedTo);
    this.#offsetsAt = exports.offsetsAddress() / 2;
    const read = memory.uint16[this.#offsetsAt + this.length];
    if (read < size) this.#partial = memory.uint8.slice(block + read, block + size);
    return to;
  }
  /** @type {(size: number, to: number) => number} ASCII is searched where it lies */
  #useAscii(size, to) {
    this.address = this.instance.windowAddress;
    this.width = 1;
    this.length = size;
    return to;
  }
  /** @type {Window['keepTail']} */
  keepTail(read, tailLength) {
    if (tailLength === 0) return;
    this.#offsets = this.#offsets.extended(
      tailLength,
      read,
      (place) => this.origin + this.offsetOf(place)
    );
  }
  /** @type {Window['pass']} */
  pass(read) {
    super.pass(read);
    this.#offsetsAt += read;
  }
  /** @type {Window['offsetOf']} */
  offsetOf(place) {
    if (place < 0) return this.#offsets.at(place) - this.origin | 0;
    const { uint16 } = this.instance.memory;
    return this.width === 1 ? place : uint16[this.#offsetsAt + place] - uint16[this.#offsetsAt];
  }
  /** @type {Window['toOffsets']} */
  toOffsets(places, count) {
    for (let k = 0; k < count; k++) places[k] = this.offsetOf(places[k]);
  }
};
function characterAt(instance, units, at) {
  const window = new Utf8Window(instance.enter());
  window.fill(units, Math.max(at - 3, 0), Math.min(at + 4, units.length), 0, true);
  instance.leave();
  const offsetOf = (place2) => window.origin + window.offsetOf(place2);
  let place = 0;
  while (offsetOf(place + 1) <= at) place++;
  const [start, end] = [offsetOf(place), offsetOf(place + 1)];
  return {
    first: window.unitAt(end - start === 4 ? place - 1 : place),
    last: window.unitAt(place),
    start,
    end
  };
}
function fitToCharacters(instance, units, range) {
  const [start, end] = [startIn(range, units.length), endIn(range, units.length)];
  const before = start > 0 ? characterAt(instance, units, start - 1) : void 0;
  const after = end < units.length ? characterAt(instance, units, end) : void 0;
  return {
    start: before?.end ?? start,
    end: after?.start ?? end,
    before,
    after
  };
}

// wasm/blocks.js
var UNIFORM_BLOCKS = [
  { from: 13312, to: 19894, areLetters: true },
  // Chinese characters
  { from: 19968, to: 40870, areLetters: true },
  { from: 44032, to: 55204, areLetters: true },
  // Hangul's syllables
  { from: 55296, to: 63744, areLetters: false }
  // surrogates, and private use
];
var others;
function variedUnits() {
  if (others === void 0) {
    const units = new Uint16Array(65536);
    let [unit, length] = [0, 0];
    for (const { from, to } of [...UNIFORM_BLOCKS, { from: 65536, to: 65536 }]) {
      while (unit < from) units[length++] = unit++;
      unit = to;
    }
    others = stringOf(units.subarray(0, length));
  }
  return others;
}

// wasm/cases.js
var knownForms = /* @__PURE__ */ new Map();
function unicodeFormsOf(unit) {
  if (knownForms.has(unit)) return knownForms.get(unit);
  const letter = String.fromCharCode(unit);
  if (letter.toLowerCase() === letter.toUpperCase()) return void 0;
  const forms = variedUnits().match(new RegExp(letter, "giu")) ?? [letter];
  const units = smallFirst(forms).map((form) => form.charCodeAt(0));
  for (const form of units) knownForms.set(form, units);
  return units;
}
function smallFirst(forms) {
  const small = forms[0].toLowerCase();
  return forms.includes(small) ? [small, ...forms.filter((form) => form !== small)] : forms;
}
function asciiFormsOf(unit) {
  const lower = unit | 32;
  return lower >= 97 && lower <= 122 ? [lower, lower - 32] : void 0;
}
var CaseTable = class {
  bytes = 4 * 65536;
  /** @type {Uint8Array | undefined} by unit, 1 if it is known to have no other form */
  #isAlone;
  /**
   * @param {(unit: number) => number[] | undefined} formsOf gives the units that equal one, if any
   *   others do. They are all folded to the first.
   */
  constructor(formsOf) {
    this.formsOf = formsOf;
  }
  /**
   * Adds a pattern's letters to an instance's copy of the table. No other letter can be part of a
   * match, so none needs an entry.
   * @param {import('./instance.js').Instance} instance
   * @param {import('../input/units.js').Units | number[]} units
   * @returns {number} the table's address
   */
  addLetters(instance, units) {
    const { int32 } = instance;
    const table = instance.addressOf(this);
    this.#isAlone ??= new Uint8Array(65536);
    const isAlone = this.#isAlone;
    for (let i = 0; i < units.length; i++) {
      const unit = unitAt(units, i);
      if (isAlone[unit]) continue;
      const first = unit ^ int32[table / 4 + unit] & 65535;
      if (int32[table / 4 + first] !== 0) continue;
      const forms = this.formsOf(unit) ?? [];
      if (forms.length < 2) isAlone[unit] = 1;
      for (let k = forms.length - 1; k >= 0; k--) {
        const next = forms[(k + 1) % forms.length];
        int32[table / 4 + forms[k]] = forms[k] ^ forms[0] | (forms[k] ^ next) << 16;
      }
    }
    return table;
  }
};
var CASE_TABLES = {
  ascii: new CaseTable(asciiFormsOf),
  unicode: new CaseTable(unicodeFormsOf)
};

// wasm/lookups.js
var Lookups = class {
  /** @type {WeakMap<Lookup, number>} */
  offsets = /* @__PURE__ */ new WeakMap();
  /** The size of that space. */
  bytes = 0;
  #reservedBytes = 0;
  /**
   * Promises these lookups a place, if they fit beside those promised before.
   * @param {Lookup[]} lookups
   * @returns {boolean} whether they do
   */
  reserve(lookups) {
    const added = lookups.filter((lookup) => !this.offsets.has(lookup));
    if (added.reduce((sum, { bytes }) => sum + bytes, this.#reservedBytes) > this.bytes)
      return false;
    for (const lookup of added) {
      this.#reservedBytes += lookup.bytes;
      this.offsets.set(lookup, this.#reservedBytes - lookup.bytes);
    }
    return true;
  }
};

// wasm/pool.js
var SCRATCH_BYTES = 1 << 21;
var SPARE_BYTES = 3 << 20;
var SHARED_BYTES = 1 << 22;
var SMALL_BYTES = 2048;
var EXPIRED = 0;
var LASTING = -1;
var Pool = class {
  lookups = new Lookups();
  #create;
  #scratch;
  /** How often the scratch instance has been lent. Each time overwrites the pattern before. */
  #scratchUses = 1;
  /** @type {Instance | undefined} */
  #shared;
  /** @param {import('./engine.js').Instantiate} instantiate */
  constructor(instantiate2) {
    this.#create = (freeBytes) => instantiate2(freeBytes, this.lookups);
    this.#scratch = this.#create(SCRATCH_BYTES + SPARE_BYTES);
    this.lookups.bytes = this.#scratch.exports.lookupsBytes();
  }
  /** An instance to ask for sizes, or whose window to use. No pattern is disturbed. */
  get instance() {
    return this.#scratch;
  }
  /**
   * Compiles a pattern, unless it is still where it was compiled, and enters its instance.
   * @template {Compilable} Pattern
   * @param {Pattern} pattern
   * @param {Compile<Pattern>} compile
   * @returns {Instance}
   */
  load(pattern, compile) {
    const { lease } = pattern;
    if (lease !== this.#scratchUses && lease !== LASTING) return this.#compile(pattern, compile);
    return (
      /** @type {Instance} */
      pattern.instance.enter()
    );
  }
  /** @type {<Pattern extends Compilable>(pattern: Pattern, compile: Compile<Pattern>) => Instance} */
  #compile(pattern, compile) {
    const { bytes } = pattern;
    const isLasting = bytes > (pattern.instance ? SMALL_BYTES : SCRATCH_BYTES);
    const instance = isLasting ? this.withSpace(bytes).enter() : this.borrow(bytes);
    const address = instance.freeAddress;
    const end = compile(pattern, instance, address);
    if (isLasting) instance.keepUpTo(end);
    pattern.instance = instance;
    pattern.address = address;
    pattern.lease = isLasting ? LASTING : this.#scratchUses;
    return instance;
  }
  /**
   * Lends free memory until the pool's next call, and enters its instance.
   * @param {number} bytes
   * @returns {Instance} one with that much from its `freeAddress` on
   */
  borrow(bytes) {
    return (bytes > SCRATCH_BYTES ? this.#create(bytes) : this.#emptyScratch()).enter();
  }
  /**
   * Finds free memory that the caller may keep.
   * @param {number} bytes
   * @returns {Instance} one with that much from its `freeAddress` on
   */
  withSpace(bytes) {
    if (bytes > SHARED_BYTES) return this.#create(bytes);
    if (this.#scratch.freeBytes >= bytes + SCRATCH_BYTES) return this.#emptyScratch();
    if (!this.#shared || this.#shared.freeBytes < bytes) this.#shared = this.#create(SHARED_BYTES);
    return this.#shared;
  }
  /** Gives the scratch instance, whose pattern is from now on taken to be overwritten. */
  #emptyScratch() {
    this.#scratchUses++;
    return this.#scratch;
  }
};

// wasm/copy/trial.js
function ifWorking(fetch, works) {
  try {
    const thing = fetch();
    return works(thing) ? thing : void 0;
  } catch {
    return void 0;
  }
}

// wasm/copy/ascii.js
var SAMPLE_UNITS = 256;
var findEncoder = () => ifWorking(
  () => new TextEncoder(),
  (each) => {
    const bytes = new Uint8Array(3);
    return each.encodeInto("a\xE9", bytes.subarray(1)).read === 1 && bytes.join() === "0,97,0";
  }
);
function asciiCopier(memory) {
  const encoder = findEncoder();
  if (!encoder) return void 0;
  const encode = (text, address) => encoder.encodeInto(text, memory.subarray(address, address + text.length)).read === text.length;
  return {
    shortest: 2048,
    // each `encodeInto` costs half a microsecond
    copy(text, from, to, address, mayNarrow) {
      const mayBeAscii = mayNarrow && encode(text.substring(from, from + SAMPLE_UNITS), address);
      return mayBeAscii && encode(text.substring(from, to), address) ? 1 : 0;
    }
  };
}

// generated/strings.js
var stringsWasm = () => new Uint8Array(JSON.parse("[0,97,115,109,1,0,0,0,1,23,4,94,119,1,96,3,111,99,0,127,1,127,96,1,111,1,127,96,2,111,127,1,127,2,79,3,14,119,97,115,109,58,106,115,45,115,116,114,105,110,103,17,105,110,116,111,67,104,97,114,67,111,100,101,65,114,114,97,121,0,1,14,119,97,115,109,58,106,115,45,115,116,114,105,110,103,6,108,101,110,103,116,104,0,2,8,105,110,115,116,97,110,99,101,6,109,101,109,111,114,121,2,0,0,3,2,1,3,6,12,1,100,0,0,65,128,128,8,251,7,0,11,7,7,1,3,112,117,116,0,2,10,121,1,119,2,1,100,0,2,127,35,0,33,2,32,0,16,1,32,2,251,15,75,4,64,65,0,15,11,32,0,32,2,65,0,16,0,33,3,3,64,32,1,32,2,32,4,65,3,106,251,13,0,59,1,6,32,1,32,2,32,4,65,2,106,251,13,0,59,1,4,32,1,32,2,32,4,65,1,106,251,13,0,59,1,2,32,1,32,2,32,4,251,13,0,59,1,0,32,1,65,8,106,33,1,32,4,65,4,106,33,4,32,4,32,3,73,13,0,11,65,2,11]"));

// wasm/copy/builtins.js
var compiled;
function builtinsCopier(memory) {
  if (!memory) return void 0;
  const put = ifWorking(
    () => instantiate(memory),
    (each) => each("\uD801", 0) === 2 && new Uint16Array(memory.buffer)[0] === 55297
  );
  return put && {
    shortest: 32,
    copy: (text, from, to, address) => put(text.substring(from, to), address)
  };
}
function instantiate(memory) {
  compiled ??= new WebAssembly.Module(stringsWasm(), { builtins: ["js-string"] });
  const { exports } = new WebAssembly.Instance(compiled, { instance: { memory } });
  return (
    /** @type {(text: string, address: number) => number} */
    exports.put
  );
}

// wasm/copy/native.js
var { process } = (
  /** @type {any} */
  globalThis
);
var NativeBuffer = process?.versions?.node && !process.versions.deno ? ifWorking(() => process.getBuiltinModule("node:buffer").Buffer, writesBothWidths) : void 0;
function writesBothWidths(Buffer2) {
  const bytes = new Uint8Array(4);
  Buffer2.from(bytes.buffer).write("\xE9", 0, "latin1");
  Buffer2.from(bytes.buffer).write("\uD801", 2, "utf16le");
  return bytes.join() === "233,0,1,216";
}
var MANY_UNITS = 1 << 23;
var READ_UNITS = 1 << 12;
var copiesNatively = NativeBuffer !== void 0;
var isStoredNarrow;
var unitsSeen = 0;
var findIsStoredNarrow = () => ifWorking(
  () => process.getBuiltinModule("node:v8").isStringOneByteRepresentation,
  (isOneByte) => isOneByte("a") === true && isOneByte("\u0100") === false
) ?? false;
function isNarrow(text, from, to) {
  if (isStoredNarrow === void 0) {
    unitsSeen += Math.max(to - from, READ_UNITS);
    if (unitsSeen >= MANY_UNITS) isStoredNarrow = findIsStoredNarrow();
  }
  if (isStoredNarrow) return isStoredNarrow(text);
  return to - from >= READ_UNITS && fitsBytes(text.substring(from, to));
}
function nativeCopier(memory) {
  if (!NativeBuffer) return void 0;
  const buffer = NativeBuffer.from(memory);
  return {
    shortest: 48,
    copy(text, from, to, address, mayNarrow) {
      if (mayNarrow && isNarrow(text, from, to)) {
        buffer.write(partOf(text, from, to), address, "latin1");
        return 1;
      }
      buffer.write(partOf(text, from, to), address, "utf16le");
      return 2;
    }
  };
}

// wasm/memory.js
function memoryOf(buffer, wasm) {
  const uint8 = new Uint8Array(buffer);
  const uint16 = new Uint16Array(buffer);
  let copier;
  copier ??= nativeCopier(buffer);
  copier ??= builtinsCopier(wasm);
  copier ??= asciiCopier(uint8);
  function putText(text, from, to, address, lastWidth) {
    if (typeof text !== "string") return putArray(text, from, to, address);
    if (copier && to - from >= copier.shortest) {
      const width = copier.copy(text, from, to, address, lastWidth === 1);
      if (width > 0) return width;
    }
    for (let i = from, at = address >> 1; i < to; i++) uint16[at++] = text.charCodeAt(i);
    return 2;
  }
  function putArray(units, from, to, address) {
    if (isWide(units)) putUnits(units, from, to, address);
    else putBytes(
      /** @type {Uint8Array} */
      units,
      from,
      to,
      uint8,
      address
    );
    return units.BYTES_PER_ELEMENT;
  }
  function putUnits(text, from, to, address) {
    if (typeof text === "string") putText(text, from, to, address, 2);
    else uint16.set(partOf(text, from, to), address >> 1);
  }
  return { uint8, uint16, putText, putUnits };
}

// wasm/instance.js
var Instance = class {
  #lookups;
  /** @type {WeakMap<Lookup, number>} of those that it has a copy of */
  #lookupAddresses = /* @__PURE__ */ new WeakMap();
  #isEntered = false;
  /**
   * @param {any} exports the functions of a C header and of c/layout.c
   * @param {ArrayBuffer} buffer their memory
   * @param {import('./lookups.js').Lookups} lookups
   * @param {WebAssembly.Memory} [wasm] whose buffer it is, unless they are the JavaScript build's
   */
  constructor(exports, buffer, lookups, wasm) {
    this.#lookups = lookups;
    this.isWasm = wasm !== void 0;
    this.memory = memoryOf(buffer, wasm);
    this.exports = exports;
    this.int32 = new Int32Array(buffer);
    this.windowUnits = this.exports.windowUnits();
    this.windowAddress = this.exports.windowAddress();
    this.outputAddress = this.exports.outputAddress();
    this.stateAddress = this.exports.stateAddress();
    this.freeAddress = this.exports.freeAddress();
    this.output = new Int32Array(buffer, this.outputAddress, this.windowUnits);
    this.state = new Int32Array(buffer, this.stateAddress);
    this.window = new Window(this);
  }
  /** Starts a run of calls of the C. If the last run did not `leave`, it may have left frames behind. */
  enter() {
    if (this.#isEntered) this.exports.resetStack();
    this.#isEntered = true;
    return this;
  }
  /** Ends a run in which every call has returned. */
  leave() {
    this.#isEntered = false;
  }
  /** How much memory is unused. */
  get freeBytes() {
    return this.memory.uint8.length - this.freeAddress;
  }
  /**
   * Finds its copy of a lookup that its pool has reserved, and makes that the first time.
   * @param {Lookup} lookup
   * @returns {number}
   */
  addressOf(lookup) {
    let address = this.#lookupAddresses.get(lookup);
    if (address === void 0) {
      address = this.exports.lookupsAddress() + /** @type {number} */
      this.#lookups.offsets.get(lookup);
      if (lookup.content) this.memory.uint8.set(lookup.content, address);
      this.#lookupAddresses.set(lookup, address);
    }
    return address;
  }
  /**
   * Marks the memory below an address as taken for good.
   * @param {number} address
   */
  keepUpTo(address) {
    this.freeAddress = 16 * Math.ceil(address / 16);
  }
};

// wasm/engine.js
var PAGE_BYTES = 65536;
function compileCore(build, imports) {
  let simd;
  try {
    simd = new WebAssembly.Module(build.simdWasm());
  } catch {
  }
  return (freeBytes, lookups) => {
    const pages = Math.ceil((build.layoutBytes + freeBytes) / PAGE_BYTES);
    try {
      if (simd) {
        const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
        const { exports } = new WebAssembly.Instance(simd, { env: { ...imports, memory } });
        return new Instance(exports, memory.buffer, lookups, memory);
      }
    } catch {
    }
    const buffer = allocate(pages * PAGE_BYTES);
    return new Instance(build.instantiateJs({ ...imports, memory: { buffer } }), buffer, lookups);
  };
}
function allocate(bytes) {
  try {
    return new ArrayBuffer(bytes);
  } catch (cause) {
    throw new RangeError(`the runtime refused ${bytes} bytes of memory for patterns`, { cause });
  }
}

// wasm/pairs.js
var keyOf = (high, low) => (high & 1023) << 10 | low & 1023;
var PairFolding = class {
  /** @type {string[][]} each one's small form and its capital */
  letters = [];
  /** @type {Map<number, number>} for each form, the second half of the small one */
  #smallLows = /* @__PURE__ */ new Map();
  /** @type {(high: number, low: number) => void} adds a pair, if it has cases */
  add(high, low) {
    const letter = String.fromCharCode(high, low);
    const [small, capital] = [letter.toLowerCase(), letter.toUpperCase()];
    if (small === capital || this.#smallLows.has(keyOf(high, low)) || !RegExp(small, "iu").test(capital))
      return;
    this.letters.push([small, capital]);
    for (const form of [small, capital])
      this.#smallLows.set(keyOf(high, form.charCodeAt(1)), small.charCodeAt(1));
  }
  /**
   * Folds units where they lie.
   * @param {Uint16Array} memory
   * @param {number} address
   * @param {number} length
   * @param {number} before the unit before them
   */
  fold(memory, address, length, before) {
    for (let i = address / 2, end = i + length; i < end; before = memory[i++]) {
      if (isPair(before, memory[i]))
        memory[i] = this.#smallLows.get(keyOf(before, memory[i])) ?? memory[i];
    }
  }
  /**
   * Folds a window that has just been filled.
   * @param {import('./window.js').Window} window
   * @param {number} before the unit before it
   * @returns {number} the unit before the next
   */
  foldWindow(window, before) {
    if (window.width === 2)
      this.fold(window.instance.memory.uint16, window.address, window.length, before);
    return window.length > 0 ? window.unitAt(window.length - 1) : before;
  }
};
function pairFoldingOf(units, bounds) {
  let pairs;
  for (let k = 0; k + 1 < bounds.length; k++) {
    for (let i = bounds[k] + 1; i < bounds[k + 1]; i++) {
      if (!isPair(unitAt(units, i - 1), unitAt(units, i))) continue;
      pairs ??= new PairFolding();
      pairs.add(unitAt(units, i - 1), unitAt(units, i));
    }
  }
  if (!pairs?.letters.length) return void 0;
  const halves = new Set(pairs.letters.flat().map((form) => form.charCodeAt(1)));
  for (let k = 0; k + 1 < bounds.length; k++) {
    if (!halves.has(unitAt(units, bounds[k]))) continue;
    throw new TypeError(
      "with ignoreCase, a pattern cannot start with a lone surrogate that is half of a letter which is sought too"
    );
  }
  return pairs;
}

export {
  __export,
  tagOf,
  wrongType,
  unreadable,
  needsStringPattern,
  checkLength,
  checkResultCount,
  MATCHING,
  RANGE,
  LIMITED_RANGE,
  readOptions,
  quantity,
  foldingOf,
  matchingOf,
  startIn,
  endIn,
  EVERYTHING,
  readRange,
  readSearchOptions,
  STRING_OR_BYTES,
  BYTES_IN_A_STRING,
  PreparedText,
  stringOrBytes,
  isBytes,
  readText,
  unitAt,
  isHighSurrogate,
  cutNear,
  copyOf,
  stringOf,
  fitsBytes,
  MOST_BYTES_PER_UNIT,
  utf8Of,
  FIRST_WINDOW_UNITS,
  Carry,
  Window,
  findLast,
  kindOf,
  copyAs,
  Joiner,
  readReplacement,
  inKind,
  MATCHES_A_BATCH,
  replaceAll,
  NO_UNITS,
  startOf,
  Splitter,
  NEW_FINDER,
  withStreams,
  Utf8Window,
  fitToCharacters,
  UNIFORM_BLOCKS,
  variedUnits,
  CaseTable,
  CASE_TABLES,
  SMALL_BYTES,
  EXPIRED,
  Pool,
  copiesNatively,
  memoryOf,
  compileCore,
  pairFoldingOf
};
//# sourceMappingURL=shared.js.map
