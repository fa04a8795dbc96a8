// Checks a pattern, and puts it where the C can use it.
import * as build from '../generated/kmp.js';
import { checkLength, needsStringPattern } from '../input/errors.js';
import { BYTES_IN_A_STRING, stringOrBytes } from '../input/text.js';
import { utf8Of } from '../input/utf8.js';
import { CASE_TABLES } from '../wasm/cases.js';
import { compileCore } from '../wasm/engine.js';
import { pairFoldingOf } from '../wasm/pairs.js';
import { EXPIRED, Pool } from '../wasm/pool.js';

/** @typedef {import('../input/text.js').Data} Data */
/** @typedef {import('../wasm/instance.js').Instance} Instance */

/** The instances of c/kmp.c. */
export const pool = new Pool(compileCore(build));
pool.lookups.reserve([CASE_TABLES.ascii, CASE_TABLES.unicode]); // c/layout.c has space for just these

/** Which build of the C runs. */
export const engine = pool.instance.isWasm ? 'wasm-simd' : 'js';

const MAX_PATTERN_UNITS = 2 ** 25;
/** A compiled pattern starts with a `KmpSearch`, which its LPS table follows. */
export const SEARCH_BYTES = pool.instance.exports.kmpSearchBytes();
/** How far the C's vectors may read past a pattern or a text. */
export const SLACK_BYTES = pool.instance.exports.slackBytes();
// For each unit, a 32-bit LPS value and the 16-bit unit itself.
export const LPS_BYTES = 4;
const UNIT_BYTES = 2;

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
  /** Whether the text is bytes that are read as UTF-8, since a letter's forms differ in length there. */
  decodes = false;
  /** @type {Data} */
  units = '';
  length = 0;
  /** @type {import('../input/options.js').Folding} */
  folding;
  /** @type {import('../wasm/pairs.js').PairFolding | undefined} */
  pairs;
  overlap = true;
  bytes = 0;
  /** @type {Instance | undefined} */
  instance;
  address = 0;
  lease = EXPIRED;

  /**
   * Makes it stand for a pattern that has not been compiled yet.
   * @param {Data} pattern
   * @param {import('../input/options.js').Matching} matching
   * @param {boolean} inBytes whether it will be sought in bytes, and not in strings
   */
  set(pattern, { folding, overlap }, inBytes) {
    if (!inBytes && typeof pattern !== 'string') throw new TypeError(BYTES_IN_A_STRING);
    this.lease = EXPIRED;
    this.decodes = inBytes && folding === 'unicode';
    this.units = inBytes ? unitsForBytes(pattern, this.decodes) : pattern;
    this.length = this.units.length;
    this.folding = folding;
    this.pairs = folding === 'unicode' ? pairFoldingOf(pattern, [0, pattern.length]) : undefined;
    this.overlap = overlap;
    this.bytes = SEARCH_BYTES + (LPS_BYTES + UNIT_BYTES) * this.length + SLACK_BYTES;
    return this;
  }

  /** Lets go of the pattern, and of the memory that it was compiled into. */
  forget() {
    this.units = '';
    this.instance = undefined;
  }
}

/**
 * @param {Data} pattern
 * @param {boolean} decodes
 * @returns {Data} what a search in bytes looks for
 */
function unitsForBytes(pattern, decodes) {
  if (typeof pattern !== 'string') return pattern;
  const bytes = utf8Of(pattern, 'pattern'); // which refuses a lone surrogate either way
  if (decodes) return pattern;
  checkLength(bytes.length, MAX_PATTERN_UNITS, 'pattern, as UTF-8,');
  return bytes;
}
