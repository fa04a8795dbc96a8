// A shortcut for the shortest prefixes, where a search spends its time: each has a row with the
// next state for every unit, which spares both the search for a child and the falling back.
#ifndef KMP_ROWS_H
#define KMP_ROWS_H

#include "trie.h"

// A row's cell is a state, and has this bit too if that state ends a match or has no row. Whole
// words do not use the bit.
enum { STOP = 1 << 15 };

enum { PAGE_UNITS = 256 };

// Only units that some pattern has get a column; the others share column 0.
typedef struct {
  uint32_t count; // the states before this one have a row
  uint32_t most;
  uint32_t width;
  uint16_t *cells;
  uint16_t *units;            // by column
  uint16_t *columns;          // by page, and the unit's low byte
  uint16_t pages[PAGE_UNITS]; // by the unit's high byte; page 0 is all zeros
} Rows;

uint32_t rows_bytes(uint32_t units);

void rows_begin(Rows *rows, const Trie *trie, Arena *arena);

// Gives a row to the next state, whose failure link is known, if there is space for it.
void rows_add(Set *set, uint32_t state);

ALWAYS_INLINE uint16_t *column_of(const Rows *rows, uint32_t unit) {
  return &rows->columns[rows->pages[unit / PAGE_UNITS] * PAGE_UNITS + unit % PAGE_UNITS];
}

ALWAYS_INLINE uint16_t *cell_of(const Rows *rows, uint32_t state, uint32_t unit) {
  return &rows->cells[state * rows->width + *column_of(rows, unit)];
}

#define RETURN_FROM_ROW(rows, state, unit)                                                         \
  if ((state) < (rows)->count) {                                                                   \
    return *cell_of(rows, state, unit) & ~STOP;                                                    \
  }

#endif
