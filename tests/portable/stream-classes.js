// Checks that the stream classes end and fail as a plain TransformStream with the same output does.
// They need nothing from Node, so browsers run them too.
import { randomText, seeded } from '../../web/race/samples.js';
import { same } from './api.js';

const MAX_LENGTH = 4;
const refusal = () => new RangeError('refused');

function plainDelimiter() {
  let record = '';
  return new TransformStream({
    transform(chunk, out) {
      if (typeof chunk !== 'string') throw new TypeError('no chunk');
      for (const unit of chunk) {
        if (unit === ';') out.enqueue(record);
        else if (record.length === MAX_LENGTH) throw refusal();
        record = unit === ';' ? '' : record + unit;
      }
    },
    flush: (out) => (record ? out.enqueue(record) : undefined),
  });
}

/** Replaces `ab` with `-`, and fails at `!`. */
function plainReplace() {
  let held = '';
  return new TransformStream({
    transform(chunk, out) {
      if (typeof chunk !== 'string') throw new TypeError('no chunk');
      const [good, ...bad] = (held + chunk).replaceAll('ab', '-').split('!');
      held = bad.length === 0 && good.endsWith('a') ? 'a' : '';
      if (good.length > held.length) out.enqueue(good.slice(0, good.length - held.length));
      if (bad.length > 0) throw refusal();
    },
    flush: (out) => (held ? out.enqueue(held) : undefined),
  });
}

/** Pairs of ways to make a stream, ours first, and what to write to them. */
const pairsOf = ({ DelimiterStream, ReplaceStream, compileSet }) => [
  [() => new DelimiterStream(';', { maxLength: MAX_LENGTH }), plainDelimiter, 'ab;'],
  [
    () =>
      new ReplaceStream(compileSet(['ab', '!']), ({ index }) => {
        if (index === 1) throw refusal();
        return '-';
      }),
    plainReplace,
    'aaabbbccc!',
  ],
];

/** Resolves once every promise job so far has run. Unlike a timer, a message has no least delay. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  }).then(() => port1.close());
}

/** Holds both sides of a stream, and notes how each promise of theirs has settled. */
function driverOf({ readable, writable }) {
  const writer = writable.getWriter();
  let reader = readable.getReader();
  const log = [];
  function watch(side, name, promise) {
    const entry = { side, name, outcome: 'pending' };
    log.push(entry);
    promise.then(
      (step) => Object.assign(entry, { outcome: 'fulfilled', value: step?.value }),
      (error) => Object.assign(entry, { outcome: error.name }),
    );
  }
  watch('writer', 'closed', writer.closed);
  watch('reader', 'closed', reader.closed);
  const calls = {
    // Node 20 throws at a write after a close, where others reject.
    write: (chunk) => watch('writer', 'write', (async () => writer.write(chunk))()),
    close: () => watch('writer', 'close', writer.close()),
    abort: () => watch('writer', 'abort', writer.abort(new URIError('abort'))),
    read: () => watch('reader', 'read', reader.read()),
    cancel: () => watch('reader', 'cancel', reader.cancel(new EvalError('cancel'))),
    'change readers'() {
      reader.releaseLock();
      reader = readable.getReader();
      watch('reader', 'closed', reader.closed);
    },
  };
  const stateOf = (side) =>
    JSON.stringify([
      log.filter((entry) => entry.side === side),
      side === 'writer' && writer.desiredSize,
    ]);
  return { calls, log, stateOf };
}

const CALLS = Object.entries({
  write: 8,
  read: 10,
  close: 2,
  abort: 1,
  cancel: 1,
  'change readers': 1,
}).flatMap(([name, weight]) => Array(weight).fill(name));

/** Makes the same random calls on both, and throws where they settle differently. */
async function compareWithPlain(kmp, seed) {
  const below = seeded(seed);
  const [makeOurs, makePlain, alphabet] = pairsOf(kmp)[seed % 2];
  const [ours, plain] = [driverOf(makeOurs()), driverOf(makePlain())];
  const history = [];
  await nextTask();
  for (let left = 4 + below(20); left > 0; left--) {
    const name = CALLS[below(CALLS.length)];
    const chunk = below(30) ? randomText(alphabet, below(9), below) : null;
    history.push(name === 'write' ? `write(${chunk})` : name);
    for (const { calls } of [ours, plain]) calls[name](chunk);
    await nextTask();
    // A plain stream loses its queue when a chunk fails, so from then on ours may have more to read.
    const hasFailed = plain.log[0].outcome === 'RangeError';
    for (const side of hasFailed ? ['writer'] : ['writer', 'reader']) {
      const [got, wanted] = [ours.stateOf(side), plain.stateOf(side)];
      if (got !== wanted) throw new Error(`seed ${seed}, ${history}: ${got}, not ${wanted}`);
    }
  }
}

/** What a promise has come to once all else has run: 'fulfilled', an error's name, or 'pending'. */
const outcomeOf = (promise) =>
  Promise.race([
    promise.then(
      () => 'fulfilled',
      (error) => error.name,
    ),
    nextTask()
      .then(nextTask)
      .then(() => 'pending'),
  ]);

/** Both ends of a stream whose reader has asked for one chunk, and has been written `chunk`. */
async function afterOneRead({ readable, writable }, chunk) {
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const [first, written] = [reader.read(), writer.write(chunk)];
  for (const promise of [first, written, reader.closed, writer.closed]) promise.catch(() => {});
  await nextTask();
  return { reader, writer, written };
}

async function readMore(reader, count) {
  for (let k = 0; k < count; k++) same((await reader.read()).value, 'a');
}

// Around the multiples of a batch of records.
const COUNTS = [1, 2, 3, 255, 256, 257, 510, 511, 512, 513, 2000];

export const streamChecks = {
  async 'random calls settle as on a plain TransformStream'(kmp, seed = 1, runs = 1000) {
    for (let k = 0; k < runs; k++) await compareWithPlain(kmp, 1000 * seed + k);
  },
  async 'closing need not wait for the reader, who learns of the end with the last record'(kmp) {
    for (const count of COUNTS) {
      for (const options of [{}, { maxLength: 1 }]) {
        const stream = new kmp.DelimiterStream(';', options);
        const { reader, writer, written } = await afterOneRead(stream, 'a;'.repeat(count));
        same(await outcomeOf(Promise.all([written, writer.close()])), 'fulfilled');
        await readMore(reader, count - 1);
        same(await outcomeOf(reader.closed), 'fulfilled');
      }
    }
  },
  async 'closing settles without the reader after a chunk of a million units'(kmp) {
    for (const [tail, outcome] of Object.entries({ 'a;': 'fulfilled', aa: 'RangeError' })) {
      const stream = new kmp.DelimiterStream(';', { maxLength: 1 });
      const { reader, writer } = await afterOneRead(stream, 'a;'.repeat(2 ** 19 - 1) + tail);
      same(await outcomeOf(writer.close()), outcome);
      await readMore(reader, 999);
    }
  },
  async 'both sides learn of a failure, the reader with the last record before it'(kmp) {
    // The second fails only at the end, when the held-back `;` turns out to be data.
    for (const tail of ['toolong', 'abc;']) {
      for (const count of COUNTS) {
        const stream = new kmp.DelimiterStream(';;', { maxLength: 3 });
        const { reader, writer } = await afterOneRead(stream, 'a;;'.repeat(count) + tail);
        const closing = writer.close().then(
          () => 'fulfilled',
          () => 'rejected',
        );
        same(await outcomeOf(closing), 'fulfilled'); // so it has settled, without the reader
        await readMore(reader, count - 1);
        same(await outcomeOf(reader.closed), 'RangeError');
        same([await outcomeOf(writer.closed), await closing], ['RangeError', 'rejected']);
      }
    }
  },
  async 'a record outlasts a failure, though its reader has let go'({ DelimiterStream }) {
    const { readable, writable } = new DelimiterStream(';', { maxLength: 1 });
    const first = readable.getReader();
    first.read().catch(() => {});
    await nextTask();
    first.releaseLock();
    same(await outcomeOf(writable.getWriter().write('a;bb')), 'RangeError');
    const second = readable.getReader();
    await readMore(second, 1);
    same(await outcomeOf(second.read()), 'RangeError');
  },
  async 'an abort stops the records of a large chunk'({ DelimiterStream }) {
    const { reader, writer } = await afterOneRead(new DelimiterStream(';'), 'a;'.repeat(5000));
    await writer.abort(new URIError('abort'));
    same(await outcomeOf(reader.closed), 'URIError');
    same(await outcomeOf(reader.read()), 'URIError');
  },
  async 'a close that waits for the reader is ended by a cancel or an abort'({ DelimiterStream }) {
    for (const end of [({ reader }) => reader.cancel(), ({ writer }) => writer.abort()]) {
      const stream = new DelimiterStream(';', { maxLength: 1 });
      const sides = await afterOneRead(stream, 'a;'.repeat(2 ** 19 + 1));
      const closing = sides.writer.close();
      same(await outcomeOf(closing), 'pending');
      same(await outcomeOf(Promise.all([closing, end(sides)])), 'fulfilled');
    }
  },
  async "a full sink learns of the source's failure"({ DelimiterStream, ReplaceStream }) {
    for (const stream of [new DelimiterStream(';'), new ReplaceStream(';', '.')]) {
      const source = new ReadableStream({ start: (out) => out.error(new URIError('lost')) });
      const full = new WritableStream({}, { highWaterMark: 0 });
      same(
        await source
          .pipeThrough(stream)
          .pipeTo(full)
          .catch(({ name }) => name),
        'URIError',
      );
    }
  },
  async 'a replacement function may read from its own stream'({ ReplaceStream, compileSet }) {
    let read;
    const stream = new ReplaceStream(compileSet(['a', 'ab']), () => {
      read = reader.read();
      return '-';
    });
    const [reader, writer] = [stream.readable.getReader(), stream.writable.getWriter()];
    await Promise.all([reader.read(), writer.write('.a')]);
    await nextTask();
    await writer.close();
    same((await read).value, '-');
  },
  async 'a subclass may wrap either side'({ DelimiterStream }) {
    class Shouting extends DelimiterStream {
      get readable() {
        const transform = (record, out) => out.enqueue(record.toUpperCase());
        return super.readable.pipeThrough(new TransformStream({ transform }));
      }
      get writable() {
        const writer = super.writable.getWriter();
        return new WritableStream({ write: (chunk) => writer.write(`${chunk};`) });
      }
    }
    const source = new ReadableStream({ start: (out) => out.enqueue('a') });
    same((await source.pipeThrough(new Shouting(';')).getReader().read()).value, 'A');
  },
  async 'a transferred stream works, and sets no timer'({ DelimiterStream }) {
    const { setTimeout } = globalThis;
    let timers = 0;
    globalThis.setTimeout = (...given) => {
      timers++;
      return setTimeout(...given);
    };
    try {
      const stream = new DelimiterStream(';');
      const moved = structuredClone(stream, { transfer: [stream] });
      const { reader, writer } = await afterOneRead(moved, 'a;'.repeat(600));
      const closing = writer.close();
      await readMore(reader, 599);
      same([(await reader.read()).done, await closing, timers], [true, undefined, 0]);
    } finally {
      globalThis.setTimeout = setTimeout;
    }
  },
};
