// The two sides of a stream class, and the ties between them. They follow the Streams Standard's
// TransformStream, but for the differences that docs/streams.md lists.
import { makeAhead } from './ahead.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {Generator<Data, void>} Output chunks that are made only as they are asked for */

/**
 * @typedef {object} Transformer
 * @property {(chunk: unknown) => Output} transform checks a chunk at once, and gives its output
 * @property {() => Output} flush gives the output of the stream's end
 * @property {number} batchSize how many chunks to make ahead of the reader, at least 2
 * @property {() => boolean} mayFail whether the rest of the output, with the end's, could still throw
 * @property {() => boolean} isRestSmall whether that rest may be held in memory
 * @property {boolean} borrowsBytes whether it reads a chunk's own bytes until all its output is made
 */

/** Passes what is written through a transformer, no faster than it is read. */
export class Relay {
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
  #output = /** @type {ReadableStreamDefaultController<Data>} */ ({});
  #input = /** @type {WritableStreamDefaultController} */ ({});

  /** @param {Transformer} transformer */
  constructor(transformer) {
    this.#transformer = transformer;
    this.readable = new ReadableStream(
      {
        start: (controller) => {
          this.#output = controller;
        },
        pull: () => this.#pull(),
        cancel: (reason) => this.#discard(reason),
      },
      { highWaterMark: 0 },
    );
    this.writable = new WritableStream({
      start: (controller) => {
        this.#input = controller;
        // `abort` is called only after the write or close that is under way, but the signal at once.
        const { signal } = controller;
        signal?.addEventListener('abort', () => this.#refuseWrites(signal.reason));
      },
      write: (chunk) => this.#write(chunk),
      close: () => this.#close(),
      abort: (reason) => {
        this.#discard(reason);
        this.#output.error(reason);
      },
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
    // A read is left waiting only once all earlier output has been read.
    while (!this.#endPull && !this.#failure && !this.#isDiscarded) await this.#nextChange();
    if (this.#refusal) throw this.#refusal.reason;
    try {
      this.#unmade = this.#transformer.transform(chunk);
    } catch (reason) {
      this.#fail(reason);
    }
    this.#advance();
    const isBorrowed = this.#transformer.borrowsBytes && typeof chunk !== 'string';
    while (isBorrowed && this.#unmade && !this.#refusal) await this.#nextChange();
    if (this.#failure) throw this.#failure.reason;
  }

  async #close() {
    this.#isClosing = true;
    this.#unmade = concat(this.#unmade ?? [], this.#transformer.flush());
    this.#advance();
    // The writer must learn of a failure, so all that may fail is made first: now, or as it is read.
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
    this.#unmade = undefined;
    this.#input.error(reason);
    this.#refuseWrites(reason);
  }

  /** @param {unknown} reason */
  #discard(reason) {
    this.#isDiscarded = true;
    this.#unmade = undefined;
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
    if (this.#isMaking) return; // a replacement function has read from its own stream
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
        if (step.done) this.#unmade = undefined;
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
    this.#endPull = undefined;
  }

  #endIfDue() {
    if (this.#failure) {
      // The last chunk is still queued if its reader let go of the lock. The next pull comes back here.
      if (this.#output.desiredSize === 0) this.#output.error(this.#failure.reason);
    } else if (this.#isClosing) {
      this.#output.close();
    }
  }
}

/**
 * @param {Iterable<Data>} first
 * @param {Iterable<Data>} second
 * @returns {Output}
 */
function* concat(first, second) {
  yield* first;
  yield* second;
}
