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
    return unitsOfString(this).length;
  }
};
function stringOrBytes(value, name, expected = STRING_OR_BYTES) {
  if (typeof value === "string") return value;
  const bytes = asBytes(value, name);
  if (bytes) return bytes;
  const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
  throw wrongType(name, isArray ? `${expected} ${FOR_ARRAYS}` : expected, value);
}
function readInput(text, range) {
  const inBytes = typeof text !== "string" && !isPrepared(text);
  const units = inBytes ? stringOrBytes(text, "text", TEXT) : unitsOfString(text);
  const { length } = units;
  const start = Math.min(range.start ?? 0, length);
  const end = Math.min(range.end ?? length, length);
  return { units, start, end, inBytes };
}
var unitsOfString = (text) => typeof text === "string" ? text : text[UNITS]();
var isPrepared = (text) => !ArrayBuffer.isView(text) && typeof text?.[UNITS] === "function";

// input/units.js
var UNITS_A_CALL = 8192;
var unitAt = (text, i) => typeof text === "string" ? text.charCodeAt(i) : text[i];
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
var LEAD_BITS = [0, 192, 224, 240];
var isSurrogate = (unit) => unit >= 55296 && unit <= 57343;
function pairAt(text, i, name) {
  const high = unitAt(text, i);
  const low = unitAt(text, i + 1);
  if (high < 56320 && low >= 56320 && low <= 57343) {
    return 65536 + (high - 55296 << 10) + (low - 56320);
  }
  throw new TypeError(`${name} has a lone surrogate, so it has no UTF-8 form for bytes`);
}
function checkWellFormed(text, name) {
  for (let i = 0; i < text.length; i++) {
    if (isSurrogate(unitAt(text, i))) pairAt(text, i++, name);
  }
}
function writeUtf8(text, bytes, at, name) {
  for (let i = 0; i < text.length; i++) {
    const unit = unitAt(text, i);
    const code = isSurrogate(unit) ? pairAt(text, i++, name) : unit;
    const following = code < 128 ? 0 : code < 2048 ? 1 : code < 65536 ? 2 : 3;
    bytes[at++] = LEAD_BITS[following] | code >> 6 * following;
    for (let k = following - 1; k >= 0; k--) bytes[at++] = 128 | code >> 6 * k & 63;
  }
  return at;
}
function utf8Of(text, name) {
  const bytes = new Uint8Array(MOST_BYTES_PER_UNIT * text.length);
  return bytes.slice(0, writeUtf8(text, bytes, 0, name));
}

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
      const width = mayNarrow && isNarrow(text, from, to) ? 1 : 2;
      buffer.write(text.substring(from, to), address, width === 1 ? "latin1" : "utf16le");
      return width;
    }
  };
}

// wasm/memory.js
var FEW_BYTES = 16;
function memoryOf(buffer, wasm) {
  const uint8 = new Uint8Array(buffer);
  const uint16 = new Uint16Array(buffer);
  let copier;
  copier ??= nativeCopier(buffer);
  copier ??= builtinsCopier(wasm);
  copier ??= asciiCopier(uint8);
  function putText(text, from, to, address, lastWidth) {
    if (typeof text === "string") return putString(text, from, to, address, lastWidth === 1);
    if (isWide(text)) {
      putUnits(text, from, to, address);
      return 2;
    }
    if (to - from > FEW_BYTES) uint8.set(partOf(text, from, to), address);
    else for (let i = from, at = address; i < to; i++) uint8[at++] = text[i];
    return 1;
  }
  function putUnits(text, from, to, address) {
    if (typeof text === "string") putString(text, from, to, address, false);
    else uint16.set(partOf(text, from, to), address >> 1);
  }
  function putString(text, from, to, address, mayNarrow) {
    if (copier && to - from >= copier.shortest) {
      const width = copier.copy(text, from, to, address, mayNarrow);
      if (width > 0) return width;
    }
    for (let i = from, at = address >> 1; i < to; i++) uint16[at++] = text.charCodeAt(i);
    return 2;
  }
  return { uint8, uint16, putText, putUnits };
}

// wasm/instance.js
var FIRST_WINDOW_UNITS = 512;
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
   * Chooses how much text to search next. Small windows keep the cost of a search for a few matches
   * to the distance to the last of them.
   * @param {number} done how many units the search has covered
   * @param {number} left how many it has not
   * @param {number} wanted how many more matches it wants
   * @returns {number} the next window's length
   */
  windowLength(done, left, wanted) {
    return Math.min(left, this.windowUnits, wanted < left ? done + FIRST_WINDOW_UNITS : left);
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

// search/find-last.js
function findLast({ units, start, end }, longest, lastIn) {
  for (let size = Math.max(FIRST_WINDOW_UNITS, longest); end >= start; size *= 2) {
    const from = Math.max(end - longest + 1 - size, start);
    const match = lastIn({ units, start: from, end });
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
var viewAs = (kind, data, from, to) => typeof kind === "string" || typeof data === "string" ? partOf(data, from, to) : kind.from(data.buffer, data.byteOffset + from, to - from);
var newBytes = (kind, length) => typeof kind === "string" ? new Uint8Array(length) : kind.alloc(length);
function copyAs(kind, data, from, to) {
  if (typeof data === "string") return data.substring(from, to);
  const copy = newBytes(kind, to - from);
  copy.set(partOf(data, from, to));
  return copy;
}

// search/joiner.js
var isData = (piece) => typeof piece === "string" || ArrayBuffer.isView(piece);
var SHORT_UNITS = 16;
var FEW_UNITS = 1024;
var PIECES_A_BATCH = 4096;
var KEPT_BYTES = 1 << 20;
var NO_BYTES = new Uint8Array(0);
var Joiner = class {
  length = 0;
  #text = "";
  /** @type {string[]} the pieces that follow #text */
  #batch = [];
  #bytes = NO_BYTES;
  #shortUnits;
  /**
   * @param {number} [shortUnits] strings are copied where they are on average shorter than this. It
   *   pays to copy longer ones if nothing else keeps them alive.
   */
  constructor(shortUnits = SHORT_UNITS) {
    this.#shortUnits = shortUnits;
  }
  /** @param {Data} piece */
  add(piece) {
    if (piece.length === 0) throw unreadable("the rest of the chunk");
    const length = this.length + piece.length;
    if (typeof piece !== "string") {
      if (length > this.#bytes.length) this.#grow(Math.max(length, 2 * this.#bytes.length));
      this.#bytes.set(piece, this.length);
    } else if (this.length < FEW_UNITS) {
      this.#text += piece;
    } else {
      if (this.#batch.length === PIECES_A_BATCH) this.#joinBatch();
      this.#batch.push(piece);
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
    if (this.#batch.length > 0) this.#joinBatch();
    const joined = kind === "string" ? this.#text : this.#takeBytes(kind);
    this.#text = "";
    this.length = 0;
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
  #joinBatch() {
    const batch = this.#batch;
    const areShort = this.length - this.#text.length < this.#shortUnits * batch.length;
    this.#text += areShort ? batch.join("") : batch.reduce((text, piece) => text + piece);
    this.#batch = [];
  }
};

// stream/match-text.js
var matchWithText = (match, start, end, text) => ({
  start,
  end,
  index: typeof match === "number" ? 0 : match.index,
  text
});
function textBetween({ chunk, base, held, kind }, start, end) {
  if (start >= base) return copyAs(kind, chunk, start - base, end - base);
  const parts = new Joiner();
  parts.add(held.copy(start, Math.min(end, base), kind));
  if (end > base) parts.add(partOf(chunk, 0, end - base));
  return parts.take(kind);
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
var SLICE_UNITS = 1 << 17;
var MATCHES_A_SLICE = 1 << 20;
var NO_BYTES2 = new Uint8Array(0);
function inBatches(stream) {
  const { finder } = stream;
  const size = Math.min(Math.ceil(MATCHES_A_SLICE / finder.mostPerUnit), SLICE_UNITS);
  return function* (chunk, kind = "string") {
    if (chunk === void 0) {
      do
        yield stream.end();
      while (finder.hasMore?.());
      return;
    }
    for (const slice of slicesOf(chunk, size)) {
      yield stream.push(slice, kind);
      while (finder.hasMore?.()) yield stream.push(kind === "string" ? "" : NO_BYTES2, kind);
    }
  };
}
function* slicesOf(chunk, size) {
  const { length } = chunk;
  let from = 0;
  do {
    let to = Math.min(from + size, length);
    if (chunk.length < to) throw unreadable("the rest of the chunk");
    if (typeof chunk === "string" && (chunk.codePointAt(to - 1) ?? 0) > 65535) to++;
    yield partOf(chunk, from, to);
    from = to;
  } while (from < length);
}
function pump(source, batchesOf) {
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
          for (const batch of batchesOf()) yield* batch;
          return;
        }
        for (const batch of batchesOf(stringOrBytes(step.value, "chunk"), kindOf(step.value))) {
          for (const result of batch) {
            if (
              /** @type {any} */
              result.length === 0
            ) throw unreadable("the rest of the chunk");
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

// search/replacer.js
function inKind(replacement, inBytes) {
  if (typeof replacement === "string") {
    return inBytes ? utf8Of(replacement, "replacement") : replacement;
  }
  if (inBytes) return replacement;
  throw new TypeError("replacement must be a string, as the text is; got bytes");
}
var readReplacement = (replacement) => typeof replacement === "function" ? replacement : copyOf(stringOrBytes(replacement, "replacement", `${STRING_OR_BYTES}, or a function`));
function replacerOf(replacement, inBytes) {
  if (typeof replacement === "function") {
    return (match) => inKind(stringOrBytes(replacement(match), "the replacement function's result"), inBytes);
  }
  const fixed = inKind(replacement, inBytes);
  return () => fixed;
}

// search/replace-all.js
var LARGE_GROWTH_UNITS = 1 << 24;
function replaceAll(newFinder, text, replacement) {
  const { units, inBytes, end: length } = readInput(text, EVERYTHING);
  const data = inBytes ? (
    /** @type {Uint8Array} */
    units
  ) : stringOf(units);
  const kind = inBytes ? kindOf(text) : "string";
  const replace = replacerOf(readReplacement(replacement), inBytes);
  const isFixed = typeof replacement !== "function";
  const startFinder = () => newFinder({ splits: true, batches: true, replacement });
  const output = new Joiner();
  let isMeasured = false;
  let done = 0;
  forEachMatch(startFinder(), data, (match, start, end) => {
    if (start > done) output.add(partOf(data, done, start));
    const piece = replace(
      isFixed || matchWithText(match, start, end, copyAs(kind, data, start, end))
    );
    if (data.length < length) throw unreadable("the rest of the text");
    if (isFixed && !isMeasured && output.length > start + LARGE_GROWTH_UNITS) {
      output.reserve(resultLength(startFinder(), data, piece.length), inBytes);
      isMeasured = true;
    }
    if (piece.length > 0) output.add(piece);
    done = end;
  });
  if (done < length) output.add(partOf(data, done, length));
  return output.take(kind);
}
function resultLength(finder, data, replacementLength) {
  let { length } = data;
  forEachMatch(finder, data, (_, start, end) => {
    length += replacementLength - (end - start);
  });
  return length;
}
function forEachMatch(finder, data, visit) {
  const { length } = data;
  let from = 0;
  do {
    const to = Math.min(from + SLICE_UNITS, length);
    let matches = finder.push(partOf(data, from, to), from, to === length);
    for (; ; ) {
      for (let k = 0; k < matches.length; k++) {
        visit(matches[k], finder.startOf(matches[k]), finder.endOf(matches[k], k));
      }
      if (!finder.hasMore?.()) break;
      matches = finder.push(partOf(data, to, to), to);
    }
    from = to;
  } while (from < length);
}

// stream/scanner.js
var Scanner = class {
  /** How many units have been pushed. */
  position = 0;
  /** @type {Kind | undefined} fixed by the first chunk */
  kind;
  #hasEnded = false;
  /** Whether a call threw. Near the stack's end even an assignment can, so it is cleared last. */
  #isUnfinished = false;
  /** @type {{ position: number, kind: Kind | undefined, hasEnded: boolean }} */
  #saved = { position: 0, kind: void 0, hasEnded: false };
  /** @param {Finder<Match>} finder */
  constructor(finder) {
    this.finder = finder;
  }
  /**
   * Searches the next chunk.
   * @param {Data} chunk
   * @param {Kind} chunkKind
   * @returns {(Match | Data)[]} the matches; a splitter adds the data
   */
  push(chunk, chunkKind) {
    this.#begin();
    if (this.#hasEnded) throw new TypeError("push() after end(): start a new stream");
    const kind = this.kind ?? chunkKind;
    if (kind === "string" !== (chunkKind === "string")) {
      throw new TypeError(
        `chunk must be ${kind === "string" ? "a string" : "bytes"}, as the first was`
      );
    }
    const results = this.resultsOf(this.finder.push(chunk, this.position), chunk, kind);
    this.kind = kind;
    this.position += chunk.length;
    this.#isUnfinished = false;
    return results;
  }
  /**
   * Ends the stream.
   * @returns {(Match | Data)[]} the same, for what was undecided
   */
  end() {
    this.#begin();
    const results = this.resultsOf(this.finder.end(), "", this.kind ?? "string");
    this.#hasEnded = true;
    this.#isUnfinished = false;
    return results;
  }
  /**
   * Makes a call's results of the matches in the chunk at `position`.
   * @param {Match[]} matches
   * @param {Data} _chunk
   * @param {Kind} _kind
   * @returns {(Match | Data)[]}
   */
  resultsOf(matches, _chunk, _kind) {
    return matches;
  }
  /** Notes all that a call may change. */
  save() {
    this.#saved.position = this.position;
    this.#saved.kind = this.kind;
    this.#saved.hasEnded = this.#hasEnded;
    this.finder.save();
  }
  /** Goes back to that. */
  restore() {
    ({ position: this.position, kind: this.kind, hasEnded: this.#hasEnded } = this.#saved);
    this.finder.restore();
  }
  /** A call that threw is undone here, since a `catch` might have had no stack left to do it. */
  #begin() {
    if (this.#isUnfinished) this.restore();
    else this.save();
    this.#isUnfinished = true;
  }
};

// stream/held.js
var Held = class {
  /** One holds the units, and the other those before the last move, for `restore`. */
  #buffers = [new Uint16Array(16), new Uint16Array(16)];
  #current = 0;
  /** The stream's offset of the current buffer's first unit. */
  #origin = 0;
  #savedCurrent = 0;
  #savedOrigin = 0;
  /**
   * Holds the stream from offset `start` to the end of the chunk at offset `base`.
   * @param {number} start
   * @param {Data} chunk
   * @param {number} base
   */
  keep(start, chunk, base) {
    const end = base + chunk.length;
    if (start >= base || end - this.#origin > this.#units.length) this.#move(start, base, end);
    const [units, origin] = [this.#units, this.#origin];
    for (let i = Math.max(start - base, 0); i < chunk.length; i++) {
      units[base - origin + i] = unitAt(chunk, i);
    }
  }
  /** Notes what `restore` needs to undo the next `keep`. */
  save() {
    this.#savedCurrent = this.#current;
    this.#savedOrigin = this.#origin;
  }
  restore() {
    this.#current = this.#savedCurrent;
    this.#origin = this.#savedOrigin;
  }
  /**
   * @param {number} start
   * @param {number} end
   * @param {import('../input/kinds.js').Kind} kind
   * @returns {Data} the held units between two offsets of the stream
   */
  copy(start, end, kind) {
    const units = this.#range(start, end);
    if (kind === "string") return stringOf(units);
    const bytes = newBytes(kind, units.length);
    bytes.set(units);
    return bytes;
  }
  /**
   * @param {number} offset in the stream
   * @returns {number} the held unit there
   */
  unitAt(offset) {
    return this.#units[offset - this.#origin];
  }
  get #units() {
    return this.#buffers[this.#current];
  }
  /** @type {(start: number, base: number, end: number) => void} to the other buffer, with room to grow */
  #move(start, base, end) {
    const [other, size] = [1 - this.#current, 2 * (end - start)];
    if (this.#buffers[other].length < size) this.#buffers[other] = new Uint16Array(size);
    if (start < base) this.#buffers[other].set(this.#range(start, base));
    this.#current = other;
    this.#origin = start;
  }
  /** @type {(start: number, end: number) => Uint16Array} */
  #range(start, end) {
    return this.#units.subarray(start - this.#origin, end - this.#origin);
  }
};

// stream/splitter.js
var Splitter = class extends Scanner {
  #held = new Held();
  /** Everything before this offset has been handed over, as data or as a match. */
  #done = 0;
  #savedDone = 0;
  /**
   * @param {import('./scanner.js').Finder<Match>} finder one whose matches do not overlap
   * @param {boolean} [withText] whether to hand over each match as a `MatchWithText`
   */
  constructor(finder, withText = false) {
    super(finder);
    this.withText = withText;
  }
  /**
   * Cuts a chunk at its matches, and holds back the tail that may still become one.
   * @param {Match[]} matches
   * @param {Data} chunk
   * @param {import('../input/kinds.js').Kind} kind
   * @returns {(Data | Match)[]} the matches, and the data around them that is decided
   */
  resultsOf(matches, chunk, kind) {
    const { finder, position: base } = this;
    const end = base + chunk.length;
    const undecided = finder.undecidedUnits();
    if (matches.length === 0 && undecided === 0 && this.#done === base) {
      this.#done = end;
      return base < end ? [viewAs(kind, chunk, 0, chunk.length)] : [];
    }
    const pieces = this.#cut({ chunk, base, held: this.#held, kind }, matches, end - undecided);
    const kept = this.withText ? undecided : finder.heldUnits();
    if (kept > 0) this.#held.keep(end - kept, chunk, base);
    this.#done = end - undecided;
    return pieces;
  }
  save() {
    super.save();
    this.#held.save();
    this.#savedDone = this.#done;
  }
  restore() {
    super.restore();
    this.#held.restore();
    this.#done = this.#savedDone;
  }
  /** @type {(recent: Recent, matches: Match[], to: number) => (Data | Match)[]} up to offset `to` */
  #cut(recent, matches, to) {
    const pieces = [];
    let from = this.#done;
    for (let k = 0; k < matches.length; k++) {
      const match = matches[k];
      const start = this.finder.startOf(match);
      addData(pieces, recent, from, start);
      from = this.finder.endOf(match, k);
      const text = this.withText && textBetween(recent, start, from);
      pieces.push(text ? matchWithText(
        /** @type {any} */
        match,
        start,
        from,
        text
      ) : match);
    }
    addData(pieces, recent, from, to);
    return pieces;
  }
};
function addData(pieces, { chunk, base, held, kind }, from, to) {
  if (from >= to) return;
  if (from >= base) {
    pieces.push(viewAs(kind, chunk, from - base, to - base));
    return;
  }
  const earlier = held.copy(from, Math.min(to, base), kind);
  if (to <= base) pieces.push(earlier);
  else if (typeof earlier === "string") pieces.push(earlier + partOf(chunk, 0, to - base));
  else pieces.push(earlier, viewAs(kind, chunk, 0, to - base));
}

// stream/methods.js
var IN_BATCHES = "kmp-wasm batches";
function streamMethods(newFinder, scannerEnds = false) {
  return {
    scanner: () => publicFaceOf(new Scanner(newFinder({})), scannerEnds),
    splitter() {
      const face = publicFaceOf(new Splitter(newFinder({ splits: true })), true);
      const value = (replacement) => splitInBatches(newFinder, replacement);
      return Object.defineProperty(face, IN_BATCHES, { value, configurable: true });
    },
    scan: (source) => pump(source, inBatches(new Scanner(newFinder({ batches: true })))),
    split: (source) => pump(source, splitInBatches(newFinder))
  };
}
function splitInBatches(newFinder, replacement) {
  const finder = newFinder({ splits: true, batches: true, replacement });
  return inBatches(new Splitter(finder, typeof replacement === "function"));
}
var publicFaceOf = (stream, ends) => ({
  push: (chunk) => stream.push(stringOrBytes(chunk, "chunk"), kindOf(chunk)),
  ...ends && { end: () => stream.end() }
});

// search/utf8-window.js
var NO_BYTES3 = new Uint8Array(0);
var [OFFSET, UNIT, FIELDS] = [0, 1, 2];
var AT_START = {
  /** How many bytes have been taken. */
  position: 0,
  /** The last of them, if their character is cut short. */
  partial: NO_BYTES3,
  /** The open tail's length in units, and in bytes with the partial character. */
  tailLength: 0,
  tailBytes: 0,
  /** The first `kept` entries end with the open tail. Later ones are only ever added after those. */
  tail: new Int32Array(0),
  kept: 0
};
var Block = class {
  #offsets;
  #memory;
  #carry;
  #partial;
  /**
   * Decodes bytes[from, to), or as many of them as fit.
   * @param {Instance} instance
   * @param {Uint8Array} bytes
   * @param {number} from
   * @param {number} to
   * @param {Carry} carry from the block before
   * @param {boolean} [endsText] whether no text follows `to`
   * @param {Instance['exports'][string]} [decode] one to use in place of `utf8Decode`
   */
  constructor({ exports, memory, windowAddress: window }, bytes, from, to, carry, endsText = false, decode = exports.utf8Decode) {
    const carried = carry.partial.length;
    this.taken = Math.min(to - from, exports.mostDecodedBytes() - carried);
    this.isLast = endsText && from + this.taken === to;
    if (carried > 0) memory.uint8.set(carry.partial, window);
    memory.putText(bytes, from, from + this.taken, window + carried, 1);
    const size = carried + this.taken;
    this.address = exports.decodedAddress();
    this.width = 2;
    if (exports.utf8IsAscii(window, size)) [this.address, this.width] = [window, 1];
    this.length = this.width === 1 ? size : decode(this.address, window, size, this.isLast ? 1 : 0);
    this.#offsets = exports.offsetsAddress() / 2;
    this.#memory = memory;
    this.#carry = carry;
    const read = carried + this.offsetOf(this.length);
    this.#partial = read < size ? memory.uint8.slice(window + read, window + size) : NO_BYTES3;
  }
  /**
   * @param {number} place of a unit, which is negative in the tail of the blocks before
   * @returns {number} where its character starts, counted in bytes from `from`
   */
  offsetOf(place) {
    const { position, partial, tail, kept } = this.#carry;
    if (place < 0) return tail[FIELDS * (kept + place) + OFFSET] - position | 0;
    return this.width === 1 ? place : this.#memory.uint16[this.#offsets + place] - partial.length;
  }
  /**
   * @param {number} place
   * @returns {number | undefined} the unit there, unless that is before the text's start
   */
  unitAt(place) {
    const { tail, kept } = this.#carry;
    if (place < 0) return tail[FIELDS * (kept + place) + UNIT];
    const { uint8, uint16 } = this.#memory;
    return (this.width === 1 ? uint8 : uint16)[this.address / this.width + place];
  }
  /**
   * Makes what the next block needs. Each unit of the tail costs O(1), amortised.
   * @param {number} tailLength how many of the text's last units may still grow into a match
   * @param {number} [wanted] how many to keep, if the search may ask about more
   * @returns {Carry}
   */
  carryOn(tailLength, wanted = tailLength) {
    let { position, tail, kept } = this.#carry;
    const added = Math.min(wanted, this.length);
    if (FIELDS * (kept + added) > tail.length) {
      const rest = tail.subarray(FIELDS * Math.max(kept + added - wanted, 0), FIELDS * kept);
      tail = new Int32Array(2 * FIELDS * wanted);
      tail.set(rest);
      kept = rest.length / FIELDS;
    }
    for (let place = this.length - added; place < this.length; place++, kept++) {
      tail[FIELDS * kept + OFFSET] = position + this.offsetOf(place);
      tail[FIELDS * kept + UNIT] = /** @type {number} */
      this.unitAt(place);
    }
    const tailBytes = this.taken - this.offsetOf(this.length - tailLength);
    return {
      position: position + this.taken,
      partial: this.#partial,
      tailLength,
      tailBytes,
      tail,
      kept
    };
  }
};
function characterAt(instance, bytes, at) {
  const [from, to] = [Math.max(at - 3, 0), Math.min(at + 4, bytes.length)];
  const block = new Block(instance, bytes, from, to, AT_START, true);
  let place = 0;
  while (from + block.offsetOf(place + 1) <= at) place++;
  const unit = (
    /** @type {number} */
    block.unitAt(place)
  );
  return { unit, start: from + block.offsetOf(place), end: from + block.offsetOf(place + 1) };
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
var SMALL_BYTES = 1024;
var Pool = class {
  lookups = new Lookups();
  #create;
  #scratch;
  /** How often the scratch instance has been lent. Each time overwrites the pattern before. */
  #scratchUses = 0;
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
   * Builds a pattern, unless it is still where it was built, and enters its instance.
   * @param {Compilable} compilable
   * @returns {Allocation}
   */
  load(compilable) {
    const { allocation, bytes } = compilable;
    if (allocation?.isIntact && (allocation.isLasting || allocation.scratchUses === this.#scratchUses)) {
      allocation.instance.enter();
      return allocation;
    }
    const isLasting = bytes > (allocation ? SMALL_BYTES : SCRATCH_BYTES);
    const instance = isLasting ? this.withSpace(bytes).enter() : this.borrow(bytes);
    const address = instance.freeAddress;
    const end = compilable.build(instance, address);
    if (isLasting) instance.keepUpTo(end);
    compilable.allocation = {
      instance,
      address,
      isIntact: true,
      isLasting,
      scratchUses: this.#scratchUses
    };
    return compilable.allocation;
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

export {
  __export,
  tagOf,
  wrongType,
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
  readRange,
  readSearchOptions,
  STRING_OR_BYTES,
  BYTES_IN_A_STRING,
  PreparedText,
  stringOrBytes,
  readInput,
  unitAt,
  copyOf,
  stringOf,
  fitsBytes,
  MOST_BYTES_PER_UNIT,
  isSurrogate,
  checkWellFormed,
  writeUtf8,
  utf8Of,
  copiesNatively,
  memoryOf,
  FIRST_WINDOW_UNITS,
  findLast,
  kindOf,
  copyAs,
  isData,
  Joiner,
  readReplacement,
  replacerOf,
  replaceAll,
  Held,
  IN_BATCHES,
  streamMethods,
  AT_START,
  Block,
  characterAt,
  UNIFORM_BLOCKS,
  variedUnits,
  CaseTable,
  CASE_TABLES,
  compileCore,
  Pool
};
//# sourceMappingURL=shared.js.map
