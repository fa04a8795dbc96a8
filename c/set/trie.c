#include "trie.h"

#include "skip/tails.h" // shortcut

#include <assert.h>

typedef struct {
  const List *list;
  const Alphabet *alphabet;
} Patterns;

// The code of a pattern's unit at this depth, or NO_CODE past its end.
ALWAYS_INLINE uint32_t code_at(Patterns patterns, uint32_t index, uint32_t depth) {
  const uint32_t at = patterns.list->bounds[index] + depth;
  const bool has_ended = at == patterns.list->bounds[index + 1];
  return has_ended ? NO_CODE : *code_of(patterns.alphabet, patterns.list->units[at]);
}

static bool precedes(Patterns patterns, uint32_t a, uint32_t b) {
  const List *list = patterns.list;
  const uint32_t shorter =
      min_of(list->bounds[a + 1] - list->bounds[a], list->bounds[b + 1] - list->bounds[b]);
  uint32_t depth = 0;
  while (depth < shorter &&
         list->units[list->bounds[a] + depth] == list->units[list->bounds[b] + depth]) {
    depth++;
  }
  return code_at(patterns, a, depth) < code_at(patterns, b, depth);
}

// A merge sort, which keeps equal patterns in their order.
// NOLINTNEXTLINE(misc-no-recursion): 24 deep at most
static void sort(Patterns patterns, uint32_t *order, uint32_t count, uint32_t *scratch) {
  if (count < 2) {
    return;
  }
  const uint32_t half = count / 2;
  sort(patterns, order, half, scratch);
  sort(patterns, order + half, count - half, scratch);
  for (uint32_t k = 0; k < half; k++) {
    scratch[k] = order[k];
  }
  for (uint32_t left = 0, right = half, k = 0; left < half; k++) {
    const bool takes_right = right < count && precedes(patterns, order[right], scratch[left]);
    order[k] = takes_right ? order[right++] : scratch[left++];
  }
}

void sort_patterns(const List *list, const Alphabet *alphabet, uint32_t *order, uint32_t *scratch) {
  for (uint32_t k = 0; k < list->count; k++) {
    order[k] = k;
  }
  sort((Patterns){list, alphabet}, order, list->count, scratch);
}

// States are placed depth first, so that a search finds the next one near the last.
void trie_build(DoubleArray *array, const List *list, const Alphabet *alphabet,
                const uint32_t *order, uint32_t *codes, Branch *stack) {
  const Patterns patterns = {list, alphabet};
  State *states = array->states;
  uint32_t waiting = 0;
  stack[waiting++] = (Branch){ROOT, 0, 0, list->count};

  while (waiting > 0) {
    const Branch branch = stack[--waiting];
    const uint32_t state = branch.state;

    if (branch.end - branch.first == 1 && state != ROOT) {                       // shortcut
      add_tail(array, list, alphabet, state, branch.depth, order[branch.first]); // shortcut
      continue;                                                                  // shortcut
    }                                                                            // shortcut

    // Its patterns fall into runs, one for each child, after any that end here.
    Branch *children = stack + waiting;
    uint32_t count = 0;
    for (uint32_t k = branch.first; k < branch.end; k++) {
      const uint32_t code = code_at(patterns, order[k], branch.depth);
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
