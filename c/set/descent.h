// A shortcut for the place that the filter has listed: a loop that does nothing but follow the rows
// down the trie, for as long as no match ends.
#ifndef KMP_DESCENT_H
#define KMP_DESCENT_H

#include "automaton.h"

// It leaves the unit before `end` to the search.
ALWAYS_INLINE void descend(const Set *set, const void *text, uint32_t end, uint32_t width,
                           uint32_t *i, uint32_t *state) {
  if (*state >= set->rows.count) {
    return;
  }
  for (; *i + 1 < end; ++*i) {
    const uint32_t unit = fold(set->cases, unit_at(text, *i, width));
    const int32_t next = (int16_t)*cell_of(&set->rows, *state, unit); // negative at a stop
    if (next <= (int32_t)*state) {
      return;
    }
    *state = (uint32_t)next;
  }
}

#endif
