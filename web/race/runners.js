// The ways to search that a race compares.
import { compileSet, kmpSearch, prepare } from '../package.js';
import { textbookSearch } from './textbook.js';

/** @typedef {[name: string, run: () => (number | { start: number })[], starts: number[]]} Runner */

/**
 * Finds every match with a loop of `indexOf`.
 * @template P
 * @param {P} pattern
 * @param {{ indexOf(pattern: P, from?: number): number }} text
 * @returns {number[]}
 */
export function indexOfAll(pattern, text) {
  const starts = [];
  let at = text.indexOf(pattern);
  for (; at !== -1; at = text.indexOf(pattern, at + 1)) starts.push(at);
  return starts;
}

/**
 * Makes a RegExp that finds what `overlap: false` does, by trying the longest patterns first.
 * @param {string[]} patterns
 * @param {string} [flags]
 * @returns {RegExp}
 */
export function alternationOf(patterns, flags = 'g') {
  const longestFirst = patterns.toSorted((a, b) => b.length - a.length);
  const escaped = longestFirst.map((pattern) => pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return new RegExp(escaped.join('|'), flags);
}

/**
 * Finds where each match of a global RegExp starts.
 * @param {RegExp} regExp
 * @param {string} text
 * @returns {number[]}
 */
export function regExpAll(regExp, text) {
  const starts = [];
  for (let match = regExp.exec(text); match; match = regExp.exec(text)) starts.push(match.index);
  return starts;
}

/** @type {(text: string, offsets: number[]) => number[]} the same places in its UTF-8 */
function inBytes(text, offsets) {
  const encoder = new TextEncoder();
  let byte = 0;
  return offsets.map((offset, k) => {
    byte += encoder.encode(text.slice(offsets[k - 1] ?? 0, offset)).length;
    return byte;
  });
}

/**
 * Lists the ways to search for one pattern.
 * @param {string} pattern
 * @param {string} text
 * @returns {Runner[]}
 */
export function runnersForOne(pattern, text) {
  const prepared = prepare(text);
  const [patternBytes, bytes] = [pattern, text].map((units) => new TextEncoder().encode(units));
  const starts = textbookSearch(pattern, text);
  return [
    ['kmp-wasm, string', () => kmpSearch(pattern, text), starts],
    ['kmp-wasm, prepared text', () => kmpSearch(pattern, prepared), starts],
    ['kmp-wasm, bytes', () => kmpSearch(patternBytes, bytes), inBytes(text, starts)],
    ['Textbook JavaScript', () => textbookSearch(pattern, text), starts],
    ['indexOf loop', () => indexOfAll(pattern, text), starts],
  ];
}

/**
 * Lists the ways to search for many patterns.
 * @param {string[]} patterns
 * @param {string} text
 * @returns {Runner[]}
 */
export function runnersForList(patterns, text) {
  const [prepared, bytes] = [prepare(text), new TextEncoder().encode(text)];
  const [set, alternation] = [compileSet(patterns, { overlap: false }), alternationOf(patterns)];
  const starts = regExpAll(alternation, text);
  return [
    ['kmp-wasm/set, string', () => set.findAll(text), starts],
    ['kmp-wasm/set, prepared text', () => set.findAll(prepared), starts],
    ['kmp-wasm/set, bytes', () => set.findAll(bytes), inBytes(text, starts)],
    ['RegExp alternation', () => regExpAll(alternation, text), starts],
  ];
}
