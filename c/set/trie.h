// Builds the trie of a list of patterns.
#ifndef KMP_TRIE_H
#define KMP_TRIE_H

#include "alphabet.h"
#include "double_array.h"

// Fills `order` with the patterns' indices, so that those with a common prefix lie together.
// `scratch` has an entry for each pattern too.
void sort_patterns(const List *list, const Alphabet *alphabet, uint32_t *order, uint32_t *scratch);

// Adds the sorted patterns to an array that has only its root. Leaves each state's `fail` at the
// root, its `match` at its own pattern and its `open` at its own length. `scratch` has two entries
// for each pattern.
void trie_build(DoubleArray *array, const List *list, const Alphabet *alphabet,
                const uint32_t *order, uint32_t *scratch);

#endif
