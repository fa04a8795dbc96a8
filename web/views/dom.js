// Small helpers for the views. Text only ever enters the page as text nodes.

/**
 * Finds an element that the page must have.
 * @template {HTMLElement} [Kind=HTMLElement]
 * @param {string} id
 * @param {new () => Kind} [kind]
 * @returns {Kind}
 */
export function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof (kind ?? HTMLElement))) throw new Error(`the page lacks #${id}`);
  return /** @type {Kind} */ (found);
}

/**
 * Makes an element with a class and children.
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * Listens to a button that starts and cancels by turns, on which a double click must count once.
 * @param {HTMLElement} button
 * @param {() => void} listener
 */
export function onFirstClick(button, listener) {
  button.addEventListener('click', ({ detail }) => detail <= 1 && listener());
}
