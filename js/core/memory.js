// How an instance's memory is laid out, and which instance holds which compiled table.
import { Views } from './copy.js';
import { PAGE_BYTES } from './engine.js';

export const WINDOW_BYTES = 1 << 17;
export const OUTPUT_WORDS = 3 * WINDOW_BYTES;
export const CASE_TABLE_BYTES = 4 * 65536;
export const VISITOR_BYTES = 2048;

// Byte addresses. The first page is the C stack, and vectors may read a little past the window.
export const WINDOW = PAGE_BYTES;
export const OUTPUT = WINDOW + WINDOW_BYTES + 4096;
export const CASE_TABLES = OUTPUT + 4 * OUTPUT_WORDS;
/** Room that any call may use until it returns. */
export const VISITOR = CASE_TABLES + 2 * CASE_TABLE_BYTES;
const TABLES = VISITOR + VISITOR_BYTES;

const SCRATCH_BYTES = 1 << 19;
const SHARED_BYTES = 1 << 22;
// A table this small is rebuilt in about the time of a call.
const REBUILT_FREELY_BYTES = 1024;

/** An instance of the C, with room for tables from `free` on. */
export class Core extends Views {
  /**
   * @param {import('./engine.js').Engine} engine
   * @param {number} tableBytes
   */
  constructor(engine, tableBytes) {
    const { exports, isWasm } = engine.instantiate(TABLES + tableBytes);
    super(exports.memory.buffer);
    this.exports = exports;
    this.isWasm = isWasm;
    this.output = this.words.subarray(OUTPUT / 4);
    this.free = TABLES;
  }

  /** @param {number} address */
  keepUpTo(address) {
    this.free = (address + 15) & -16;
  }
}

/**
 * What the C makes of a pattern, or of a list of them.
 * @typedef {object} Table
 * @property {number} bytes the most memory it takes
 * @property {(core: Core, address: number) => number} build writes it, and returns where it ends
 * @property {Core | undefined} core where it was last built
 * @property {number} address
 * @property {number} turn which of the scratch core's tables it was, or LASTING
 */

const LASTING = -1;

/**
 * Tables take turns in one scratch core. A large one that comes back for a second turn gets a
 * lasting place instead, so it is built at most twice however streams alternate. Those places fill
 * one shared core after another, and each core is collected with the last of its tables.
 */
export class Cores {
  /** @type {Core | undefined} */ #scratch;
  /** @type {Core | undefined} */ #filling;
  #turn = 1;

  /** @param {import('./engine.js').Engine} engine */
  constructor(engine) {
    this.engine = engine;
  }

  /** @param {number} bytes how much the caller will use, from `free` on, until it returns */
  borrow(bytes) {
    if (bytes > SCRATCH_BYTES) return new Core(this.engine, bytes);
    this.#turn++;
    this.#scratch ??= new Core(this.engine, SCRATCH_BYTES);
    return this.#scratch;
  }

  /** @type {(table: Table) => Core} the core that has it at `table.address` */
  load(table) {
    if (table.turn !== this.#turn && table.turn !== LASTING) this.#build(table);
    return /** @type {Core} */ (table.core);
  }

  /** @param {Table} table */
  #build(table) {
    const isLasting = table.bytes > (table.core ? REBUILT_FREELY_BYTES : SCRATCH_BYTES);
    const core = isLasting ? this.withRoom(table.bytes) : this.borrow(table.bytes);
    const end = table.build(core, core.free);
    table.core = core;
    table.address = core.free;
    table.turn = isLasting ? LASTING : this.#turn;
    if (isLasting) core.keepUpTo(end);
  }

  /** @param {number} bytes how much the caller may keep, from `free` on */
  withRoom(bytes) {
    if (bytes > SHARED_BYTES) return new Core(this.engine, bytes);
    if (!this.#filling || this.#filling.free + bytes > TABLES + SHARED_BYTES) {
      this.#filling = new Core(this.engine, SHARED_BYTES);
    }
    return this.#filling;
  }
}
