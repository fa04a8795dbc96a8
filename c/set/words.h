// Whole words. The trie is the same, and three things change, each at a constant cost:
// - A match starts only after a unit that is no word unit, so a link leads only to such a suffix.
// - A match counts only once the next unit is read, and is no word unit.
// - Under LEFTMOST_LONGEST, that next unit also decides whether a whole pattern keeps its suffixes.
#ifndef KMP_WORDS_H
#define KMP_WORDS_H

#include "automaton.h"

ALWAYS_INLINE bool is_word(const Set *set, uint32_t unit) {
  return set->words[unit / 8] >> unit % 8 & 1;
}

// The failure link of a state that `unit` follows.
ALWAYS_INLINE uint32_t fall_back(const Set *set, uint32_t state, uint32_t unit) {
  const State *from = &set->states[state];
  return from->bars_suffixes && !is_word(set, unit) ? ROOT : from->fail;
}

// As `next_state`, given the unit as the text has it, and the one before.
ALWAYS_INLINE uint32_t next_in_words(const Set *set, uint32_t state, uint32_t before,
                                     uint32_t unit) {
  while (state != ROOT || !is_word(set, before)) {
    const uint32_t code = *code_of(&set->alphabet, fold(set->cases, unit));
    if (code == NO_CODE) {
      break;
    }
    const uint32_t child = child_of(set->states, state, code);
    if (child != ROOT || state == ROOT) {
      return child;
    }
    state = fall_back(set, state, unit);
  }
  return ROOT;
}

#endif
