#include "rows.h"

#include "words.h"

enum {
  // Rows follow the patterns' length, up to what stays in a processor's cache.
  CELLS_PER_UNIT = 32,
  MOST_CELLS = 1 << 16, // four times this searched no faster, and built at half the speed
  MOST_COLUMNS = 1 << 16,
};

static uint32_t cells_for(uint32_t units) {
  return min_of(units + 1, MOST_CELLS / CELLS_PER_UNIT) * CELLS_PER_UNIT;
}

uint32_t rows_bytes(uint32_t units) {
  const uint32_t pages = min_of(units, PAGE_UNITS) + 1;
  const uint32_t columns = min_of(units + 1, MOST_COLUMNS);
  return (pages * PAGE_UNITS + columns) * sizeof(uint16_t) + 16 +
         cells_for(units) * sizeof(uint32_t);
}

void rows_begin(Rows *rows, const Trie *trie, Room *room) {
  const uint32_t page_bytes = PAGE_UNITS * sizeof *rows->columns;
  *rows = (Rows){.width = 1, .columns = take_zeroed(room, page_bytes)};
  for (uint32_t state = 1, pages = 1; state < trie->count; state++) {
    const uint32_t unit = trie->labels[state];
    if (rows->pages[unit / PAGE_UNITS] == 0) {
      rows->pages[unit / PAGE_UNITS] = (uint16_t)pages++;
      take_zeroed(room, page_bytes);
    }
    // Where the patterns have every unit there is, the last has column 0 to itself.
    if (*column_of(rows, unit) == 0 && rows->width < MOST_COLUMNS) {
      *column_of(rows, unit) = (uint16_t)rows->width++;
    }
  }
  rows->units = take(room, rows->width * sizeof *rows->units);
  for (uint32_t state = 1; state < trie->count; state++) {
    rows->units[*column_of(rows, trie->labels[state])] = trie->labels[state];
  }
  rows->most = min_of(cells_for(trie->count - 1) / rows->width, trie->count);
  rows->next = take(room, rows->most * rows->width * sizeof *rows->next);
}

void rows_add(Set *set, uint32_t state) {
  Rows *rows = &set->rows;
  const Trie *trie = &set->trie;
  if (state >= rows->most) {
    return;
  }
  uint32_t *row = rows->next + state * rows->width;
  const uint32_t *fallback = rows->next + trie->states[state].fail * rows->width;
  for (uint32_t column = 0; column < rows->width; column++) {
    row[column] = state == ROOT ? ROOT : fallback[column];
  }
  for (uint32_t column = 1; set->words && state != ROOT && column < rows->width; column++) {
    row[column] = next_by_link(set, state, rows->units[column]);
  }
  const uint32_t children_end = trie->states[state + 1].first_child;
  for (uint32_t child = trie->states[state].first_child; child < children_end; child++) {
    row[*column_of(rows, trie->labels[child])] = child;
  }
  rows->count = state + 1;
}
