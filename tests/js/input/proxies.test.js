// The package's objects behind a Proxy.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { reactive } from '@vue/reactivity';
import { onEveryEngine } from '../../support/engines.js';
import { collect } from '../../support/naive.js';

const same = assert.deepEqual;

/** Wraps every object that is read through it, as state libraries do. */
const deepProxy = (target) =>
  new Proxy(target, {
    get(...args) {
      const value = Reflect.get(...args);
      return typeof value === 'object' && value !== null ? deepProxy(value) : value;
    },
  });

onEveryEngine(({ kmpSearch, compile, compileSet, prepare, DelimiterStream }) => {
  for (const [name, wrap] of Object.entries({
    "Vue's state": reactive,
    'a deep Proxy': deepProxy,
  })) {
    test(`every object works in ${name}`, async () => {
      const held = (value) => wrap({ value }).value;
      const pattern = held(compile('ab'));
      for (const text of [held(prepare('xab')), held(prepare('xab'.padEnd(3e5)))]) {
        same([pattern.findAll(text), pattern.find(text), pattern.count(text)], [[1], 1, 1]);
        same([pattern.findLast(text, held({ end: 3 })), kmpSearch('x', text)], [1, [0]]);
        assert.ok(text.length >= 3);
      }
      same(held(pattern.scanner()).push('ab'), [0]);
      const splitter = held(pattern.splitter());
      same([splitter.push('aba'), splitter.end()], [[0], ['a']]);
      same(await collect(held(pattern.scan(held(['xa', 'b'])))), [1]);
      same(await held(pattern.split('abx')).next(), { done: false, value: 0 });
      const set = held(compileSet(held(['ab', 'b'])));
      same([set.count(held(prepare('ab'))), held(set.scanner()).push('b').length], [2, 1]);
      const records = reactive({ stream: new DelimiterStream(pattern) }).stream;
      same(await collect(ReadableStream.from(['1ab2']).pipeThrough(records)), ['1', '2']);
    });
  }
});
