// The decoder in the C, against the runtime's.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from 'kmp-wasm';
import { compileSet } from 'kmp-wasm/set';
import { pool } from '../../js/pattern/needle.js';
import { Utf8Window } from '../../js/search/utf8-window.js';
import { IS_LONG } from '../support/effort.js';
import { brief } from '../support/naive.js';
import { hex, utf8 } from '../support/utf8.js';

const STRAY = 0xdc00;
const EDGES = [0x00, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xff];
const EVERY_BYTE = Array.from({ length: 256 }, (_, byte) => byte);
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const isHighSurrogate = (unit) => unit >> 10 === 0xd800 >> 10;
const sizeOf = (unit) => (unit < 0x80 ? 1 : unit < 0x800 ? 2 : unit >> 11 === 0xd800 >> 11 ? 4 : 3);

/** The runtime gives one U+FFFD for up to three stray bytes, so only the characters are compared. */
function checkDecodes(bytes) {
  const expected = decoder.decode(bytes);
  const block = new Utf8Window(pool.instance);
  block.fill(bytes, 0, bytes.length, 0, true);
  const isReplacement = (at) =>
    bytes[at] === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd;
  let [at, next] = [0, 0];
  for (let place = 0, last = 0; place < block.length; place++) {
    const unit = block.unitAt(place);
    const isStray = unit === STRAY && !isHighSurrogate(last);
    while (expected.charCodeAt(next) === 0xfffd) next++;
    const isRight =
      isStray || unit === 0xfffd
        ? isReplacement(at) !== isStray
        : unit === expected.charCodeAt(next++);
    if (!isRight || block.offsetOf(place) !== at)
      assert.fail(`${unit} for ${hex(bytes.subarray(at, at + 4))}`);
    at += isStray ? 1 : isHighSurrogate(unit) ? 0 : sizeOf(unit);
    last = unit;
  }
  assert.deepEqual([at, expected.slice(next).replaceAll('\ufffd', '')], [bytes.length, '']);
}

/** Checks each sequence that takes one byte from each list, with `between` after it. */
function checkEvery(lists, between) {
  const bytes = new Uint8Array(30_000);
  const sequence = utf8(
    lists.map(() => 0),
    between,
  );
  let length = 0;
  function choose(depth) {
    for (sequence[depth] of lists[depth]) {
      if (depth + 1 < lists.length) {
        choose(depth + 1);
        continue;
      }
      for (let k = 0; k < sequence.length; k++) bytes[length++] = sequence[k];
      if (length + sequence.length > bytes.length) flush();
    }
  }
  function flush() {
    checkDecodes(bytes.subarray(0, length));
    length = 0;
  }
  choose(0);
  flush();
}

test('every sequence of up to three bytes is decoded as TextDecoder does', () => {
  checkEvery([EVERY_BYTE, EVERY_BYTE, EVERY_BYTE], ' ');
});

test('so are the edges of four, and each sequence where all around it is well formed', () => {
  const high = EVERY_BYTE.slice(0x80);
  for (const between of ['a'.repeat(19), 'я語'.repeat(5)]) {
    checkEvery([high, EDGES, EDGES, EDGES], between);
    checkEvery([high, EVERY_BYTE, IS_LONG ? EVERY_BYTE : EDGES], `${between}..`);
  }
});

if (IS_LONG) {
  test('offsets in UTF-8 are exact past 2^32', () => {
    const options = { ignoreCase: true };
    const scanners = [compile('кот', options).scanner(), compileSet(['кот'], options).scanner()];
    const filler = new Uint8Array(2 ** 24);
    for (const scanner of scanners) {
      for (let k = 0; k < 256; k++) scanner.push(k ? filler : filler.subarray(3));
      for (const part of ['К', 'О']) scanner.push(utf8(part));
    }
    const [[offset], matches] = scanners.map((scanner) => scanner.push(utf8('Т')));
    assert.deepEqual([offset, brief(matches)], [2 ** 32 - 3, `0@${2 ** 32 - 3}-${2 ** 32 + 3}`]);
  });
}
