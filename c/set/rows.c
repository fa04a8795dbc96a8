#include "rows.h"

#include "words.h"

enum {
  // Rows follow the patterns' length, up to what 3,000 words need most.
  CELLS_PER_UNIT = 64,
  MOST_CELLS = 1 << 19,
  MOST_COLUMNS = 1 << 16,
};

static uint32_t cells_for(uint32_t units) {
  return min_of(units + 1, MOST_CELLS / CELLS_PER_UNIT) * CELLS_PER_UNIT;
}

uint32_t rows_bytes(uint32_t units) {
  const uint32_t pages = min_of(units, PAGE_UNITS) + 1;
  const uint32_t columns = min_of(units + 1, MOST_COLUMNS);
  return (pages * PAGE_UNITS + columns + cells_for(units)) * sizeof(uint16_t) + 32;
}

void rows_begin(Rows *rows, const Trie *trie, Arena *arena) {
  const uint32_t page_bytes = PAGE_UNITS * sizeof *rows->columns;
  *rows = (Rows){.width = 1, .columns = take_zeroed(arena, page_bytes)};
  for (uint32_t state = 1, pages = 1; state < trie->count; state++) {
    const uint32_t unit = trie->labels[state];
    if (rows->pages[unit / PAGE_UNITS] == 0) {
      rows->pages[unit / PAGE_UNITS] = (uint16_t)pages++;
      take_zeroed(arena, page_bytes);
    }
    // Where the patterns have every unit there is, the last has column 0 to itself.
    if (*column_of(rows, unit) == 0 && rows->width < MOST_COLUMNS) {
      *column_of(rows, unit) = (uint16_t)rows->width++;
    }
  }
  rows->units = take(arena, rows->width * sizeof *rows->units);
  for (uint32_t state = 1; state < trie->count; state++) {
    rows->units[*column_of(rows, trie->labels[state])] = trie->labels[state];
  }
  rows->most = min_of(cells_for(trie->count - 1) / rows->width, trie->count);
  while (trie->states[rows->most].first_child > STOP) {
    rows->most--; // until a cell can hold each of their children
  }
  rows->cells = take(arena, rows->most * rows->width * sizeof *rows->cells);
}

void rows_add(Set *set, uint32_t state) {
  Rows *rows = &set->rows;
  const State *states = set->trie.states;
  if (state >= rows->most) {
    return;
  }
  uint16_t *row = rows->cells + state * rows->width;
  if (state == ROOT) {
    __builtin_memset(row, ROOT, rows->width * sizeof *row);
  } else {
    __builtin_memcpy(row, rows->cells + states[state].fail * rows->width,
                     rows->width * sizeof *row);
  }
  for (uint32_t column = 1; set->words && state != ROOT && column < rows->width; column++) {
    row[column] = (uint16_t)next_by_link(set, state, rows->units[column]);
  }
  for (uint32_t child = states[state].first_child; child < states[state + 1].first_child; child++) {
    // The cell holds the child's failure link, whose matches are the child's too.
    uint16_t *cell = cell_of(rows, state, set->trie.labels[child]);
    const bool stops = *cell & STOP || states[child].match != 0 || child >= rows->most;
    *cell = (uint16_t)(stops ? child | STOP : child);
  }
  rows->count = state + 1;
}
