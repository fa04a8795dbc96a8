// Carries one pattern's search from one chunk of a stream to the next.
import { AT_START } from '../search/utf8-window.js';
import { search } from './kmp.js';
import { OffsetList } from './offsets.js';
import { searchUtf8 } from './utf8.js';

/** @typedef {import('./needle.js').Needle} Needle */

const NO_SPACE = new Int32Array(0);

/**
 * Starts the search of one stream.
 * @param {(inBytes: boolean) => Needle} needleFor
 * @param {boolean} [splits] whether it will be asked where its matches end
 * @returns {import('../stream/scanner.js').Finder<number>}
 */
export function finderOf(needleFor, splits) {
  /** @type {Needle} */
  let needle;
  /** @type {number[] | undefined} those of the last chunk's matches, where it was decoded */
  let ends;
  // The length of the tail that may still become a match. Unless it is decoded, that is KMP's `j`.
  let [tailLength, savedTailLength] = [0, 0];
  let [carry, savedCarry] = [AT_START, AT_START];
  return {
    push(chunk, base) {
      needle = needleFor(typeof chunk !== 'string');
      const offsets = new OffsetList(undefined, base);
      const span = { units: chunk, start: 0, end: chunk.length };
      const endList =
        splits && needle.decodes ? new OffsetList(undefined, base, NO_SPACE) : undefined;
      if (needle.decodes) carry = searchUtf8(needle, span, offsets, carry, endList);
      tailLength = needle.decodes ? carry.tailBytes : search(needle, span, offsets, tailLength);
      ends = endList?.toArray();
      return offsets.toArray();
    },
    end() {
      tailLength = 0; // the tail can no longer become a match
      return [];
    },
    save() {
      savedTailLength = tailLength;
      savedCarry = carry;
    },
    restore() {
      tailLength = savedTailLength;
      carry = savedCarry;
    },
    heldUnits: () => tailLength,
    undecidedUnits: () => tailLength,
    startOf: (offset) => offset,
    endOf: (offset, k) => (ends ? ends[k] : offset + needle.length),
    mostPerUnit: 1,
  };
}
