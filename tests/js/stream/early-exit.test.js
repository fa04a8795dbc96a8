// Leaving `scan` or `split` early stops the source, and waits for nobody. A hang fails the test.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer } from 'node:http';
import { compose, Duplex, PassThrough, Readable } from 'node:stream';
import { describe, test } from 'node:test';
import { setImmediate as tick } from 'node:timers/promises';
import { compile } from 'kmp-wasm';
import { collect } from '../../support/naive.js';

const same = assert.deepEqual;
const never = () => new Promise(() => {});
const DONE = { done: true, value: undefined };

/** Each gives these chunks and then falls silent, and never finishes stopping. */
const SOURCES = {
  'a web stream'(chunks) {
    let isStopped = false;
    const source = new ReadableStream({
      start: (out) => chunks.map((chunk) => out.enqueue(chunk)),
      cancel() {
        isStopped = true;
        return never();
      },
    });
    return [source, () => isStopped && !source.locked];
  },
  'a Node stream'(chunks) {
    const source = new PassThrough({ objectMode: true });
    for (const chunk of chunks) source.write(chunk);
    return [source, () => source.destroyed];
  },
  'an async iterator'(chunks) {
    let stops = 0;
    const iterator = {
      next: async () => (chunks.length > 0 ? { value: chunks.shift() } : never()),
      return() {
        stops++;
        return never();
      },
    };
    return [{ [Symbol.asyncIterator]: () => iterator }, () => stops === 1];
  },
};

const WAYS = {
  async break(results) {
    for await (const _ of results) break;
  },
  async 'an error in the loop'(results) {
    await assert.rejects(async () => {
      for await (const _ of results) throw new Error('enough');
    }, /enough/);
  },
  async 'return() before any read'(results) {
    same([await results.return(), await results.next()], [DONE, DONE]);
  },
  async 'return() while a read waits'(results) {
    await results.next();
    const waiting = results.next();
    await tick();
    same([await results.return(), await waiting], [DONE, DONE]);
  },
  async 'throw()'(results) {
    await assert.rejects(results.throw(new Error('enough')), /enough/);
  },
};

for (const method of ['scan', 'split']) {
  describe(method, { timeout: 20_000 }, () => {
    for (const [kind, make] of Object.entries(SOURCES)) {
      for (const [way, leave] of Object.entries(WAYS)) {
        test(`${way} stops ${kind}`, async () => {
          const [source, isStopped] = make(['aba']); // the last unit is held back
          await leave(compile('ab')[method](source));
          await tick();
          assert.ok(isStopped());
        });
      }

      test(`a bad chunk stops ${kind}`, async () => {
        const [source, isStopped] = make(['a', 7]);
        await assert.rejects(collect(compile('ab')[method](source)), /chunk must be/);
        await tick();
        assert.ok(isStopped());
      });
    }

    test('leaving a Node stream that was never read raises nothing', async () => {
      for (const source of [
        Duplex.from(Readable.from(['a'])),
        compose(Readable.from(['a']), new PassThrough()),
        createReadStream(new URL('no such file', import.meta.url)),
      ]) {
        const closed = new Promise((resolve) => source.on('close', resolve));
        same(await compile('a')[method](source).return(), DONE);
        await closed;
        same(source.destroyed, true);
      }
    });

    test('a clone of a response is left, and the original stays whole', async () => {
      const response = new Response('ab'.repeat(1e5));
      await WAYS.break(compile('ab')[method](response.clone().body));
      same((await response.text()).length, 2e5);
    });

    test('a source that ends is not stopped, and one that fails to stop raises nothing', async () => {
      let stops = 0;
      const source = (length) => ({
        [Symbol.iterator]: () => ({
          next: () => ({ done: length-- === 0, value: Promise.resolve('a') }),
          return() {
            stops++;
            throw new Error('cannot stop');
          },
        }),
      });
      same([await collect(compile('a')[method](source(2))), stops], [[0, 1], 0]);
      await WAYS.break(compile('a')[method](source(2)));
      same(stops, 1);
    });

    test('a server that leaves a request can still reply', async (t) => {
      const server = createServer(async (request, response) => {
        await WAYS.break(compile('a')[method](request));
        response.end('found');
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      t.after(() => server.close().closeAllConnections());
      const url = `http://127.0.0.1:${server.address().port}`;
      same(await (await fetch(url, { method: 'POST', body: 'a' })).text(), 'found');
    });
  });
}
