/*! kmp-wasm, MIT licence. Generated from js/ by `make`. Do not edit. */
// @ts-nocheck
import {
  Joiner,
  NEW_FINDER,
  STRING_OR_BYTES,
  Splitter,
  copyAs,
  copyOf,
  inKind,
  kindOf,
  quantity,
  readOptions,
  readReplacement,
  startOf,
  stringOrBytes,
  unreadable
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
      joiner.add(chunk);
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
      this.#unmade = this.#transformer.transform(chunk);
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
      transform: (chunk, controller) => enqueueAll(transformer.transform(chunk), controller),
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
var SOUGHT = `${STRING_OR_BYTES}, or the result of this release's compile() or compileSet()`;
var readSought = (sought, name) => sought?.[NEW_FINDER] ?? readSought(compile(stringOrBytes(sought, name, SOUGHT)), name);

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
    const finder = readSought(delimiter, "delimiter")({ cuts: true, batches: true });
    super(new Records(new Splitter(finder), longest));
  }
};
var Records = class {
  // Enough to share the cost of a pull, and too few for Node's queue to show that it is quadratic.
  batchSize = 256;
  borrowsBytes = false;
  #record = new Joiner(SHORT_PIECE_UNITS);
  #unitsWritten = 0;
  #lastChunkUnits = 0;
  #lastDelimiterStart = 0;
  #splitter;
  #maxLength;
  /**
   * @param {Splitter} splitter
   * @param {number} maxLength
   */
  constructor(splitter, maxLength) {
    this.#splitter = splitter;
    this.#maxLength = maxLength;
  }
  /** @param {unknown} value */
  transform(value) {
    const chunk = this.#splitter.read(value);
    this.#unitsWritten += chunk.length;
    this.#lastChunkUnits = chunk.length;
    return this.#recordsIn(copyOf(chunk));
  }
  *flush() {
    yield* this.#recordsIn();
    if (this.#record.length > 0) yield this.#takeRecord();
  }
  mayFail() {
    return this.#unitsWritten - this.#lastDelimiterStart > this.#maxLength;
  }
  isRestSmall() {
    return this.#lastChunkUnits <= ORDINARY_CHUNK_UNITS;
  }
  /** @param {Data} [chunk] none for the stream's end */
  *#recordsIn(chunk) {
    for (const pieces of this.#splitter.batchesOf(chunk)) {
      for (let k = 0; k < pieces.length; k++) {
        if (pieces[k].length !== void 0) {
          this.#add(pieces[k]);
        } else {
          this.#lastDelimiterStart = startOf(pieces[k]);
          yield this.#takeRecord();
        }
      }
    }
  }
  /** @param {Data} data */
  #add(data) {
    if (this.#record.length + data.length > this.#maxLength) {
      const limit = `${this.#maxLength} ${typeof data === "string" ? "units" : "bytes"}`;
      throw new RangeError(`a record is longer than maxLength, which is ${limit}`);
    }
    this.#record.add(data);
  }
  #takeRecord() {
    return this.#record.take(this.#splitter.kind ?? "string");
  }
};

// transform/replace.js
var LONGEST_OUTPUT = 2 ** 28;
var ReplaceStream = class extends PulledTransform {
  /**
   * @param {unknown} sought
   * @param {unknown} given the replacement
   */
  constructor(sought, given) {
    const newFinder = readSought(sought, "sought");
    let replacement = readReplacement(given);
    const finder = newFinder({ cuts: true, batches: true, replacement });
    const [splitter, output] = [
      new Splitter(finder, typeof replacement === "function"),
      new Joiner()
    ];
    super({
      transform(value) {
        const chunk = splitter.read(value);
        if (typeof replacement !== "function")
          replacement = inKind(replacement, typeof chunk !== "string");
        return outputOf(splitter, replacement, output, chunk);
      },
      flush: () => outputOf(splitter, replacement, output),
      batchSize: 2,
      // a chunk gives one, unless they are huge
      mayFail: () => true,
      isRestSmall: () => false,
      // only huge chunks are ever left to make
      borrowsBytes: true
    });
  }
};
function* outputOf(splitter, replacement, output, chunk) {
  const { kind = "string" } = splitter;
  const replace = (match) => typeof replacement === "function" ? inKind(replacement(match), kind !== "string") : replacement;
  try {
    for (const pieces of splitter.batchesOf(chunk)) {
      for (let k = 0; k < pieces.length; k++) {
        if (pieces[k].length === 0) throw unreadable("the rest of the chunk");
        const data = pieces[k].length === void 0 ? replace(pieces[k]) : pieces[k];
        if (output.length > 0 && output.length + data.length > LONGEST_OUTPUT)
          yield output.take(kind);
        output.add(data);
      }
    }
  } finally {
    if (output.length > 0) yield output.take(kind);
  }
}
export {
  DelimiterStream,
  ReplaceStream
};
//# sourceMappingURL=streams.js.map
