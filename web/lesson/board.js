// Draws one comparison: the pattern slid under the text, or under itself.
import { element } from '../views/dom.js';
import { unitCells } from '../views/units.js';

/**
 * @typedef {object} Scene
 * @property {string} upper
 * @property {string} pattern
 * @property {number} i
 * @property {number} j
 * @property {boolean} isEqual
 * @property {number[]} [found] where the matches so far start
 * @property {{ length: number, end: number }} [border] at a fall back, the prefix that is also the
 *   suffix of the pattern's first `end` units
 */

/** @type {(units: string, at: number, scene: Scene) => HTMLElement[]} */
function cells(units, at, { j, isEqual, border }) {
  return unitCells('span', units).map((cell, k) => {
    const inPattern = k - (at - j);
    cell.classList.toggle('agreed', inPattern >= 0 && k < at);
    if (border && inPattern >= border.end - border.length && inPattern < border.end) {
      cell.classList.add('suffix');
    }
    if (k === at) cell.classList.add(isEqual ? 'equal' : 'differs');
    return cell;
  });
}

/** @type {(units: string, at: number) => HTMLElement[]} */
const indices = (units, at) =>
  units.split('').map((_, k) => element('span', k === at ? 'here' : '', `${k}`));

/**
 * Draws a scene on a stage.
 * @param {HTMLElement} stage
 * @param {Scene} scene
 */
export function drawBoard(stage, scene) {
  const { upper, pattern, i, j, isEqual, found = [], border } = scene;
  const [upperCells, patternCells] = [cells(upper, i, scene), cells(pattern, j, scene)];
  for (const start of found) {
    for (const cell of upperCells.slice(start, start + pattern.length)) cell.classList.add('found');
  }
  for (const cell of patternCells.slice(0, border?.length ?? 0)) cell.classList.add('prefix');
  const rows = {
    i: indices(upper, i),
    upper: upperCells,
    verdict: [element('span', 'verdict', isEqual ? '=' : '≠')],
    pattern: patternCells,
    j: indices(pattern, j),
  };
  for (const [name, row] of Object.entries(rows)) {
    stage.querySelector(`[data-row="${name}"]`)?.replaceChildren(...row);
  }
  stage.style.setProperty('--i', `${i}`);
  stage.style.setProperty('--shift', `${i - j}`);
  // Show all that has agreed if it fits, and in any case the comparison itself.
  const [first, here, width] = [rows.i[i - j].offsetLeft, rows.i[i], stage.clientWidth];
  const least = here.offsetLeft + here.offsetWidth - width;
  stage.scrollLeft = Math.max(Math.min(here.offsetLeft - 0.6 * width, first), least);
}
