// Which instance of the core serves which pattern.
import { Core } from './core.js';

const SHARED_PATTERN_UNITS = 1 << 16;
// A pattern this short reloads in about the time of a call.
const RELOADED_FREELY_UNITS = 128;
// And one this short costs less to reload than the JavaScript core would lose on a usual chunk.
const RELOADED_AT_CAP_UNITS = 4096;

/** @type {Core | undefined} */
let shared;

/**
 * A core to use until the caller returns. One too large to share is collected once dropped.
 * @param {number} patternUnits
 */
export function borrowCore(patternUnits) {
  if (patternUnits > SHARED_PATTERN_UNITS) return new Core(patternUnits);
  shared ??= new Core(SHARED_PATTERN_UNITS);
  return shared;
}

// Chromium allows a page and its workers about 120 wasm memories, and other code needs some too.
const MOST_KEPT_IN_WASM = 48;
export let keptCores = 0;
const collected = globalThis.FinalizationRegistry && new FinalizationRegistry(() => keptCores--);

/**
 * A core for something that the caller may keep alive. Past the cap it is a JavaScript one.
 * @type {(patternUnits: number, textBytes?: number) => Core}
 */
export function keptCore(patternUnits, textBytes) {
  const core = new Core(patternUnits, textBytes, keptCores < MOST_KEPT_IN_WASM);
  if (collected) keptCores++;
  collected?.register(core, undefined);
  return core;
}

let needles = 0;

/** A non-empty pattern as the core sees it. */
export class Needle {
  /**
   * @param {string | Uint8Array} units
   * @param {boolean} ignoreCase
   * @param {boolean} isKept or used for one search
   */
  constructor(units, ignoreCase, isKept) {
    this.isKept = isKept;
    this.units = units;
    this.length = units.length;
    this.ignoreCase = ignoreCase;
    this.id = ++needles;
    this.unitsLoaded = 0;
    /** @type {Core | undefined} */
    this.ownCore = undefined;
  }

  /**
   * A core with this pattern in it. A long pattern gets its own once reloading has cost about as
   * much as an instance, which keeps a push's cost independent of the pattern's length.
   * @param {Core} [textCore] one that already holds the text
   */
  core(textCore) {
    const { length } = this;
    // Ignoring case would overwrite the text.
    if (textCore && length <= textCore.lps.length && !this.ignoreCase) return textCore.load(this);
    const freeUnits = keptCores < MOST_KEPT_IN_WASM ? RELOADED_FREELY_UNITS : RELOADED_AT_CAP_UNITS;
    if (this.isKept && length > freeUnits && !this.ownCore && shared?.loaded !== this.id) {
      this.unitsLoaded += length;
      if (this.unitsLoaded > SHARED_PATTERN_UNITS) this.ownCore = keptCore(length);
    }
    return (this.ownCore ?? borrowCore(length)).load(this);
  }
}
