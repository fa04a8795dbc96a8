// Small helpers for the views. Text only ever enters the page as text nodes.

/**
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`the page lacks #${id}`);
  return /** @type {Kind} */ (found);
}

/** @type {(tag: string, className: string, ...children: (Node | string)[]) => HTMLElement} */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** @param {number} number */
export const grouped = (number) => number.toLocaleString('en');

/** @param {number} count */
export const matchCount = (count) =>
  count === 0 ? 'No matches' : `${grouped(count)} ${count === 1 ? 'match' : 'matches'}`;

/**
 * @param {number} value in the first unit
 * @param {string[]} units each a thousand times the last
 */
export function scaled(value, units) {
  const power = Math.min(Math.max(Math.floor(Math.log10(value) / 3), 0), units.length - 1);
  return `${Number((value / 1000 ** power).toPrecision(3))} ${units[power]}`;
}

/** @param {number} milliseconds */
export const duration = (milliseconds) => scaled(milliseconds * 1e6, ['ns', 'µs', 'ms', 's']);

/**
 * One code unit, in a form that can be seen alone.
 * @param {string} unit
 */
export function glyph(unit) {
  const named = { ' ': '␣', '\n': '↵', '\t': '⇥' }[unit];
  const hex = unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return named ?? (/[\p{C}\p{M}\p{Z}]/u.test(unit) ? hex : unit);
}

/** @type {(tag: string, unit: string) => HTMLElement} */
export const unitCell = (tag, unit) =>
  element(tag, glyph(unit).length > 1 ? 'unit code' : 'unit', glyph(unit));
