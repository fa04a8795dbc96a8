// A pattern as the C sees it.
import * as build from '../generated/kmp.js';
import { caseTableFor } from './cases.js';
import { Engine } from './engine.js';
import { Cores } from './memory.js';

export const cores = new Cores(new Engine(build));
export const engine = cores.engine.name;

const SEARCH_BYTES = 160; // c/kmp.h asserts that a KmpSearch fits

/** In memory it is a `KmpSearch`, the LPS table and the pattern's units, in that order. */
export class Needle {
  /**
   * @param {import('./copy.js').Units} units
   * @param {import('./cases.js').Folding} folding
   */
  constructor(units, folding) {
    this.units = units;
    this.length = units.length;
    this.folding = folding;
    this.bytes = SEARCH_BYTES + 6 * this.length;
    /** @type {import('./memory.js').Core | undefined} */
    this.core = undefined;
    this.address = 0;
    this.turn = 0;
    /** @type {string | undefined} kept for the host skip */
    this.head = undefined;
  }

  /** @type {import('./memory.js').Table['build']} */
  build(core, address) {
    const { length } = this;
    const lps = address + SEARCH_BYTES;
    const pattern = lps + 4 * length;
    core.put(this.units, 0, length, pattern, 2);
    const cases = caseTableFor(core, pattern, length, this.folding);
    core.exports.kmpCompile(address, pattern, length, lps, cases);
    return address + this.bytes;
  }
}
