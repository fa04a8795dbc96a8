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
