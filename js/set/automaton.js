// Has the C build the Aho-Corasick automaton of a list of patterns.
import { isHighSurrogate } from '../input/units.js';
import { Utf8Window } from '../search/utf8-window.js';
import { CASE_TABLES } from '../wasm/cases.js';
import { pairFoldingOf } from '../wasm/pairs.js';
import { EXPIRED } from '../wasm/pool.js';
import { answerWith } from './imports.js';
import { hasMixedLetters } from './letters.js';
import { poolFor } from './pools.js';

/** @typedef {typeof EVERY | typeof LEFTMOST_LONGEST | typeof MERGED | typeof LAST} Rule */
// As in c/set/set.h.
export const EVERY = 0;
export const LEFTMOST_LONGEST = 1;
export const MERGED = 2;
export const LAST = 3;

// A set is busy once it has searched this many times its own length, which repays the largest tables.
const BUSY_FACTOR = 64;

// By unit. An entry counts only if the alphabet has that unit there, so it never needs clearing.
const placeInAlphabet = new Uint16Array(65536);

/** A list with its options, ready for one kind of text. It is a `Compilable` of ../wasm/pool.js. */
export class Automaton {
  /**
   * @param {import('./list.js').List} list
   * @param {Rule} rule
   * @param {import('../wasm/cases.js').CaseTable | undefined} cases which units are equal
   * @param {import('./letters.js').WordTable | undefined} words which make up words
   * @param {boolean} decodes whether the text is bytes that are read as UTF-8
   */
  constructor(list, rule, cases, words, decodes) {
    const { units } = list;
    this.list = list;
    this.rule = rule;
    this.cases = cases;
    this.words = words;
    this.decodes = decodes;
    this.alphabet = alphabetOf(units);
    const mayHavePairs = cases === CASE_TABLES.unicode && this.alphabet.some(isHighSurrogate);
    this.pairs = mayHavePairs ? pairFoldingOf(units, list.bounds) : undefined;
    /** As in `SetOptions`. */
    this.toUnfolded = 0;
    /** See c/set/neighbours.h. */
    this.hasMixedLetters =
      cases && words ? hasMixedLetters(this.alphabet, cases, words, this.pairs) : false;
    this.pool = poolFor(cases, words);
    this.unitsUntilBusy = BUSY_FACTOR * units.length;
    this.bytes = this.bytesIn(this.pool.instance, this.unitsUntilBusy === 0);
    /** @type {import('../wasm/instance.js').Instance | undefined} */
    this.instance = undefined;
    this.address = 0;
    this.lease = EXPIRED;
    /** @type {import('../wasm/window.js').Window | undefined} on that instance */
    this.window = undefined;
  }

  /**
   * Has the C build it unless it is built, and enters its instance.
   * @param {number} length how much text it is about to search
   */
  load(length) {
    if (this.unitsUntilBusy > 0) this.#expect(length);
    answerWith(this.words);
    return this.pool.load(this, build);
  }

  /**
   * Folds the window's letters of two units. It first copies the text, since words are judged unfolded.
   * @type {import('../wasm/pairs.js').PairFolding['foldWindow']}
   */
  foldPairs(window, before) {
    const { address, length, width } = window;
    if (width === 2)
      window.instance.memory.uint8.copyWithin(
        address + this.toUnfolded,
        address,
        address + 2 * length,
      );
    return this.pairs?.foldWindow(window, before) ?? before;
  }

  /** @returns {number} the index of a pattern that another occurrence could overlap, or -1 */
  overlappable() {
    const instance = this.load(0);
    const index = instance.exports.setOverlappable(this.address);
    instance.leave();
    return index;
  }

  /**
   * Counts text that it is about to search. Once it is busy, it is built again if more memory would help.
   * @param {number} length
   */
  #expect(length) {
    if (length >= this.unitsUntilBusy) {
      const bytes = this.bytesIn(this.pool.instance, true);
      if (bytes > this.bytes) [this.lease, this.instance] = [EXPIRED, undefined];
      this.bytes = bytes;
    }
    this.unitsUntilBusy -= length; // last, so that no exception leaves it busy with too few bytes
  }

  /**
   * Tells how much memory building takes, which differs between the two engines.
   * @param {import('../wasm/instance.js').Instance} instance
   * @param {boolean} isBusy
   * @returns {number}
   */
  bytesIn({ exports }, isBusy) {
    const { units, bounds } = this.list;
    const count = bounds.length - 1;
    const codes = this.alphabet.length + (this.pairs?.letters.length ?? 0); // each may fold to a new one
    const setBytes = exports.setBytes(count, units.length, codes, this.hasMixedLetters, isBusy);
    return setBytes + bounds.byteLength + 2 * units.length;
  }
}

/**
 * Has the C build a `Set` at `address`. While it does, the list lies at the end of its space. That
 * may be less than it asks for, if the instance runs another engine than the pool's first.
 * @type {import('../wasm/pool.js').Compile<Automaton>}
 */
function build(automaton, instance, address) {
  const { units, bounds } = automaton.list;
  const isBusy = automaton.unitsUntilBusy <= 0;
  const end = Math.min(address + automaton.bytesIn(instance, isBusy), instance.memory.uint8.length);
  const unitsAt = (end - 2 * units.length) & ~3;
  const boundsAt = unitsAt - bounds.byteLength;
  instance.int32.set(bounds, boundsAt / 4);
  instance.memory.putUnits(units, 0, units.length, unitsAt);
  const { exports, outputAddress: listAt } = instance;
  for (let k = 0; automaton.pairs && k + 1 < bounds.length; k++) {
    automaton.pairs.fold(
      instance.memory.uint16,
      unitsAt + 2 * bounds[k],
      bounds[k + 1] - bounds[k],
      0,
    );
  }
  const textAt = automaton.decodes ? exports.decodedAddress() : instance.windowAddress;
  automaton.toUnfolded = automaton.pairs ? exports.unfoldedAddress() - textAt : 0;
  const cases = automaton.cases?.addLetters(instance, automaton.alphabet) ?? 0;
  const words = automaton.words ? instance.addressOf(automaton.words) : 0;
  // A `List` and `SetOptions` (c/set/set.h), in the space that no search is using.
  const list = [unitsAt, boundsAt, bounds.length - 1];
  const options = [
    automaton.rule,
    cases,
    words,
    automaton.hasMixedLetters,
    isBusy,
    automaton.decodes,
    automaton.toUnfolded,
  ];
  instance.output.set([...list, ...options].map(Number));
  const decode = exports.setDecode.bind(undefined, address);
  automaton.window = automaton.decodes ? new Utf8Window(instance, decode) : instance.window;
  return exports.setCompile(address, boundsAt - address, listAt, listAt + 4 * list.length);
}

/** @type {(units: Uint8Array | Uint16Array) => number[]} each different one, once */
function alphabetOf(units) {
  /** @type {number[]} */
  const alphabet = [];
  for (let i = 0; i < units.length; i++) {
    const unit = units[i];
    const place = placeInAlphabet[unit];
    if (place < alphabet.length && alphabet[place] === unit) continue;
    placeInAlphabet[unit] = alphabet.length;
    alphabet.push(unit);
  }
  return alphabet;
}
