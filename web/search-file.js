// Searches a file in flat memory: counts every match, and lists the first with their surroundings.
import { compile } from '../js/index.js';
import { byteBlocks, byteOffsetOf, clean, TextFile } from './read-file.js';

const MOST_LISTED = 1000;
const STRIP_BINS = 100;

/**
 * @typedef {object} FileQuery
 * @property {Blob} file
 * @property {string} pattern
 * @property {boolean} [isHex]
 * @property {string} [encoding]
 * @property {import('../js/api.js').Matching} [matching]
 *
 * @typedef {{ offset: number, line: number, before: string, match: string, after: string }} Listed
 *
 * @typedef {object} FileProgress
 * @property {number} bytesRead
 * @property {number} count
 * @property {number[]} strip how many matches fall in each equal part of the file
 * @property {Listed[]} listed
 * @property {ReturnType<TextFile['describe']>} reading
 */

/**
 * A block with what is searched in it, and where that begins among all that has been searched.
 * @typedef {{ units: string | Uint8Array, first: number,
 *   line: number, byteOffsetOf(index: number): number }} Placed
 */

/** @param {string} hex */
export function parseHex(hex) {
  const groups = hex.split(/[\s,:]+/).map((group) => group.replace(/^0x|\\x/gi, ''));
  for (const group of groups) {
    const stray = group.match(/[^0-9a-f]/iu);
    if (stray) throw new Error(`“${stray[0]}” is not a hex digit. Write bytes like 89 50 4E 47.`);
    if (group.length % 2) throw new Error(`“${group}” is not whole bytes: each takes two digits.`);
  }
  return Uint8Array.from(groups.join('').match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** @param {string | Uint8Array} units */
function shown(units) {
  if (typeof units === 'string') return units;
  return Array.from(units, (byte) => `${byte.toString(16).padStart(2, '0')} `).join('');
}

const newline = compile('\n');

/** Turns offsets into listed matches, keeping only the blocks that it may still quote. */
class Listing {
  /** @type {Listed[]} */ listed = [];
  /** @type {number[]} */ #waiting = [];
  /** @type {Placed[]} */ #blocks = [];
  #line = 1;

  /** @param {string | Uint8Array} pattern */
  constructor(pattern) {
    this.length = pattern.length;
    this.context = typeof pattern === 'string' ? 40 : 8;
  }

  /** @type {(block: Omit<Placed, 'line'>, offsets: number[]) => void} */
  add(block, offsets) {
    const room = MOST_LISTED - this.listed.length;
    if (room === 0) return;
    this.#waiting.push(...offsets.slice(0, room - this.#waiting.length));
    this.#blocks.push({ ...block, line: this.#line });
    this.#line += newline.count(block.units);
    const neededFrom = block.first + block.units.length - this.length - 2 * this.context;
    this.listUpTo(neededFrom + this.context);
    this.#blocks = this.#blocks.filter(({ first, units }) => first + units.length > neededFrom);
  }

  /** @param {number} last the last offset whose context has all been read */
  listUpTo(last) {
    while (this.#waiting[0] <= last) {
      const at = /** @type {number} */ (this.#waiting.shift());
      const block = /** @type {Placed} */ (this.#blocks.findLast(({ first }) => first <= at));
      const end = at + this.length;
      const shownEnd = Math.min(end, at + 4 * this.context);
      this.listed.push({
        offset: block.byteOffsetOf(at - block.first),
        line: block.line + newline.count(block.units, { end: at - block.first }),
        before: this.#quote(at - this.context, at).replace(/^.*\n|^[\udc00-\udfff]/s, ''),
        match: this.#quote(at, shownEnd) + (shownEnd < end ? '…' : ''),
        after: this.#quote(end, end + this.context).replace(/\n.*|[\ud800-\udbff]$/s, ''),
      });
    }
  }

  /** @type {(from: number, to: number) => string} */
  #quote(from, to) {
    const part = (/** @type {Placed} */ { units, first }) =>
      shown(units.slice(Math.max(from - first, 0), Math.max(to - first, 0)));
    return this.#blocks.map(part).join('');
  }
}

/**
 * Yields its progress, in one object that it keeps changing, after each block and at the end.
 * @param {FileQuery} query
 * @returns {AsyncGenerator<FileProgress>}
 */
export async function* searchFile({ file, pattern: typed, isHex, encoding, matching }) {
  const pattern = isHex ? parseHex(typed) : clean(typed);
  if (pattern.length === 0) throw new Error('Type a pattern to search the file for.');
  if (file.size === 0) throw new Error('The file is empty, so there is nothing to search.');

  const scanner = compile(pattern, matching).scanner();
  const listing = new Listing(pattern);
  const text = new TextFile(file, encoding);
  const reading = { summary: 'Read as raw bytes.', doubts: [] };
  const strip = new Array(STRIP_BINS).fill(0);
  /** @type {FileProgress} */
  const progress = { bytesRead: 0, count: 0, strip, listed: listing.listed, reading };

  let first = 0;
  for await (const block of isHex ? byteBlocks(file) : text.blocks()) {
    const { start, bytes } = block;
    const decoded = isHex ? undefined : /** @type {import('./read-file.js').Block} */ (block);
    const units = decoded?.text ?? bytes;
    const offsets = scanner.push(units);
    const locate = (/** @type {number} */ at) => (decoded ? byteOffsetOf(decoded, at) : start + at);
    listing.add({ units, first, byteOffsetOf: locate }, offsets);
    for (const offset of offsets) {
      const roughByte = Math.max(start + ((offset - first) * bytes.length) / units.length, 0);
      strip[Math.floor((roughByte / file.size) * STRIP_BINS)]++;
    }
    first += units.length;
    progress.bytesRead = start + bytes.length;
    progress.count += offsets.length;
    if (decoded) progress.reading = text.describe();
    yield progress;
  }
  if (first === 0) throw new Error('The file is empty apart from a byte order mark.');
  listing.listUpTo(Infinity);
  yield progress;
}
