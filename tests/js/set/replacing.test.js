// Which rule for overlaps a set replaces by, when none is given.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { onEveryEngine } from '../../support/engines.js';
import { collect, foldOf, naiveSetSearch } from '../../support/naive.js';
import { utf8 } from '../../support/utf8.js';

const same = assert.deepEqual;
const label = ({ index }) => `<${index}>`;
const REFUSAL = {
  name: 'TypeError',
  message: /inside pattern \d+.*overlap: false.*overlap: 'merge'/,
};

/** The patterns that some text overlaps. Two patterns, laid over each other, make such a text. */
function overlapped(patterns, options) {
  const isOverlapped = (first) =>
    patterns.some((second) =>
      [...second].some((_, shared) => {
        const text = first + second.slice(shared);
        const matches = naiveSetSearch([first, second], text, options);
        return (
          matches.some(({ start, end }) => start === 0 && end === first.length) &&
          matches.some(({ start, end }) => start > 0 && start < first.length && end === text.length)
        );
      }),
    );
  return [...patterns.keys()].filter((k) => isOverlapped(patterns[k]));
}

onEveryEngine(({ compile, compileSet, kmpSearch, ReplaceStream }) => {
  test('a fixed replacement leaves no part of a secret', async () => {
    const secrets = compileSet(['=s', 'sk-live-0123']);
    same(secrets.replaceAll('key=sk-live-0123', '***'), 'key***');
    same(secrets.replaceAll(utf8('key=sk-live-0123'), utf8('***')), utf8('key***'));
    const chunks = ReadableStream.from(['key=s', 'k-live-0123;']);
    same(await collect(chunks.pipeThrough(new ReplaceStream(secrets, '***'))), ['key', '***;']);
  });

  test('a stated rule, splitting and one pattern take the leftmost', () => {
    const eight = ' '.repeat(8);
    same(compileSet(['    ']).replaceAll(eight, '>'), '>');
    same(compileSet(['    '], { overlap: false }).replaceAll(eight, '>'), '>>');
    same(compile('    ').replaceAll(eight, '>'), '>>');
    same(compileSet(['    ']).splitter().push(eight).length, 2);
  });

  test('a function is refused just where some text has an overlap, which the message names', () => {
    const word = fc.string({ unit: fc.constantFrom(...'aAя- '), minLength: 1, maxLength: 5 });
    const anyOptions = fc.record({ ignoreAsciiCase: fc.boolean(), wholeWord: fc.boolean() });
    const outcomes = new Set();
    const property = (patterns, options) => {
      const [set, expected] = [compileSet(patterns, options), overlapped(patterns, options)];
      const text = [...patterns, ...patterns].join('');
      outcomes.add(expected.length > 0);
      if (expected.length === 0) {
        const leftmost = compileSet(patterns, { ...options, overlap: false });
        return same(set.replaceAll(text, label), leftmost.replaceAll(text, label));
      }
      const namesOne = ({ message }) => expected.includes(Number(/\d+/.exec(message)));
      for (const form of ['', text, utf8(text)]) {
        assert.throws(() => set.replaceAll(form, label), namesOne);
      }
      assert.throws(() => new ReplaceStream(set, label), REFUSAL);
    };
    fc.assert(fc.property(fc.array(word, { maxLength: 4 }), anyOptions, property), {
      numRuns: 600,
    });
    same(outcomes.size, 2);
  });

  test('so it is for bytes, a fold and mixed letters, and the set stays usable', () => {
    const fold = foldOf({ '@': 'a' });
    for (const set of [
      compileSet([utf8('ab'), 'bc']),
      compileSet(['xa', '@y'], { fold }),
      compileSet(['xab', 'bay'], { fold, wholeWord: true }), // as in x@b@y
    ]) {
      assert.throws(() => set.replaceAll(utf8(''), label), REFUSAL);
      same(set.replaceAll(utf8('.'), '*'), utf8('.'));
    }
  });

  test('the refusal does not show the pattern, which may be a secret', () => {
    assert.throws(
      () => compileSet(['x', 'hunter2hun']).replaceAll('', label),
      ({ message }) => message.includes('pattern 1') && !message.includes('hunter'),
    );
  });

  test("one pattern points to compileSet for 'merge'", () => {
    const refusal = { name: 'TypeError', message: /compileSet\(\) for 'merge'/ };
    assert.throws(() => compile('a', { overlap: 'merge' }), refusal);
    assert.throws(() => kmpSearch('a', 'a', { overlap: 'merge' }), refusal);
  });
});
