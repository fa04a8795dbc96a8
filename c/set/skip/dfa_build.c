#include "dfa_build.h"

#include "../../vector.h"
#include "../automaton.h"

#include <stddef.h>

// How many cells a table may have grows with the patterns' length. With SIMD, other shortcuts serve
// large automata, so only tables that are quickly made are allowed. Without SIMD, the limits are
// enough for 3,000 English words or 100 Chinese ones.
enum {
  LEAST_CELLS = 1024,
  CELLS_PER_UNIT = HAS_SIMD ? 8 : 512,
  MOST_CELLS = HAS_SIMD ? 1 << 17 : 1 << 20
};

static uint32_t cells_for(uint32_t units) {
  return LEAST_CELLS + min_of(units, MOST_CELLS / CELLS_PER_UNIT) * CELLS_PER_UNIT;
}

// Building it also takes three numbers for each slot.
uint32_t dfa_bytes(uint32_t units) {
  return (cells_for(units) + 3 * min_of(cells_for(units), DFA_MATCH)) * sizeof(uint16_t) + 32;
}

// A state's row is that of its failure link, but for its own children. So rows are made breadth
// first.
const uint16_t *dfa_build(const Set *set, uint32_t slots, uint32_t units, Arena *arena) {
  const State *states = set->states;
  const uint32_t row_length = set->alphabet.size + 1;
  if (set->has_lists || slots > min_of(cells_for(units) / row_length, DFA_MATCH)) {
    return NULL;
  }
  uint16_t *table = take(arena, slots * row_length * sizeof *table);
  uint16_t *children = (uint16_t *)arena->free; // each state's first
  uint16_t *siblings = children + slots;        // and each one's next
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
    for (uint32_t code = 0; code < row_length; code++) {
      row[code] = fail_row[code];
    }
    for (uint32_t child = children[*queue]; child != ROOT; child = siblings[child]) {
      row[child - state->base] = (uint16_t)(states[child].match != 0 ? child + DFA_MATCH : child);
      *queue_end++ = (uint16_t)child;
    }
  }
  return table;
}
