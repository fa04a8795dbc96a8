// Builds the trie a level at a time, from the patterns in sorted order.
#include "trie.h"

#include <stdbool.h>

uint32_t trie_bytes(uint32_t count, uint32_t units) {
  return (units + 2) * (sizeof(State) + sizeof(uint16_t)) + 2 * count * sizeof(uint32_t) + 64;
}

static bool precedes(const List *list, uint32_t a, uint32_t b) {
  uint32_t i = list->bounds[a];
  uint32_t j = list->bounds[b];
  for (; i < list->bounds[a + 1] && j < list->bounds[b + 1]; i++, j++) {
    if (list->units[i] != list->units[j]) {
      return list->units[i] < list->units[j];
    }
  }
  return j < list->bounds[b + 1];
}

// A merge sort of the patterns' indices, which keeps equal ones in their order.
// NOLINTNEXTLINE(misc-no-recursion): 24 deep at most
static void sort(const List *list, uint32_t *order, uint32_t count, uint32_t *spare) {
  if (count < 2) {
    return;
  }
  const uint32_t half = count / 2;
  sort(list, order, half, spare);
  sort(list, order + half, count - half, spare);
  for (uint32_t k = 0; k < half; k++) {
    spare[k] = order[k];
  }
  for (uint32_t left = 0, right = half, k = 0; left < half; k++) {
    const bool takes_right = right < count && precedes(list, order[right], spare[left]);
    order[k] = takes_right ? order[right++] : spare[left++];
  }
}

// Moves each of the `alive` patterns on to its prefix of `depth` units, and returns how many are
// longer than that. Until the trie is whole, `first_child` counts the children.
static uint32_t add_level(Trie *trie, const List *list, uint32_t depth, uint32_t *order,
                          uint32_t *reached, uint32_t alive) {
  uint32_t longer = 0;
  uint32_t last_parent = UINT32_MAX;
  for (uint32_t k = 0; k < alive; k++) {
    const uint32_t index = order[k];
    const uint32_t parent = reached[k];
    const uint32_t end = list->bounds[index] + depth;
    if (parent != last_parent || list->units[end - 1] != trie->labels[trie->count - 1]) {
      trie->states[parent].first_child++;
      trie->labels[trie->count] = list->units[end - 1];
      trie->states[trie->count++] = (State){.open = depth};
    }
    last_parent = parent;
    const uint32_t state = trie->count - 1;
    if (end < list->bounds[index + 1]) {
      order[longer] = index;
      reached[longer++] = state;
    } else if (trie->states[state].match == 0) {
      trie->states[state].match = index + 1;
    }
  }
  return longer;
}

void trie_build(Trie *trie, const List *list, Arena *arena) {
  const uint32_t most_states = list->bounds[list->count] + 2;
  trie->labels = take(arena, most_states * sizeof *trie->labels);
  trie->states = take(arena, most_states * sizeof *trie->states);
  Arena scratch = *arena;
  uint32_t *order = take(&scratch, list->count * sizeof *order);
  uint32_t *reached = take(&scratch, list->count * sizeof *reached);

  for (uint32_t k = 0; k < list->count; k++) {
    order[k] = k;
  }
  sort(list, order, list->count, reached);
  for (uint32_t k = 0; k < list->count; k++) {
    reached[k] = ROOT;
  }
  trie->states[ROOT] = (State){0};
  trie->count = 1;
  for (uint32_t depth = 1, alive = list->count; alive > 0; depth++) {
    alive = add_level(trie, list, depth, order, reached, alive);
  }

  trie->states[trie->count] = (State){0};
  for (uint32_t state = 0, first_child = 1; state <= trie->count; state++) {
    const uint32_t children = trie->states[state].first_child;
    trie->states[state].first_child = first_child;
    first_child += children;
  }
}
