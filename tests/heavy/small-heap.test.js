// In a heap of 200 MB, a limit is an error and never an abort, and who pipes or iterates meets none.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { runModule } from '../support/commands.js';
import { ENGINE_SETUPS, IS_LONG } from '../support/effort.js';

const HELPERS = `
  const { calculateLPS, compile, countDistinctSubstrings, kmpSearch } = await import('kmp-wasm');
  const { compileSet } = await import('kmp-wasm/set');
  const { DelimiterStream, ReplaceStream } = await import('kmp-wasm/streams');
  const a = (length) => 'a'.repeat(length);
  const long = 'b'.repeat(1023);
  const undecided = (length) => compileSet(['a', a(length) + 'b'], { overlap: false });
  function* times(count, item) { while (count-- > 0) yield item; }
  const through = (chunk, stream) => ReadableStream.from([chunk]).pipeThrough(stream);
  async function first(items) { for await (const item of items) return item; }
  async function lengthOf(chunks) {
    let length = 0;
    for await (const chunk of chunks) length += chunk.length;
    return length;
  }`;

const CASES = [
  ['kmpSearch(a(2 ** 25 + 1), "a")', /^RangeError.* limit is 33554432/],
  ['kmpSearch("語".repeat(2 ** 24), Buffer.alloc(1))', /^RangeError.* as UTF-8.* limit/],
  ['calculateLPS(a(2 ** 25 + 1))', /^RangeError.* limit is 33554432/],
  ['countDistinctSubstrings(a(2 ** 25))', /^RangeError.* limit is 65536/],
  ['kmpSearch("a", a(2 ** 26))', /^RangeError.* 33554432 offsets/],
  [
    'compile("A", { ignoreCase: true }).splitter().push(Buffer.alloc(2 ** 25 + 1, "a"))',
    /^RangeError.* 33554432 offsets/,
  ],
  [
    'kmpSearch("", Buffer.alloc(2 ** 26, "a"), { ignoreCase: true })',
    /^RangeError.* 33554432 offsets/,
  ],
  ['compileSet(times(2 ** 24 + 1, "a"))', /^RangeError.* limit is 16777216/],
  ['compileSet(["a"]).findAll(a(2 ** 24))', /^RangeError.* 8388608 matches/],
  ['undecided(2 ** 23 + 9).scanner().push(a(2 ** 23 + 1))', /^RangeError.* 8388608 matches/],
  ['lengthOf(through(a(2 ** 26 + 1), new DelimiterStream(",")))', /^RangeError.* maxLength/],
  ['(await first(compileSet(Array.from(a(999), (_, k) => a(k + 1))).scan(a(2 ** 21)))).end', /^1$/],
  ['first(through(Buffer.alloc(3e7, "a,"), new DelimiterStream(",")))', /^a$/],
  [
    'lengthOf(through(Buffer.alloc(2 ** 20, ","), new DelimiterStream(",", { maxLength: 9 })))',
    /^0$/,
  ],
  ['compileSet(["a"]).replaceAll(a(2 ** 23 + 1), "bc").length', /^16777218$/],
  ['compile("a").replaceAll(a(300_000), long).length', /^306900000$/],
  ['compileSet(["a"]).replaceAll(a(300_000), () => long).length', /^306900000$/],
  ['compileSet(["a"]).replaceAll(a(2 ** 20), () => long).length', /^RangeError/],
  ['compile("a").replaceAll(Array(120_000).fill(long).join("a"), "").length', /^122760000$/],
  ['lengthOf(through(a(300_000), new ReplaceStream("a", long)))', /^306900000$/],
  ['compile("a").replaceAll(a(2 ** 20), long)', /^RangeError.* 1072693248 units/],
  [
    'compile("\\0").replaceAll(Buffer.alloc(2 ** 23), Buffer.alloc(2 ** 25))',
    /^RangeError.* bytes/,
  ],
  ['lengthOf(through(a(700), new ReplaceStream("a", a(2 ** 20))))', /^734003200$/],
  [
    '(await first(through(Buffer.alloc(2 ** 20), new ReplaceStream("\\0", a(2 ** 20))))).length',
    /^268435456$/,
  ],
];

// Slower relatives of those above.
const LONG_CASES = [
  ['compile("a").replaceAll("a.".repeat(4e6), "b".repeat(20)).length', /^84000000$/],
  ['compile("a").splitter().push(Buffer.alloc(2 ** 26, "a"))', /^RangeError.* 33554432 offsets/],
  ['compileSet(["a", "aa"]).scanner().push(a(2 ** 23))', /^RangeError.* 8388608 matches/],
  ['undecided(2 ** 22).count(a(2 ** 22))', /^4194304$/],
  ['compileSet(times(2 ** 24 + 1, Uint8Array.of(7)))', /^RangeError.* limit is 16777216/],
  ['undecided(2 ** 23 + 9).findAll(a(2 ** 23 + 1))', /^RangeError.* 8388608 matches/],
  ['(await first(undecided(2 ** 23 + 9).scan(a(2 ** 23 + 1)))).end', /^1$/],
  ['lengthOf(through(a(2 ** 23 + 1), new ReplaceStream(undecided(2 ** 22), "bc")))', /^16777218$/],
  ['kmpSearch("", a(2 ** 26))', /^RangeError.* 33554432 offsets/],
  ['compile("a").replaceAll(a(3e6), "я".repeat(40)).length', /^120000000$/],
  ['compileSet(["a"]).replaceAll(a(2 ** 23), a(65))', /^RangeError.* 545259520 units/],
];

for (const [engine, setup] of ENGINE_SETUPS) {
  describe(engine, () => {
    for (const [expression, expected] of [...CASES, ...(IS_LONG ? LONG_CASES : [])]) {
      test(expression, () => {
        const script = `${setup} ${HELPERS}
          console.log(await (async () => ${expression})().then(String, String));`;
        assert.match(runModule(script, { flags: ['--max-old-space-size=200'] }), expected);
      });
    }
  });
}
