// A colour and a count for each pattern of a list.
import { counted, grouped } from '../format.js';
import { element } from './dom.js';

const COLOURS = 8;
const MOST_SHOWN = 300;

/**
 * Names the CSS class of a pattern's colour.
 * @param {number | undefined} index a pattern's place in its list
 * @returns {string}
 */
export const colourOf = (index) => (index === undefined ? '' : `colour-${index % COLOURS}`);

/**
 * Lists the patterns with their counts, or hides the list where there is no tally.
 * @param {HTMLElement} legend
 * @param {string[]} patterns
 * @param {import('../tally.js').Tally} [tally]
 */
export function drawLegend(legend, patterns, tally) {
  legend.hidden = !tally;
  if (!tally) return;
  // Where not all fit, those that matched have the first claim.
  const byClaim = [...patterns.keys()].sort(
    (a, b) => Math.sign(tally.counts[b]) - Math.sign(tally.counts[a]),
  );
  const shown = byClaim.slice(0, MOST_SHOWN).sort((a, b) => a - b);
  const items = shown.map((k) => {
    const first = tally.firsts[k];
    const count = first === k ? grouped(tally.counts[k]) : 'counted above';
    return element(
      'li',
      '',
      element('mark', colourOf(first), patterns[k]),
      ' ',
      element('b', '', count),
    );
  });
  const more = patterns.length - items.length;
  if (more > 0) items.push(element('li', 'muted', `and ${counted(more, 'more pattern')}`));
  legend.replaceChildren(...items);
}
