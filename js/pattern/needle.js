// Checks a pattern, and puts it where the C can use it.
import * as build from '../generated/kmp.js';
import { checkLength, needsStringPattern } from '../input/errors.js';
import { BYTES_IN_A_STRING, stringOrBytes } from '../input/text.js';
import { checkWellFormed, utf8Of } from '../input/utf8.js';
import { CASE_TABLES } from '../wasm/cases.js';
import { compileCore } from '../wasm/engine.js';
import { Pool } from '../wasm/pool.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../wasm/instance.js').Instance} Instance */

/** The instances of c/kmp.c. */
export const pool = new Pool(compileCore(build));
pool.lookups.reserve([CASE_TABLES.ascii, CASE_TABLES.unicode]); // c/layout.c has space for just these

/** Which build of the C runs. */
export const engine = pool.instance.isWasm ? 'wasm-simd' : 'js';

const MAX_PATTERN_UNITS = 2 ** 25;
const SEARCH_BYTES = pool.instance.exports.kmpSearchBytes();
/** How far the C's vectors may read past a pattern or a text. */
export const SLACK_BYTES = pool.instance.exports.slackBytes();
// For each unit, a 32-bit LPS value and the 16-bit unit itself.
const [LPS_BYTES, UNIT_BYTES] = [4, 2];

/**
 * Checks a pattern's type and length.
 * @param {unknown} value
 * @param {import('../input/options.js').Folding} [folding] how it will be compared
 * @returns {Data}
 */
export function readPattern(value, folding) {
  const pattern = stringOrBytes(value, 'pattern');
  if (folding === 'unicode' && typeof pattern !== 'string') {
    throw needsStringPattern('ignoreCase', 'pattern');
  }
  checkLength(pattern.length, MAX_PATTERN_UNITS, 'pattern');
  return pattern;
}

/**
 * Copies units into an instance, after space for their LPS table, for one call of the C.
 * @param {Data} units
 * @returns {{ instance: Instance, unitsAddress: number, length: number, lpsAddress: number }}
 */
export function loadUnits(units) {
  const { length } = units;
  const instance = pool.borrow((LPS_BYTES + UNIT_BYTES) * length + SLACK_BYTES);
  const lpsAddress = instance.freeAddress;
  const unitsAddress = lpsAddress + LPS_BYTES * length;
  instance.memory.putUnits(units, 0, length, unitsAddress);
  return { instance, unitsAddress, length, lpsAddress };
}

/** A pattern with its options, ready for one kind of text. It is a `Compilable` of ../wasm/pool.js. */
export class Needle {
  /**
   * @param {Data} pattern
   * @param {import('../input/options.js').Matching} matching
   * @param {boolean} inBytes whether it will be sought in bytes, and not in strings
   */
  constructor(pattern, { folding, overlap }, inBytes) {
    if (!inBytes && typeof pattern !== 'string') throw new TypeError(BYTES_IN_A_STRING);
    /** Whether the text is bytes that are read as UTF-8, since a letter's forms differ in length there. */
    this.decodes = inBytes && folding === 'unicode';
    this.units = inBytes ? unitsForBytes(pattern, this.decodes) : pattern;
    this.length = this.units.length;
    this.folding = folding;
    this.overlap = overlap;
    this.bytes = SEARCH_BYTES + (LPS_BYTES + UNIT_BYTES) * this.length + SLACK_BYTES;
    /** @type {import('../wasm/pool.js').Allocation | undefined} */
    this.allocation = undefined;
  }

  /**
   * Has the C compile it: a `KmpSearch` at `address`, followed by the LPS table and the units.
   * @param {Instance} instance
   * @param {number} address
   * @returns {number} where it ends
   */
  build(instance, address) {
    const { units, length, folding, overlap } = this;
    const lpsAddress = address + SEARCH_BYTES;
    const unitsAddress = lpsAddress + LPS_BYTES * length;
    instance.memory.putUnits(units, 0, length, unitsAddress);
    const cases = folding ? CASE_TABLES[folding].addLetters(instance, units) : 0;
    instance.exports.kmpCompile(address, unitsAddress, length, lpsAddress, cases, overlap ? 1 : 0);
    return unitsAddress + UNIT_BYTES * length;
  }
}

/**
 * @param {Data} pattern
 * @param {boolean} decodes
 * @returns {Data} what a search in bytes looks for
 */
function unitsForBytes(pattern, decodes) {
  if (typeof pattern !== 'string') return pattern;
  if (decodes) {
    checkWellFormed(pattern, 'pattern');
    return pattern;
  }
  const bytes = utf8Of(pattern, 'pattern');
  checkLength(bytes.length, MAX_PATTERN_UNITS, 'pattern, as UTF-8,');
  return bytes;
}
