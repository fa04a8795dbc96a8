// Races one case, in Node or in a browser. Each function returns milliseconds by runner.
import * as kmp from '../../js/generated/esm/index.js';
import { compileSet } from '../../js/generated/esm/set.js';
import { alternationOf, indexOfAll, regExpAll } from '../../web/race/runners.js';
// Second copies for bytes, so that a rival is not slowed by having seen two kinds of text.
import { indexOfAll as indexOfAllBytes } from '../../web/race/runners.js?bytes';
import { asIfRead } from '../../web/race/samples.js';
import { textbookSearch } from '../../web/race/textbook.js';
import { textbookSearch as textbookSearchBytes } from '../../web/race/textbook.js?bytes';
import { bytesOf } from '../support/naive.js';
import { race } from './timing.js';

const inNode = globalThis.Buffer && (await import('./node-rivals.js'));

export const engine = () => kmp.engine;

export function search({ pattern, text: given, isBinary }) {
  const text = asIfRead(given);
  const encode = (units) => {
    const bytes = isBinary ? bytesOf(units) : new TextEncoder().encode(units);
    return globalThis.Buffer?.from(bytes.buffer) ?? bytes;
  };
  const [needle, bytes, prepared] = [encode(pattern), encode(text), kmp.prepare(text)];
  return {
    ...race({
      string: () => kmp.kmpSearch(pattern, text),
      prepared: () => kmp.kmpSearch(pattern, prepared),
      textbook: () => textbookSearch(pattern, text),
      indexOf: () => indexOfAll(pattern, text),
    }),
    ...race({
      bytes: () => kmp.kmpSearch(needle, bytes),
      textbookBytes: () => textbookSearchBytes(needle, bytes),
      buffer: inNode && (() => indexOfAllBytes(needle, bytes)),
    }),
    ...inNode?.raceOnBytes(needle, bytes),
  };
}

export function caseless({ pattern, text: given }) {
  const text = asIfRead(given);
  const compiled = kmp.compile(pattern, { ignoreCase: true, overlap: false });
  const regExp = alternationOf([pattern], 'giu');
  return race({ ignoreCase: () => compiled.findAll(text), regExp: () => regExpAll(regExp, text) });
}

export function set({ patterns, text: given }) {
  const text = asIfRead(given);
  const bytes = new TextEncoder().encode(text);
  const [ours, theirs] = [compileSet(patterns), inNode && new inNode.AhoCorasick(patterns)];
  const alternation = alternationOf(patterns);
  const searches = {
    set: () => ours.findAll(text),
    setOnBytes: () => ours.findAll(bytes),
    monyone: theirs && (() => theirs.matchInText(text)),
    alternation: () => regExpAll(alternation, text),
  };
  return {
    // An alternation leaves out the matches that overlap.
    ...race(searches, { summary: ({ length }) => [length], unchecked: ['alternation'] }),
    ...race({ setCount: () => [ours.count(bytes)] }),
    hyperscan: inNode?.timeHyperscan(patterns, bytes, ours.count(bytes)),
    ...(inNode && raceBuilds(patterns)),
  };
}

/** Only Node has rivals that take this many patterns. */
export function dictionary({ patterns, text: given }) {
  if (!inNode) return {};
  const text = asIfRead(given);
  const bytes = new TextEncoder().encode(text);
  const [ours, theirs] = [compileSet(patterns), new inNode.AhoCorasick(patterns)];
  const searches = { set: () => ours.findAll(text), monyone: () => theirs.matchInText(text) };
  return {
    ...race(searches, { summary: ({ length }) => [length] }),
    ...race({ setCount: () => [ours.count(bytes)] }),
    hyperscan: inNode.timeHyperscan(patterns, bytes, ours.count(bytes)),
    ...raceBuilds(patterns),
  };
}

const raceBuilds = (patterns) =>
  race({
    build: () => [compileSet(patterns).count('')],
    monyoneBuild: () => [new inNode.AhoCorasick(patterns).matchInText('').length],
  });

/** A call for each line. */
export function lines({ pattern, text }) {
  const all = text.split('\n').map(asIfRead);
  const compiled = kmp.compile(pattern);
  const each = (search) => () => all.map(search);
  return {
    ...race({
      string: each((line) => kmp.kmpSearch(pattern, line).length),
      compiled: each((line) => compiled.findAll(line).length),
      textbook: each((line) => textbookSearch(pattern, line).length),
      indexOf: each((line) => indexOfAll(pattern, line).length),
    }),
    ...inNode?.raceSplitters(Buffer.from('</answer>'), Buffer.from(text.slice(0, 4000)), 4),
  };
}

/** Whole words in any case, as quickly as a RegExp can find them. `\b` knows only ASCII letters. */
function keywordRegExp(patterns) {
  const { source } = alternationOf(patterns);
  if (/^[\w|]+$/.test(source)) return RegExp(`\\b(?:${source})\\b`, 'gi');
  const unit = '[\\p{L}\\p{M}\\p{Nd}\\p{Nl}_]';
  return RegExp(`(?<!${unit})(?:${source})(?!${unit})`, 'giu');
}

// Reading a unit makes the host join a string that it still holds in parts.
const joined = (result) => result.length + result.charCodeAt(result.length >> 1);

/** A call for each text: one document, or many messages. */
export function keywords({ patterns, texts }) {
  const all = texts.map(asIfRead);
  const ours = compileSet(patterns, { overlap: false, wholeWord: true, ignoreCase: true });
  const exact = compileSet(patterns, { overlap: false });
  const regExp = keywordRegExp(patterns);
  const each = (search) => () => all.map(search);
  const finders = {
    keywords: each((text) => ours.findAll(text).length),
    keywordRegExp: each((text) => regExpAll(regExp, text).length),
    exactSet: all.length === 1 && each((text) => exact.findAll(text).length),
  };
  const replacers = {
    replaceAll: each((text) => joined(ours.replaceAll(text, '***'))),
    replace: each((text) => joined(text.replace(regExp, '***'))),
  };
  return { ...race(finders, { unchecked: ['exactSet'] }), ...race(replacers) };
}

/** A function looks each match up. For bytes, the rival decodes them first, and encodes its result. */
export function table({ replacements, text: given }) {
  const [text, encoder, decoder] = [asIfRead(given), new TextEncoder(), new TextDecoder()];
  const [patterns, values, bytes] = [
    Object.keys(replacements),
    Object.values(replacements),
    encoder.encode(text),
  ];
  const [ours, regExp] = [compileSet(patterns, { overlap: false }), alternationOf(patterns)];
  const replaceAll = (input) => ours.replaceAll(input, ({ index }) => values[index]);
  const replace = (input) => input.replace(regExp, (match) => replacements[match]);
  return {
    ...race({
      replaceAll: () => [joined(replaceAll(text))],
      replace: () => [joined(replace(text))],
    }),
    ...race({
      replaceAllInBytes: () => [replaceAll(bytes).length],
      replaceDecoded: () => [encoder.encode(replace(decoder.decode(bytes))).length],
    }),
  };
}

/** The rival is the same set, on a string that the runtime has just decoded. */
export function keywordsInBytes({ patterns, text, wholeWord }) {
  const [bytes, decoder] = [new TextEncoder().encode(text), new TextDecoder()];
  const ours = compileSet(patterns, { overlap: false, wholeWord, ignoreCase: true });
  return race({
    inBytes: () => [ours.findAll(bytes).length],
    decodingFirst: () => [ours.findAll(decoder.decode(bytes)).length],
  });
}

/** Counts the lines with a keyword, by a search for the next match from the start of a line. */
export function matchingLines({ patterns, text: given }) {
  const text = asIfRead(`${given}\n`);
  const ours = compileSet(patterns, { overlap: false, wholeWord: true, ignoreCase: true });
  const regExp = keywordRegExp(patterns);
  const countWith = (endOfNext) => () => {
    let count = 0;
    for (let end = endOfNext(0); end > 0; end = endOfNext(text.indexOf('\n', end) + 1)) count++;
    return [count];
  };
  return race({
    findLoop: countWith((start) => ours.find(text, { start })?.end),
    execLoop: countWith((start) => {
      regExp.lastIndex = start;
      return regExp.test(text) && regExp.lastIndex;
    }),
  });
}

export const transforms = (input) => inNode?.raceTransforms(input) ?? {};
