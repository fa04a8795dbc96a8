// Ignores the case of letters that take two units, a pair of surrogates. The C folds one unit at a time, and
// the same second half may belong to unrelated letters. But a letter's cases share their first half. So where
// the patterns have such a letter, its second half is folded in memory, in them and in each window.
import { isPair, unitAt } from '../input/units.js';

/** @type {(high: number, low: number) => number} */
const keyOf = (high, low) => ((high & 0x3ff) << 10) | (low & 0x3ff);

/** The letters of two units that some patterns have. */
export class PairFolding {
  /** @type {string[][]} each one's small form and its capital */
  letters = [];
  /** @type {Map<number, number>} for each form, the second half of the small one */
  #smallLows = new Map();

  /** @type {(high: number, low: number) => void} adds a pair, if it has cases */
  add(high, low) {
    const letter = String.fromCharCode(high, low);
    const [small, capital] = [letter.toLowerCase(), letter.toUpperCase()];
    if (
      small === capital ||
      this.#smallLows.has(keyOf(high, low)) ||
      !RegExp(small, 'iu').test(capital)
    )
      return;
    this.letters.push([small, capital]);
    for (const form of [small, capital])
      this.#smallLows.set(keyOf(high, form.charCodeAt(1)), small.charCodeAt(1));
  }

  /**
   * Folds units where they lie.
   * @param {Uint16Array} memory
   * @param {number} address
   * @param {number} length
   * @param {number} before the unit before them
   */
  fold(memory, address, length, before) {
    for (let i = address / 2, end = i + length; i < end; before = memory[i++]) {
      if (isPair(before, memory[i]))
        memory[i] = this.#smallLows.get(keyOf(before, memory[i])) ?? memory[i];
    }
  }

  /**
   * Folds a window that has just been filled.
   * @param {import('./window.js').Window} window
   * @param {number} before the unit before it
   * @returns {number} the unit before the next
   */
  foldWindow(window, before) {
    if (window.width === 2)
      this.fold(window.instance.memory.uint16, window.address, window.length, before);
    return window.length > 0 ? window.unitAt(window.length - 1) : before;
  }
}

/**
 * Finds the letters of two units in some patterns.
 * @param {import('../input/units.js').Units} units
 * @param {ArrayLike<number>} bounds where each pattern starts, and where the last ends
 * @returns {PairFolding | undefined} nothing if they have none
 */
export function pairFoldingOf(units, bounds) {
  /** @type {PairFolding | undefined} */
  let pairs;
  for (let k = 0; k + 1 < bounds.length; k++) {
    for (let i = bounds[k] + 1; i < bounds[k + 1]; i++) {
      if (!isPair(unitAt(units, i - 1), unitAt(units, i))) continue;
      pairs ??= new PairFolding();
      pairs.add(unitAt(units, i - 1), unitAt(units, i));
    }
  }
  if (!pairs?.letters.length) return undefined;
  // A lone surrogate is compared exactly, which it cannot be with a half that has been folded.
  const halves = new Set(pairs.letters.flat().map((form) => form.charCodeAt(1)));
  for (let k = 0; k + 1 < bounds.length; k++) {
    if (!halves.has(unitAt(units, bounds[k]))) continue;
    throw new TypeError(
      'with ignoreCase, a pattern cannot start with a lone surrogate that is half of a letter which is sought too',
    );
  }
  return pairs;
}
