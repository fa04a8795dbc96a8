#include "dfa_build.h"

#include "../../vector.h"
#include "../automaton.h"

#include <stddef.h>

// How many cells a table may have grows with the patterns' length. With SIMD, the prefilter serves
// most lists, so they may have only a table that is quickly made. A long list of words is too dense
// in matches for the prefilter. Once it is busy, it gets as much as any list does without SIMD:
// enough for 3,000 English words.
enum {
  LEAST_CELLS = 1024,
  FEW_CELLS_PER_UNIT = 8,
  CELLS_PER_UNIT = HAS_SIMD ? 64 : 512,
  MOST_CELLS = 1 << 20,
  MANY_PATTERNS = 1000,
  WORD_UNITS = 12, // on average, at most
  // A longer list nearly always has more states than a cell can name.
  MOST_LIST_UNITS = 4 * DFA_MATCH,
};

static bool is_long_list_of_words(uint32_t count, uint32_t units) {
  return count >= MANY_PATTERNS && units / count < WORD_UNITS && units <= MOST_LIST_UNITS;
}

static uint32_t cells_for(uint32_t count, uint32_t units, bool is_busy) {
  if (HAS_SIMD && !(is_busy && is_long_list_of_words(count, units))) {
    return LEAST_CELLS + min_of(units * FEW_CELLS_PER_UNIT, MOST_CELLS / 8);
  }
  return LEAST_CELLS + min_of(units, MOST_CELLS / CELLS_PER_UNIT) * CELLS_PER_UNIT;
}

// Building it also borrows three numbers for each slot.
static uint32_t bytes_for(uint32_t cells, uint32_t slots) {
  return aligned(cells * sizeof(uint16_t)) + aligned(3 * slots * sizeof(uint16_t));
}

uint32_t dfa_bytes(uint32_t count, uint32_t units, bool is_busy) {
  const uint32_t cells = cells_for(count, units, is_busy);
  return bytes_for(cells, min_of(cells, DFA_MATCH));
}

// A state's row is that of its failure link, but for its own children. So rows are made breadth
// first.
const uint16_t *dfa_build(const Set *set, uint32_t slots, const List *list, bool is_busy,
                          Arena *arena) {
  const State *states = set->states;
  const uint32_t row_length = set->alphabet.size + 1;
  const uint32_t cells = cells_for(list->count, list->bounds[list->count], is_busy);
  if (set->has_sparse || slots > min_of(cells / row_length, DFA_MATCH) ||
      !has_room(arena, bytes_for(slots * row_length, slots))) {
    return NULL;
  }
  uint16_t *table = take(arena, slots * row_length * sizeof *table);
  Arena scratch = *arena;
  uint16_t *children = take(&scratch, 3 * slots * sizeof *children); // each state's first
  uint16_t *siblings = children + slots;                             // and each one's next
  uint16_t *queue = siblings + slots;
  __builtin_memset(children, ROOT, slots * sizeof *children);
  for (uint32_t slot = 1; slot < slots; slot++) {
    if (states[slot].check != HOLE) {
      siblings[slot] = children[states[slot].check];
      children[states[slot].check] = (uint16_t)slot;
    }
  }

  __builtin_memset(table, ROOT, row_length * sizeof *table);
  uint16_t *queue_end = queue;
  for (*queue_end++ = ROOT; queue < queue_end; queue++) {
    const State *state = &states[*queue];
    uint16_t *row = table + *queue * row_length;
    const uint16_t *fail_row = table + state->fail * row_length;
    __builtin_memmove(row, fail_row, row_length * sizeof *row);
    for (uint32_t child = children[*queue]; child != ROOT; child = siblings[child]) {
      row[child - state->base] = (uint16_t)(states[child].match != 0 ? child + DFA_MATCH : child);
      *queue_end++ = (uint16_t)child;
    }
  }
  return table;
}
