// Races one case, in Node or in a browser. Each function returns milliseconds by runner.
import * as kmp from '../../js/index.js';
import { compileSet } from '../../js/set.js';
import { alternationOf, indexOfAll, regExpAll } from '../../web/race/runners.js';
// Second copies for bytes, so that a rival is not slowed by having seen two kinds of text.
import { indexOfAll as indexOfAllBytes } from '../../web/race/runners.js?bytes';
import { asIfRead } from '../../web/race/samples.js';
import { textbookSearch } from '../../web/race/textbook.js';
import { textbookSearch as textbookSearchBytes } from '../../web/race/textbook.js?bytes';
import { bytesOf } from '../support/naive.js';
import { race } from './timing.js';

// The package has chosen its engine by now, and the bare loop needs wasm.
globalThis.WebAssembly ??= globalThis.hiddenWebAssembly;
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
  const modern = inNode && new inNode.ModernAhoCorasick(patterns);
  const alternation = alternationOf(patterns);
  const searches = {
    set: () => ours.findAll(text),
    setOnBytes: () => ours.findAll(bytes),
    monyone: theirs && (() => theirs.matchInText(text)),
    modern: modern && (() => modern.search(text)),
    alternation: () => regExpAll(alternation, text),
  };
  return {
    // An alternation leaves out the matches that overlap, and `modern` those inside a grapheme.
    ...race(searches, { summary: ({ length }) => [length], unchecked: ['alternation', 'modern'] }),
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
export function lines({ pattern, patterns, text }) {
  const all = text.split('\n').map(asIfRead);
  const [compiled, ours, alternation] = [
    kmp.compile(pattern),
    compileSet(patterns),
    alternationOf(patterns, ''),
  ];
  const each = (search) => () => all.map(search);
  return {
    ...race({
      string: each((line) => kmp.kmpSearch(pattern, line).length),
      compiled: each((line) => compiled.findAll(line).length),
      textbook: each((line) => textbookSearch(pattern, line).length),
      indexOf: each((line) => indexOfAll(pattern, line).length),
    }),
    ...race({
      set: each((line) => ours.find(line) !== undefined),
      alternation: each((line) => alternation.exec(line) !== null),
    }),
    ...inNode?.raceSplitters(Buffer.from('</answer>'), Buffer.from(text.slice(0, 4000)), 4),
  };
}

export function words({ patterns, text: given }) {
  const text = asIfRead(given);
  const [anywhere, whole] = [false, true].map((wholeWord) =>
    compileSet(patterns, { overlap: false, wholeWord }),
  );
  const alternation = alternationOf(patterns);
  const unit = '[\\p{L}\\p{M}\\p{N}_]';
  const bounded = RegExp(`(?<!${unit})(?:${alternation.source})(?!${unit})`, 'gu');
  const finders = {
    whole: () => whole.findAll(text),
    lookarounds: () => regExpAll(bounded, text),
    anywhere: () => anywhere.findAll(text),
  };
  // Reading a unit makes the host join a string that it still holds in parts.
  const joined = (result) => [result.length, result.charCodeAt(result.length >> 1)];
  const replacers = {
    replaceAll: () => joined(anywhere.replaceAll(text, (match) => `<${match.text}>`)),
    replace: () => joined(text.replace(alternation, (match) => `<${match}>`)),
  };
  const summary = (found) => found.map((match) => match.start ?? match);
  return { ...race(finders, { summary, unchecked: ['anywhere'] }), ...race(replacers) };
}

export const transforms = (input) => inNode?.raceTransforms(input) ?? {};
