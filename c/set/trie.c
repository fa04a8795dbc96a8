#include "trie.h"

#include "skip/tails.h" // shortcut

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

// States are placed depth first, so that a search finds the next one near the last. While a state
// waits on the stack, its `fail` and `match` say which part of `order` has that prefix.
void trie_build(DoubleArray *array, const List *list, const Alphabet *alphabet,
                const uint32_t *order, uint32_t *scratch) {
  const Patterns patterns = {list, alphabet};
  State *states = array->states;
  uint32_t *stack = scratch;
  uint32_t *codes = scratch + list->count + 1;
  uint32_t waiting = 0;
  states[ROOT].match = list->count;
  stack[waiting++] = ROOT;

  while (waiting > 0) {
    const uint32_t state = stack[--waiting];
    const uint32_t depth = states[state].open;
    const uint32_t first = states[state].fail;
    uint32_t end = states[state].match;
    states[state].fail = ROOT;
    states[state].match = 0;

    if (end - first == 1 && state != ROOT) {                // shortcut
      add_tail(array, list, alphabet, state, order[first]); // shortcut
      continue;                                             // shortcut
    }                                                       // shortcut

    // Its patterns fall into runs, one for each child, after any that end here.
    uint32_t children = 0;
    uint32_t *run_starts = stack + waiting;
    for (uint32_t k = first; k < end; k++) {
      const uint32_t code = code_at(patterns, order[k], depth);
      if (code == NO_CODE) {
        states[state].match = order[first] + 1;
      } else if (children == 0 || code != codes[children - 1]) {
        run_starts[children] = k;
        codes[children++] = code;
      }
    }
    states[state].is_leaf = children == 0;
    if (children > 0) {
      double_array_add(array, state, codes, children, end - run_starts[0]);
    }
    for (uint32_t k = children; k-- > 0;) {
      const uint32_t child = child_of(states, state, codes[k]);
      states[child].open = depth + 1;
      states[child].fail = run_starts[k];
      states[child].match = end;
      end = run_starts[k];
      run_starts[k] = child;
    }
    waiting += children;
  }
}
