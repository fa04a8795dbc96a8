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

/** A click may move the page. The rest of a double click must not act on what is then under the pointer. */
export function ignoreStrayClicks() {
  /** @type {EventTarget | null} */
  let firstTarget = null;
  let isStray = false;
  /** @param {MouseEvent} event */
  function judge(event) {
    if (event.type === 'mousedown') {
      if (event.detail <= 1) firstTarget = event.target;
      isStray = event.target !== firstTarget;
    }
    if (!isStray || event.detail <= 1) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener('mousedown', judge, true);
  addEventListener('click', judge, true);
}
