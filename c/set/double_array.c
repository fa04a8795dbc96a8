// Finds places in the double array.
#include "double_array.h"

#include <assert.h>

enum {
  // Holes may also take the slots that shared prefixes save. Together that is enough for a Chinese
  // dictionary of 350,000 words in 12,000 characters.
  HOLES_PER_UNIT = 3,
  HOLES_PER_CODE = 64,
  MOST_HOLES = 1 << 18,
  MAP_BITS = 32,
  // How many words of `taken` are read for each child, before its state goes to the array's end.
  EFFORT = 128,
};

static uint32_t holes_for(uint32_t units, uint32_t codes) {
  return min_of(HOLES_PER_UNIT * units, min_of(HOLES_PER_CODE * codes, MOST_HOLES));
}

// The root takes one slot, and each unit of the list at most one more. A sparse state needs another
// to count its children, but it has two or more, so their patterns share it and spare a slot. Room
// for every code is also kept twice: at the start for the root's children, and at the end so that
// `base + code` can be read for any state.
uint32_t double_array_slots(uint32_t units, uint32_t codes) {
  return 1 + units + holes_for(units, codes) + 2 * codes;
}

uint32_t double_array_map_bytes(uint32_t slots) {
  return (slots / MAP_BITS + 2) * sizeof(uint32_t);
}

// Slots up to the last code past the end are kept as holes, so that any `base + code` can be read.
ALWAYS_INLINE void extend_to(DoubleArray *array, uint32_t end) {
  for (; array->end < end; array->end++) {
    array->states[double_array_length(array)] = (State){.check = HOLE};
  }
}

void double_array_begin(DoubleArray *array, State *states, uint32_t *taken, uint32_t units,
                        uint32_t last_code) {
  *array = (DoubleArray){.states = states, .last_code = last_code};
  array->taken = taken;
  for (uint32_t slot = 0; slot < last_code; slot++) {
    states[slot] = (State){.check = HOLE};
  }
  // The root's base is 0. All others start past its children, and so no base is negative.
  extend_to(array, last_code + 1);
  array->first_hole = array->end;
  array->spare = holes_for(units, last_code);
}

// A bit for each of MAP_BITS slots from this one on, set where it is free.
ALWAYS_INLINE uint32_t free_from(const DoubleArray *array, uint32_t slot) {
  const uint32_t *words = array->taken + slot / MAP_BITS;
  const uint32_t shift = slot % MAP_BITS;
  return ~(words[0] >> shift | words[1] << 1 << (MAP_BITS - 1 - shift));
}

ALWAYS_INLINE void take_slot(DoubleArray *array, uint32_t slot, uint32_t check) {
  assert(array->states[slot].check == HOLE);
  array->states[slot].check = check;
  array->taken[slot / MAP_BITS] |= 1U << slot % MAP_BITS;
}

// Moves `first_hole` past the slots that have been filled since, and returns it.
ALWAYS_INLINE uint32_t first_free(DoubleArray *array) {
  uint32_t slot = array->first_hole;
  while (free_from(array, slot) == 0) {
    slot += MAP_BITS;
  }
  array->first_hole = slot + __builtin_ctz(free_from(array, slot));
  return array->first_hole;
}

// A base at which every child falls on a free slot.
static uint32_t find_base(DoubleArray *array, const uint32_t *codes, uint32_t count) {
  const uint32_t first_hole = first_free(array);
  uint32_t *first_child = &array->first_tried[31 - __builtin_clz(count)];
  *first_child = *first_child > first_hole ? *first_child : first_hole;
  for (uint32_t read = 0; read < EFFORT * count; *first_child += MAP_BITS) {
    const uint32_t base = *first_child - codes[0];
    uint32_t fitting = UINT32_MAX; // a bit for each base from that one on
    for (uint32_t k = 0; k < count && fitting != 0; k++, read++) {
      fitting &= free_from(array, base + codes[k]);
    }
    if (fitting != 0) {
      *first_child += __builtin_ctz(fitting);
      return *first_child - codes[0];
    }
  }
  return array->end - codes[0];
}

static void add_sparse_children(DoubleArray *array, uint32_t state, const uint32_t *codes,
                                uint32_t count) {
  State *states = array->states;
  const uint32_t base = array->end;
  extend_to(array, base + 1 + count);
  states[state].base = base;
  states[state].is_sparse = true;
  array->has_sparse = true;
  states[base].base = count;
  take_slot(array, base, SPARSE);
  for (uint32_t k = 0; k < count; k++) {
    take_slot(array, base + 1 + k, SPARSE + codes[k]);
  }
}

void double_array_add(DoubleArray *array, uint32_t state, const uint32_t *codes, uint32_t count,
                      uint32_t patterns) {
  // The array's size allows a slot for each pattern's next unit. Patterns that share a child need
  // only one, and the rest may become holes. Each child with several patterns keeps one back, for
  // the count that it needs if it is sparse.
  const uint32_t saved = patterns - count;
  array->spare += saved - min_of(count, saved);
  uint32_t base = 0;
  if (state != ROOT) {
    base = find_base(array, codes, count);
    const uint32_t end = base + codes[count - 1] + 1;
    const uint32_t growth = end > array->end ? end - array->end : 0;
    if (growth > array->spare + count) {
      add_sparse_children(array, state, codes, count);
      return;
    }
    array->spare = array->spare + count - growth;
    extend_to(array, end);
  }
  array->states[state].base = base;
  for (uint32_t k = 0; k < count; k++) {
    take_slot(array, base + codes[k], state);
  }
}

uint32_t double_array_add_one(DoubleArray *array, uint32_t state, uint32_t code) {
  const uint32_t child = first_free(array);
  array->first_hole = child + 1;
  array->spare += child < array->end;
  extend_to(array, child + 1);
  array->states[state].base = child - code;
  take_slot(array, child, state);
  return child;
}

uint32_t sparse_child_of(const State *states, uint32_t state, uint32_t code) {
  uint32_t child = states[state].base + 1;
  for (uint32_t count = states[child - 1].base; count > 1; count -= count / 2) {
    child += states[child + count / 2].check <= SPARSE + code ? count / 2 : 0;
  }
  return states[child].check == SPARSE + code ? child : ROOT;
}
