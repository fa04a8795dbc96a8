// The pattern's LPS table, beside the typed text's matches.

import { startOf } from '../characters.js';
import { grouped } from '../format.js';
import { calculateLPS, countDistinctSubstrings, kmpSearch } from '../package.js';
import { byId, element } from './dom.js';
import { hasPair, PAIR_NOTE, unitCells } from './units.js';

const COLUMNS = 200;

/**
 * Says how many distinct substrings a pattern has.
 * @param {string} pattern
 * @returns {string}
 */
export function distinctSentence(pattern) {
  const all = (pattern.length * (pattern.length + 1)) / 2;
  if (all === 1) return 'The pattern has one substring.';
  return `Of the pattern's ${grouped(all)} substrings, ${grouped(countDistinctSubstrings(pattern))} are distinct.`;
}

/**
 * Draws a pattern's LPS table.
 * @param {string} pattern
 * @param {import('../../js/api.js').Matching} matching
 */
export function drawTable(pattern, { ignoreCase, ignoreAsciiCase }) {
  const matching = { ignoreCase, ignoreAsciiCase };
  const shown = startOf(pattern, COLUMNS);
  // Where case is ignored, each letter stands for its first occurrence in any case.
  const folded = shown.replace(/./gs, (unit) => shown[kmpSearch(unit, shown, matching)[0]]);
  const lps = calculateLPS(folded);
  const rows = {
    Index: lps.map((_, i) => element('td', 'index', `${i}`)),
    Pattern: unitCells('td', shown),
    LPS: lps.map((length) => element('td', 'value', `${length}`)),
  };
  byId('lps').replaceChildren(
    ...Object.entries(rows).map(([name, cells]) => {
      const heading = element('th', '', name);
      heading.setAttribute('scope', 'row');
      return element('tr', '', heading, ...cells);
    }),
  );
  byId('lps-card').hidden = pattern === '';
  byId('distinct').textContent = distinctSentence(folded);
  const notes = [
    shown !== pattern && `Only the pattern's first ${COLUMNS} units are shown and counted.`,
    hasPair(shown) && PAIR_NOTE,
  ];
  byId('lps-note').textContent = notes.filter(Boolean).join(' ');
}
