// A shortcut for building. Most states lie in the part of a pattern that it shares with no
// other. They make a *chain*, in which each has one child, which needs no search for a place.
#ifndef KMP_CHAINS_H
#define KMP_CHAINS_H

#include "../alphabet.h"
#include "../double_array.h"

// Adds the rest of pattern `index`, the only one that starts with this state's prefix.
static inline void add_chain(DoubleArray *array, const List *list, const Alphabet *alphabet,
                             uint32_t state, uint32_t depth, uint32_t index) {
  State *states = array->states;
  const uint16_t *units = list->units + list->bounds[index];
  const uint32_t length = list->bounds[index + 1] - list->bounds[index];
  for (; depth < length; depth++) {
    state = double_array_add_one(array, state, *code_of(alphabet, units[depth]));
  }
  states[state].match = index + 1;
  states[state].is_leaf = true;
}

#endif
