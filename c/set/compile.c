// The failure links: `calculateLPS`, on a trie.
#include "automaton.h"
#include "lanes.h" // shortcut
#include "words.h"

uint32_t setBytes(uint32_t count, uint32_t units) {
  uint32_t bytes = sizeof(Set) + (count + 1) * sizeof(Pattern) + trie_bytes(count, units) + 32;
  bytes += rows_bytes(units);      // shortcut
  bytes += prefilter_bytes(count); // shortcut
  return bytes;
}

// A link leads to a shorter prefix, which has an earlier number and so is complete.
static void link_states(Set *set) {
  State *states = set->trie.states;
  for (uint32_t parent = ROOT; parent < set->trie.count; parent++) {
    State *state = &states[parent];
    const State *fail = &states[state->fail];
    const uint32_t children_end = state[1].first_child;
    if (state->match != 0) {
      set->patterns[state->match] = (Pattern){state->open, fail->match};
    } else {
      state->match = fail->match;
    }
    if (state->first_child == children_end && !set->words) { // a whole word waits for one more unit
      state->open = fail->open;
    }
    rows_add(set, parent); // shortcut

    for (uint32_t child = state->first_child; parent != ROOT && child < children_end; child++) {
      if (set->words) {
        states[child].fail = next_by_link(set, parent, set->trie.labels[child]);
      } else if (set->rule != LEFTMOST_LONGEST || states[child].match == 0) {
        // Under that rule no match starts inside another, so a whole pattern has no suffix to keep.
        states[child].fail = next_state(set, state->fail, set->trie.labels[child]);
      }
    }
  }
}

void *setCompile(Set *set, uint16_t *units, const uint32_t *bounds, uint32_t count, Rule rule,
                 const Case *cases, const uint8_t *words) {
  const List list = {units, bounds, count};
  for (uint32_t i = 0; cases && i < bounds[count]; i++) {
    units[i] = (uint16_t)fold(cases, units[i]);
  }
  Arena arena = {(uint8_t *)set};
  take(&arena, sizeof *set);
  set->rule = rule;
  set->cases = cases;
  set->words = words;
  set->patterns = take(&arena, (count + 1) * sizeof *set->patterns);
  trie_build(&set->trie, &list, &arena);
  rows_begin(&set->rows, &set->trie, &arena);                       // shortcut
  prefilter_build(&set->prefilter, &list, lanes_suit(set), &arena); // shortcut
  link_states(set);
  return arena.free;
}
