// A state is a prefix of some pattern. It stands for KMP's `j`, and its failure link for
// lps[j - 1].
#ifndef KMP_AUTOMATON_H
#define KMP_AUTOMATON_H

#include "rows.h" // shortcut
#include "set.h"
#include "skip/prefilter.h" // shortcut
#include "trie.h"

// Patterns are numbered from 1 here, so that 0 is none.
typedef struct {
  uint32_t length;
  uint32_t shorter; // the longest other pattern that is its suffix
} Pattern;

struct Set {
  Rule rule;
  const Case *cases;
  const uint8_t *words;
  Trie trie;
  Pattern *patterns;
  Rows rows;           // shortcut
  Prefilter prefilter; // shortcut
};

// KMP's inner loop: fall back until the unit extends what is left.
ALWAYS_INLINE uint32_t next_state(const Set *set, uint32_t state, uint32_t unit) {
  for (;;) {
    RETURN_FROM_ROW(&set->rows, state, unit); // shortcut
    const uint32_t child = child_of(&set->trie, state, unit);
    if (child != ROOT || state == ROOT) {
      return child;
    }
    state = set->trie.states[state].fail;
  }
}

#endif
