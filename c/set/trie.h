// Builds the trie of a list of patterns.
#ifndef KMP_TRIE_H
#define KMP_TRIE_H

#include "alphabet.h"
#include "double_array.h"

// A state whose children are still to be made. The patterns order[first..end) start with its
// prefix.
typedef struct {
  uint32_t state;
  uint32_t depth; // that prefix's length
  uint32_t first, end;
} Branch;

// Adds the patterns to an array that has only its root. Leaves each state's `fail` at the root and
// its `match` at its own pattern. Fills `order` with the patterns' indices, so that those with a
// common prefix lie together. `codes` and `stack` are scratch. All three have an entry for each
// pattern and one more.
void trie_build(DoubleArray *array, const List *list, const Alphabet *alphabet, uint32_t *order,
                uint32_t *codes, Branch *stack);

#endif
