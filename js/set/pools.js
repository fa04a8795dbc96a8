// Shares out the instances of c/set/. An instance has space for only a few tables of equal units and of
// word units, so sets with other tables get another pool of instances.
import * as build from '../generated/set.js';
import { compileCore } from '../wasm/engine.js';
import { Pool } from '../wasm/pool.js';
import { imports } from './imports.js';

/** @typedef {import('../wasm/lookups.js').Lookup} Lookup */

/** @type {Lookup} stands for the table that a set does without */
const NO_TABLE = { bytes: 0 };

const instantiate = compileCore(build, imports);
/** The pool that every program starts with, and the only one that most need. */
export const firstPool = new Pool(instantiate);
let newestPool = firstPool;

/**
 * For each table of equal units, the pool that took it last, and the pool that it shares with each
 * table of word units. The keys are weak, so a pool is collected with the tables that it serves.
 * @type {WeakMap<Lookup, { latest: Pool, byWords: WeakMap<Lookup, Pool> }>}
 */
const homes = new WeakMap();

/**
 * Finds the pool for the sets that use these two tables. It is always the same one.
 * @param {Lookup} [cases]
 * @param {Lookup} [words]
 * @returns {Pool}
 */
export function poolFor(cases = NO_TABLE, words = NO_TABLE) {
  const home = homes.get(cases) ?? { latest: newestPool, byWords: new WeakMap() };
  if (!home.byWords.has(words)) {
    if (!home.latest.lookups.reserve([cases, words])) home.latest = withSpaceFor([cases, words]);
    home.byWords.set(words, home.latest);
    homes.set(cases, home);
  }
  return /** @type {Pool} */ (home.byWords.get(words));
}

/** @param {Lookup[]} lookups */
function withSpaceFor(lookups) {
  while (!newestPool.lookups.reserve(lookups)) newestPool = new Pool(instantiate);
  return newestPool;
}
