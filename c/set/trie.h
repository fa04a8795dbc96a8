// The patterns' prefixes, numbered by length and then in order. So a state's children lie side by
// side, sorted, and a state costs 18 bytes whatever the alphabet.
#ifndef KMP_TRIE_H
#define KMP_TRIE_H

#include "arena.h"
#include "set.h"

enum { ROOT = 0 };

typedef struct {
  uint32_t first_child; // its children end where the next state's begin
  uint32_t fail;        // its longest proper suffix that is a state too
  uint32_t match;       // the longest pattern that is its suffix, from 1
  uint32_t open;        // the length of its longest suffix that has children
} State;

typedef struct {
  uint32_t count;
  State *states;
  uint16_t *labels; // each state's last unit
} Trie;

uint32_t trie_bytes(uint32_t count, uint32_t units);

// Leaves `fail` at the root, `match` at the state's own pattern and `open` at its own length.
void trie_build(Trie *trie, const List *list, Arena *arena);

// The child for this unit, or ROOT.
ALWAYS_INLINE uint32_t child_of(const Trie *trie, uint32_t state, uint32_t unit) {
  uint32_t child = trie->states[state].first_child;
  uint32_t count = trie->states[state + 1].first_child - child;
  for (; count > 1; count -= count / 2) {
    child += trie->labels[child + count / 2] <= unit ? count / 2 : 0;
  }
  return count > 0 && trie->labels[child] == unit ? child : ROOT;
}

#endif
