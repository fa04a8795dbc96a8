#include "trie.h"

#include "skip/chains.h" // shortcut
#include "sort.h"

#include <assert.h>

_Static_assert(sizeof(Branch) >= 2 * sizeof(uint32_t),
               "the stack's free part is the sort's scratch");

// The code of a pattern's unit at this depth, or NO_CODE past its end.
ALWAYS_INLINE uint32_t code_at(const List *list, const Alphabet *alphabet, uint32_t index,
                               uint32_t depth) {
  const uint32_t at = list->bounds[index] + depth;
  return at == list->bounds[index + 1] ? NO_CODE : *code_of(alphabet, list->units[at]);
}

// States are placed depth first, so that a search finds the next one near the last.
void trie_build(DoubleArray *array, const List *list, const Alphabet *alphabet, uint32_t *order,
                uint32_t *codes, Branch *stack) {
  for (uint32_t k = 0; k < list->count; k++) {
    order[k] = k;
  }
  State *states = array->states;
  uint32_t waiting = 0;
  stack[waiting++] = (Branch){ROOT, 0, 0, list->count};

  while (waiting > 0) {
    const Branch branch = stack[--waiting];
    const uint32_t state = branch.state;

    if (branch.end - branch.first == 1 && state != ROOT) {                        // shortcut
      add_chain(array, list, alphabet, state, branch.depth, order[branch.first]); // shortcut
      continue;                                                                   // shortcut
    }                                                                             // shortcut

    // Sorted, its patterns fall into runs, one for each child, after any that end here.
    Branch *children = stack + waiting;
    const uint32_t size = branch.end - branch.first;
    for (uint32_t k = 0; k < size; k++) {
      codes[k] = code_at(list, alphabet, order[branch.first + k], branch.depth);
    }
    sort_by_code(codes, order + branch.first, size, alphabet->size, (uint32_t *)children);
    uint32_t count = 0; // of children, whose codes take the place of the patterns'
    for (uint32_t k = branch.first; k < branch.end; k++) {
      const uint32_t code = codes[k - branch.first];
      if (code == NO_CODE) {
        states[state].match = order[branch.first] + 1;
      } else if (count > 0 && code == codes[count - 1]) {
        children[count - 1].end++;
      } else {
        children[count] = (Branch){.depth = branch.depth + 1, .first = k, .end = k + 1};
        codes[count++] = code;
      }
    }
    states[state].is_leaf = count == 0;
    if (count > 0) {
      double_array_add(array, state, codes, count, branch.end - children[0].first);
    }
    for (uint32_t k = 0; k < count; k++) {
      children[k].state = child_of(states, state, codes[k]);
    }
    waiting += count;
    assert(waiting <= list->count); // no pattern is in two branches
  }
}
