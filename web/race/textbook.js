// The textbook JavaScript version of KMP, which the tests, the benchmark and the demo compare with.

/**
 * Computes the LPS table.
 * @param {string | Uint8Array} pattern
 * @returns {number[]}
 */
export function textbookLPS(pattern) {
  const size = pattern.length;
  const table = new Array(size).fill(0);
  for (let i = 1, border = 0; i < size; i++) {
    const unit = pattern[i];
    while (border > 0 && unit !== pattern[border]) border = table[border - 1];
    if (unit === pattern[border]) border++;
    table[i] = border;
  }
  return table;
}

/**
 * Finds every match.
 * @param {string | Uint8Array} pattern
 * @param {string | Uint8Array} text of the pattern's kind
 * @returns {number[]} where each match starts, overlapping ones too
 */
export function textbookSearch(pattern, text) {
  const [size, end] = [pattern.length, text.length];
  if (size === 0) throw new RangeError('the textbook version needs a non-empty pattern');
  const table = textbookLPS(pattern);
  const starts = [];
  for (let i = 0, j = 0; i < end; i++) {
    const unit = text[i];
    while (j > 0 && unit !== pattern[j]) j = table[j - 1];
    if (unit === pattern[j] && ++j === size) {
      starts.push(i + 1 - size);
      j = table[j - 1];
    }
  }
  return starts;
}
