/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */
// @ts-nocheck
import {
  IN_BATCHES,
  Joiner,
  STRING_OR_BYTES,
  copyAs,
  copyOf,
  isData,
  kindOf,
  quantity,
  readOptions,
  readReplacement,
  replacerOf,
  stringOrBytes
} from "./shared.js";

// transform/ahead.js
function makeAhead(output) {
  const joiner = new Joiner();
  const bounds = [0];
  let kind = "string";
  let failure;
  try {
    for (const chunk of output) {
      kind = kindOf(chunk);
      if (chunk.length > 0) joiner.add(chunk);
      bounds.push(joiner.length);
    }
  } catch (reason) {
    failure = { reason };
  }
  return { chunks: cutAt(joiner.take(kind), bounds, kind), failure };
}
function* cutAt(joined, bounds, kind) {
  for (let k = 1; k < bounds.length; k++) yield copyAs(kind, joined, bounds[k - 1], bounds[k]);
}

// transform/relay.js
var Relay = class {
  #transformer;
  /** @type {Output | undefined} the output that is still to be made */
  #unmade;
  /** @type {Data[]} the output that is made, and not yet in the readable side's queue */
  #made = [];
  #isMaking = false;
  #isClosing = false;
  /** @type {{ reason: unknown } | undefined} what the transformer threw */
  #failure;
  /** @type {{ reason: unknown } | undefined} the first of a failure, a cancel and an abort */
  #refusal;
  #isDiscarded = false;
  /** @type {(() => void) | undefined} set while the reader wants more */
  #endPull;
  /** @type {(() => void) | undefined} wakes the write or close that is waiting */
  #wakeWriter;
  // Each stream hands over its controller while it is constructed.
  #output = (
    /** @type {ReadableStreamDefaultController<Data>} */
    {}
  );
  #input = (
    /** @type {WritableStreamDefaultController} */
    {}
  );
  /** @param {Transformer} transformer */
  constructor(transformer) {
    this.#transformer = transformer;
    this.readable = new ReadableStream(
      {
        start: (controller) => {
          this.#output = controller;
        },
        pull: () => this.#pull(),
        cancel: (reason) => this.#discard(reason)
      },
      { highWaterMark: 0 }
    );
    this.writable = new WritableStream({
      start: (controller) => {
        this.#input = controller;
        const { signal } = controller;
        signal?.addEventListener("abort", () => this.#refuseWrites(signal.reason));
      },
      write: (chunk) => this.#write(chunk),
      close: () => this.#close(),
      abort: (reason) => {
        this.#discard(reason);
        this.#output.error(reason);
      }
    });
  }
  /** @returns {Promise<void>} pending until the read is served, so that pulls never nest */
  #pull() {
    return new Promise((resolve) => {
      this.#endPull = resolve;
      this.#advance();
    });
  }
  /** @param {unknown} chunk */
  async #write(chunk) {
    while (!this.#endPull && !this.#failure && !this.#isDiscarded) await this.#nextChange();
    if (this.#refusal) throw this.#refusal.reason;
    try {
      this.#unmade = this.#transformer.transform(stringOrBytes(chunk, "chunk"), kindOf(chunk));
    } catch (reason) {
      this.#fail(reason);
    }
    this.#advance();
    const isBorrowed = this.#transformer.borrowsBytes && typeof chunk !== "string";
    while (isBorrowed && this.#unmade && !this.#refusal) await this.#nextChange();
    if (this.#failure) throw this.#failure.reason;
  }
  async #close() {
    this.#isClosing = true;
    this.#unmade = concat(this.#unmade ?? [], this.#transformer.flush());
    this.#advance();
    if (this.#unmade && this.#transformer.mayFail() && this.#transformer.isRestSmall()) {
      const { chunks, failure } = makeAhead(this.#unmade);
      if (failure) this.#fail(failure.reason);
      this.#unmade = chunks;
    } else {
      while (this.#unmade && this.#transformer.mayFail() && !this.#refusal) {
        await this.#nextChange();
      }
    }
    if (this.#failure) throw this.#failure.reason;
  }
  /** @param {unknown} reason the writer hears it now, and the reader after the output before it */
  #fail(reason) {
    this.#failure = { reason };
    this.#unmade = void 0;
    this.#input.error(reason);
    this.#refuseWrites(reason);
  }
  /** @param {unknown} reason */
  #discard(reason) {
    this.#isDiscarded = true;
    this.#unmade = void 0;
    this.#made = [];
    this.#input.error(reason);
    this.#refuseWrites(reason);
  }
  /** @param {unknown} reason */
  #refuseWrites(reason) {
    this.#refusal ??= { reason };
    this.#wakeWriter?.();
  }
  /** @returns {Promise<void>} */
  #nextChange() {
    return new Promise((resolve) => {
      this.#wakeWriter = resolve;
    });
  }
  /** Does all that can be done now: makes output, serves a read, and ends the readable side. */
  #advance() {
    if (this.#isMaking) return;
    this.#make();
    if (this.#isDiscarded) return;
    if (this.#endPull && this.#made.length > 0) this.#serveRead();
    if (!this.#unmade && this.#made.length === 0) this.#endIfDue();
    this.#wakeWriter?.();
  }
  #make() {
    this.#isMaking = true;
    try {
      while (this.#unmade && this.#made.length < this.#transformer.batchSize) {
        const step = this.#unmade.next();
        if (step.done) this.#unmade = void 0;
        else this.#made.push(step.value);
      }
    } catch (reason) {
      this.#fail(reason);
    }
    this.#isMaking = false;
  }
  /**
   * Until it is settled what follows a batch, its last chunk stays behind for a pull of its own. That
   * pull is the only sign that the queue has been read, and that an error would lose nothing.
   */
  #serveRead() {
    const isSettled = !this.#unmade && !this.#failure && !this.#transformer.mayFail();
    const count = isSettled ? this.#made.length : Math.max(this.#made.length - 1, 1);
    for (const chunk of this.#made.splice(0, count)) this.#output.enqueue(chunk);
    this.#endPull?.();
    this.#endPull = void 0;
  }
  #endIfDue() {
    if (this.#failure) {
      if (this.#output.desiredSize === 0) this.#output.error(this.#failure.reason);
    } else if (this.#isClosing) {
      this.#output.close();
    }
  }
};
function* concat(first, second) {
  yield* first;
  yield* second;
}

// transform/pulled.js
var RELAY = /* @__PURE__ */ Symbol("relay");
var Base = globalThis.TransformStream ?? unavailable;
function unavailable() {
  throw new TypeError(
    "the stream classes need a global TransformStream, which this runtime lacked when kmp-wasm was loaded"
  );
}
var PulledTransform = class extends Base {
  /** @param {import('./relay.js').Transformer} transformer */
  constructor(transformer) {
    super({
      transform: (chunk, controller) => enqueueAll(transformer.transform(stringOrBytes(chunk, "chunk"), kindOf(chunk)), controller),
      flush: (controller) => enqueueAll(transformer.flush(), controller)
    });
    Object.defineProperty(this, RELAY, { value: new Relay(transformer), configurable: true });
  }
  get readable() {
    return relayOf(this).readable;
  }
  get writable() {
    return relayOf(this).writable;
  }
};
var relayOf = (stream) => stream[RELAY];
function enqueueAll(output, controller) {
  for (const chunk of output) controller.enqueue(chunk);
}

// transform/sought.js
import { compile } from "./index.js";
var SOUGHT = `${STRING_OR_BYTES}, or the result of compile() or compileSet()`;
function piecesBy(sought, name, replacement) {
  const isCompiled = typeof sought?.splitter === "function";
  const splitter = (isCompiled ? sought : compile(stringOrBytes(sought, name, SOUGHT))).splitter();
  return splitter[IN_BATCHES](replacement);
}

// transform/delimiter.js
var MAX_LENGTH = 2 ** 26;
var ORDINARY_CHUNK_UNITS = 2 ** 20;
var SHORT_PIECE_UNITS = 1024;
var DelimiterStream = class extends PulledTransform {
  /**
   * @param {unknown} delimiter
   * @param {unknown} [options]
   */
  constructor(delimiter, options = {}) {
    const { maxLength } = readOptions(options, ["maxLength"]);
    const longest = quantity(maxLength, "maxLength") ?? MAX_LENGTH;
    super(new RecordCutter(piecesBy(delimiter, "delimiter"), longest));
  }
};
var RecordCutter = class {
  // Enough to share the cost of a pull, and too few for Node's queue to show that it is quadratic.
  batchSize = 256;
  borrowsBytes = false;
  #record = new Joiner(SHORT_PIECE_UNITS);
  /** @type {Kind} the first chunk's */
  #kind = "string";
  #unitsWritten = 0;
  #lastChunkUnits = 0;
  #lastDelimiterStart = 0;
  #piecesOf;
  #maxLength;
  /**
   * @param {import('../stream/pull.js').Batches<Data | number | { start: number }>} piecesOf
   * @param {number} maxLength
   */
  constructor(piecesOf, maxLength) {
    this.#piecesOf = piecesOf;
    this.#maxLength = maxLength;
  }
  /** @type {import('./relay.js').Transformer['transform']} */
  transform(chunk, kind) {
    if (this.#kind === "string") this.#kind = kind;
    this.#unitsWritten += chunk.length;
    this.#lastChunkUnits = chunk.length;
    return this.#recordsIn(this.#piecesOf(copyOf(chunk), kind === "string" ? kind : "bytes"));
  }
  *flush() {
    yield* this.#recordsIn(this.#piecesOf());
    if (this.#record.length > 0) yield this.#record.take(this.#kind);
  }
  mayFail() {
    return this.#unitsWritten - this.#lastDelimiterStart > this.#maxLength;
  }
  isRestSmall() {
    return this.#lastChunkUnits <= ORDINARY_CHUNK_UNITS;
  }
  /** @param {Iterable<(Data | number | { start: number })[]>} batches */
  *#recordsIn(batches) {
    for (const pieces of batches) {
      for (let k = 0; k < pieces.length; k++) {
        const record = this.#add(pieces[k]);
        if (record !== void 0) yield record;
      }
    }
  }
  /**
   * @param {Data | number | { start: number }} piece
   * @returns {Data | undefined} the record that it ends, if it is a delimiter
   */
  #add(piece) {
    if (!isData(piece)) {
      this.#lastDelimiterStart = typeof piece === "number" ? piece : piece.start;
      return this.#record.take(this.#kind);
    }
    if (this.#record.length + piece.length > this.#maxLength) {
      const limit = `${this.#maxLength} ${this.#kind === "string" ? "units" : "bytes"}`;
      throw new RangeError(`a record is longer than maxLength, which is ${limit}`);
    }
    this.#record.add(piece);
  }
};

// transform/replacer.js
var Replacer = class {
  #output = new Joiner();
  /** @type {Kind} the first chunk's */
  #kind = "string";
  /** @type {Data | undefined} output that has reached its longest */
  #full;
  /** @type {ReturnType<typeof replacerOf> | undefined} made for the first chunk's kind */
  #replace;
  #piecesOf;
  #replacement;
  #longest;
  /**
   * @param {(replacement: Data | Function) => import('../stream/pull.js').Batches<unknown>} split
   * @param {unknown} replacement
   * @param {number} longest in units: where output is cut, between two pieces
   */
  constructor(split, replacement, longest) {
    this.#replacement = readReplacement(replacement);
    this.#piecesOf = split(this.#replacement);
    this.#longest = longest;
  }
  /**
   * Adds a chunk's output, or without one that of the end. It yields only what would grow too long.
   * @param {Data} [chunk]
   * @param {Kind} [kind]
   */
  *add(chunk, kind) {
    if (kind && !this.#replace) {
      this.#kind = kind;
      this.#replace = replacerOf(this.#replacement, kind !== "string");
    }
    for (const pieces of this.#piecesOf(chunk, kind)) {
      for (let next = 0; next < pieces.length; this.#full = void 0) {
        next = this.#addUntilFull(pieces, next);
        if (this.#full) yield this.#full;
      }
    }
  }
  /** @type {(pieces: unknown[], from: number) => number} the next piece to add */
  #addUntilFull(pieces, from) {
    const output = this.#output;
    const replace = (
      /** @type {ReturnType<typeof replacerOf>} */
      this.#replace
    );
    let next = from;
    while (next < pieces.length && !this.#full) {
      const piece = pieces[next++];
      const data = isData(piece) ? piece : replace(piece);
      if (data.length === 0 && data !== piece) continue;
      if (output.length > 0 && output.length + data.length > this.#longest)
        this.#full = this.take();
      output.add(data);
    }
    return next;
  }
  /** All the output since the last time. */
  take() {
    return this.#output.take(this.#kind);
  }
};

// transform/replace.js
var LONGEST_OUTPUT = 2 ** 28;
var ReplaceStream = class extends PulledTransform {
  /**
   * @param {unknown} sought
   * @param {unknown} replacement
   */
  constructor(sought, replacement) {
    const replacer = new Replacer(
      (checked) => piecesBy(sought, "sought", checked),
      replacement,
      LONGEST_OUTPUT
    );
    super({
      transform: (chunk, kind) => outputOf(replacer, chunk, kind),
      flush: () => outputOf(replacer),
      batchSize: 2,
      // a chunk gives one, unless they are huge
      mayFail: () => true,
      isRestSmall: () => false,
      // only huge chunks are ever left to make
      borrowsBytes: true
    });
  }
};
function* outputOf(replacer, chunk, kind) {
  try {
    yield* replacer.add(chunk, kind);
  } finally {
    const rest = replacer.take();
    if (rest.length > 0) yield rest;
  }
}
export {
  DelimiterStream,
  ReplaceStream
};
//# sourceMappingURL=streams.js.map
