// A list of patterns as the C sees it.
import { caseTableFor } from '../core/cases.js';
import { Engine } from '../core/engine.js';
import { Cores } from '../core/memory.js';
import * as build from '../generated/set.js';

export const cores = new Cores(new Engine(build));

/** @typedef {typeof EVERY | typeof LEFTMOST_LONGEST | typeof MERGED} Rule as in c/set/set.h */
export const EVERY = 0;
export const LEFTMOST_LONGEST = 1;
export const MERGED = 2;

/** In memory it is a `Set`. While that is built, the list lies after it. */
export class Automaton {
  /** @type {import('../core/memory.js').Core | undefined} */
  core = undefined;
  address = 0;
  turn = 0;

  /**
   * @param {import('./list.js').List} list
   * @param {Rule} rule
   * @param {import('../core/cases.js').Folding} folding
   */
  constructor(list, rule, folding) {
    const { units, bounds } = list;
    this.list = list;
    this.rule = rule;
    this.folding = folding;
    this.setBytes = (cores.borrow(0).exports.setBytes(bounds.length - 1, units.length) + 3) & -4;
    this.bytes = this.setBytes + bounds.byteLength + 2 * units.length;
  }

  /** @type {import('../core/memory.js').Table['build']} */
  build(core, address) {
    const { units, bounds } = this.list;
    const boundsAt = address + this.setBytes;
    const unitsAt = boundsAt + bounds.byteLength;
    core.words.set(bounds, boundsAt / 4);
    core.put(units, 0, units.length, unitsAt, 2);
    const cases = caseTableFor(core, unitsAt, units.length, this.folding);
    return core.exports.setCompile(address, unitsAt, boundsAt, bounds.length - 1, this.rule, cases);
  }
}
