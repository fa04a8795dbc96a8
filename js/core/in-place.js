// A shortcut for prepared text: a long one is stored in a core, and searched there without a copy.
import { VISITOR, VISITOR_BYTES } from './memory.js';
import { cores } from './needle.js';

// A shorter text would be outweighed by the core that it keeps alive.
const SHORTEST_BYTES = 1 << 18;
const SLACK_BYTES = 128; // as in c/units.h

/** @type {WeakMap<object, import('./memory.js').Core>} */
const holders = new WeakMap();

/** @type {(units: Uint16Array, width: number) => Uint8Array | Uint16Array} */
export function store(units, width) {
  const { length } = units;
  if (length * width < SHORTEST_BYTES) return width === 1 ? new Uint8Array(units) : units;
  const core = cores.withRoom(length * width + SLACK_BYTES);
  const Kind = width === 1 ? Uint8Array : Uint16Array;
  const stored = new Kind(core.bytes.buffer, core.free, length);
  stored.set(units);
  core.keepUpTo(core.free + length * width);
  if (core.isWasm) holders.set(stored, core);
  return stored;
}

/**
 * The core that holds this text, with the needle built at VISITOR, if both can be had.
 * @type {(text: import('./copy.js').Units, needle: import('./needle.js').Needle) =>
 *   import('./memory.js').Core | undefined}
 */
export function visit(text, needle) {
  if (typeof text === 'string' || needle.bytes > VISITOR_BYTES) return undefined;
  const core = holders.get(text);
  if (core) needle.build(core, VISITOR);
  return core;
}

/** @type {(text: any, index: number) => number} where a unit of a stored text lies in its core */
export const addressOf = (text, index) => text.byteOffset + index * text.BYTES_PER_ELEMENT;
