// A TransformStream that makes its output as it is read. A plain one cannot tell when its reader wants
// more, so it queues all that a chunk gives, and loses that queue to an error.
import { stringOrBytes } from '../input/text.js';

/** @typedef {import('../input/text.js').Data} Data */

/**
 * A chunk's output. It yields batches, and returns the last.
 * @typedef {Generator<Data[], Data[]>} Output
 * @typedef {{ output: Output, step?: IteratorResult<Data[], Data[]> }} Job
 */

const LONGEST_WAIT_MS = 100;

export class PulledTransform extends TransformStream {
  /**
   * The host's transform passes on jobs, and a `readable` of our own works through them.
   * @param {(chunk?: Data) => Output} outputOf without a chunk, that of the stream's end
   * @param {boolean} readsLate whether it still reads a chunk's bytes after the first batch
   */
  constructor(outputOf, readsLate) {
    /** @type {ReadableStreamDefaultReader<Job> | undefined} */
    let jobs;
    /** @type {Job | undefined} */
    let job;
    let isBusy = false;
    /** @type {((value?: unknown) => void) | undefined} ends the write that waits for the job */
    let release;

    /** @type {(chunk: Data | undefined, out: TransformStreamDefaultController) => any} */
    function start(chunk, out) {
      const output = outputOf(chunk);
      if (!jobs) return pushAll(output, out);
      // The end may come while the last chunk's job is under way.
      if (isBusy) return out.enqueue({ output });
      const step = output.next();
      if (step.done && step.value.length === 0) return;
      isBusy = !step.done;
      out.enqueue({ output, step });
      if (step.done || !readsLate || typeof chunk !== 'object') return;
      return new Promise((resolve) => {
        release = resolve;
      });
    }

    super({
      transform: (chunk, out) => start(stringOrBytes(chunk, 'chunk'), out),
      flush: (out) => start(undefined, out),
    });
    const native = this.readable;

    /** @param {unknown} reason */
    function cancel(reason) {
      const cancelled = (jobs ?? native).cancel(reason);
      release?.();
      return cancelled;
    }

    /** @type {(out: ReadableStreamDefaultController) => Promise<void>} with nothing in its queue */
    async function pull(out) {
      jobs ??= native.getReader();
      for (let count = 0; count === 0; ) {
        if (!job) {
          const next = await jobs.read();
          if (next.done) return out.close();
          job = next.value;
        }
        const { done, value } = job.step ?? job.output.next();
        job.step = undefined;
        if (done) {
          release?.();
          isBusy = false;
          job = undefined;
        }
        for (const data of value) out.enqueue(data);
        count = value.length;
      }
    }

    const fail = (/** @type {unknown} */ error) => {
      cancel(error).catch(() => {}); // it may be the host's side that has failed
      throw error;
    };
    const source = { pull: (/** @type {any} */ out) => pull(out).catch(fail), cancel };
    const readable = new ReadableStream(source, { highWaterMark: 0 });
    Object.defineProperty(this, 'readable', { value: readable, configurable: true });
  }
}

/**
 * A transfer takes the host's own `readable`. There it can only look now and then whether its queue
 * has been read.
 * @type {(output: Output, out: TransformStreamDefaultController) => Promise<void>}
 */
async function pushAll(output, out) {
  for (;;) {
    for (let wait = 1; (out.desiredSize ?? 0) < 0; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
    const { done, value } = output.next();
    for (const data of value) out.enqueue(data);
    if (done) return;
  }
}
