// replaceAll, and what a replacement function is told.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { onEveryEngine } from '../../support/engines.js';
import { bytesOf, collect, cutUp, joined, naiveSetSplit } from '../../support/naive.js';

const same = assert.deepEqual;
const through = (chunks, stream) => collect(ReadableStream.from(chunks).pipeThrough(stream));
const textOf = (...pieces) => joined(pieces.filter(({ length }) => length > 0)).join('');
const described = ({ start, end, index, text }) => `(${index}@${start}-${end}:${textOf(text)})`;
const word = (lengths) => fc.string({ unit: fc.constantFrom('a', 'a', 'A', ' '), ...lengths });

onEveryEngine(({ compile, compileSet, prepare, ReplaceStream }) => {
  test('replaceAll and ReplaceStream agree with a naive search', async () => {
    const property = async (patterns, text, options, sizes) => {
      const rule = { ...options, overlap: options.overlap === false ? false : 'merge' };
      const expectedWith = (replace) =>
        naiveSetSplit(patterns, text, rule)
          .map((piece) =>
            piece.end ? replace({ ...piece, text: text.slice(piece.start, piece.end) }) : piece,
          )
          .join('');
      const masking = compileSet(patterns, options);
      const set = compileSet(patterns, rule);
      same(
        masking.replaceAll(prepare(text), '$&'),
        expectedWith(() => '$&'),
      );
      for (const form of [text, bytesOf(text)]) {
        const masked = await through(cutUp(form, [...sizes, 1]), new ReplaceStream(masking, ''));
        same(
          [textOf(masking.replaceAll(form, '')), textOf(...masked)],
          Array(2).fill(expectedWith(() => '')),
        );
        same(
          set.replaceAll(form, (match) => match.text),
          form,
        );
        same(textOf(set.replaceAll(form, described)), expectedWith(described));
        const output = await through(cutUp(form, [...sizes, 1]), new ReplaceStream(set, described));
        same(textOf(...output), expectedWith(described));
      }
    };
    const options = fc.record({
      overlap: fc.constantFrom(true, false, 'merge'),
      ignoreAsciiCase: fc.boolean(),
      wholeWord: fc.boolean(),
    });
    const inputs = [
      fc.array(word({ minLength: 1, maxLength: 4 })),
      word({ maxLength: 40, size: 'max' }),
    ];
    await fc.assert(fc.asyncProperty(...inputs, options, fc.array(fc.nat(6)), property), {
      numRuns: 200,
    });
  });

  test("a pattern replaces as a string's replaceAll does, in bytes too", () => {
    const property = (sought, short, copies, overlap) => {
      const [pattern, text] = [compile(sought, { overlap }), short.repeat(copies)];
      const quoted = (match, at) => `(0@${at}-${at + match.length}:${match})`;
      assert.ok(pattern.replaceAll(text, '$&') === text.replaceAll(sought, () => '$&'));
      assert.ok(pattern.replaceAll(prepare(text), described) === text.replaceAll(sought, quoted));
      same(pattern.replaceAll(bytesOf(text), '-'), bytesOf(text.replaceAll(sought, '-')));
    };
    const inputs = [word({ minLength: 1, maxLength: 3 }), word({ maxLength: 40, size: 'max' })];
    fc.assert(fc.property(...inputs, fc.constant(1), fc.boolean(), property), {
      examples: [['aAa', 'aAaAa a', 20_000, true]], // across slices
    });
  });

  test('one pattern is quoted as it was written, across chunks', async () => {
    const stream = new ReplaceStream(compile('стоп', { ignoreCase: true }), described);
    same(textOf(...(await through(['-С', 'т', 'Оп стоп'], stream))), '-(0@1-5:СтОп) (0@6-10:стоп)');
  });

  test('bytes are new, and so is each quotation', () => {
    const [bytes, kept] = [bytesOf('ab ab'), []];
    const output = compileSet(['ab']).replaceAll(bytes, ({ text }) => `${kept.push(text)}é`);
    const untouched = compileSet(['x']).replaceAll(bytes, '');
    bytes.fill(0);
    same([output, untouched], [bytesOf('1\xc3\xa9 2\xc3\xa9'), bytesOf('ab ab')]);
    same(kept, [bytesOf('ab'), bytesOf('ab')]);
  });

  test('a function may search, with the same set too, in a text of many slices', () => {
    const set = compileSet(['aa', 'b'], { overlap: 'merge' });
    const text = `${'a'.repeat(300_000)}${'.b'.repeat(70_000)}`;
    const replace = (match) => `${match.text.length}${set.replaceAll(match.text, '!')}`;
    assert.ok(set.replaceAll(text, replace) === `300000!${'.1!'.repeat(70_000)}`);
  });

  test('each batch of matches goes on as the search would have', () => {
    const text = 'aa aaa я𝐱 '.repeat(20_000);
    for (const options of [
      { overlap: false },
      { overlap: 'merge' },
      { overlap: false, wholeWord: true },
    ]) {
      const set = compileSet(['aa', 'a a', 'я'], options);
      const expected = set
        .findAll(text)
        .map(({ index }) => index)
        .join('');
      for (const form of [text, Buffer.from(text)]) {
        const labelled = `${set.replaceAll(form, ({ index }) => `${index}`)}`;
        assert.ok(expected.length > 16_384 && labelled.replace(/\D/g, '') === expected);
      }
    }
  });

  test('a result that is far longer than its text is whole, and owns just its bytes', () => {
    const [text, long] = [`.${'ab-abab'.repeat(20)}.`, '12345'.repeat(100_000)];
    const expected = text.replace(/(ab)+/g, long);
    const set = compileSet(['ab', 'aba', 'bab'], { overlap: 'merge' });
    assert.ok(set.replaceAll(text, long) === expected);
    const bytes = set.replaceAll(bytesOf(text), long);
    assert.ok(Buffer.from(bytes.buffer).equals(Buffer.from(expected)));
  });

  test('a function that transfers the text is an error, never a loss', () => {
    const bytes = bytesOf('a,b');
    const transfer = () => structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    assert.throws(() => compileSet([',']).replaceAll(bytes, transfer), /detached by a transfer/);
  });

  test('a replacement of the wrong kind is refused, whatever the text', () => {
    for (const sought of [compile('a'), compileSet(['a']), compileSet([])]) {
      for (const text of ['', 'b', 'a']) {
        for (const [form, replacement, message] of [
          [text, bytesOf('b'), /^replacement must be a string/],
          [prepare(text), bytesOf(''), /^replacement must be a string/],
          [bytesOf(text), '\ud800', /^replacement has a lone surrogate/],
        ]) {
          assert.throws(() => sought.replaceAll(form, replacement), { name: 'TypeError', message });
        }
      }
    }
  });

  test('bad input is named', () => {
    const set = compileSet(['a']);
    for (const [call, message] of [
      [() => set.replaceAll(7, ''), /^text must be/],
      [() => set.replaceAll('b'), /^replacement must be .* function/],
      [() => set.replaceAll('a', () => 7), /function's result must be/],
    ]) {
      assert.throws(call, { name: 'TypeError', message });
    }
  });
});
