// Whole words. A *boundary* is a unit that is no word unit, as the text has it. The trie is the
// same, and three things change, each at a constant cost. The search and its shortcuts all take
// them from here.
#ifndef KMP_WORDS_H
#define KMP_WORDS_H

#include "automaton.h"

// The text of one call.
typedef struct {
  const void *units;
  uint32_t width;
  uint32_t before; // the unit before them
} Text;

ALWAYS_INLINE uint32_t unit_before(const Text *text, uint32_t i) {
  return i > 0 ? unit_at(text->units, i - 1, text->width) : text->before;
}

ALWAYS_INLINE bool is_boundary(const Set *set, uint32_t unit) {
  return !(set->words[unit / 8] >> unit % 8 & 1);
}

// A match starts only after a boundary. So the root is left for its child only there, and a link
// leads only to a suffix that follows one.
ALWAYS_INLINE uint32_t leave_root(uint32_t child, bool follows_boundary) {
  return follows_boundary ? child : ROOT;
}

// A match counts only once the next unit is read, and is a boundary.
ALWAYS_INLINE bool ends_word(const State *state, bool meets_boundary) {
  return (state->match != 0) & meets_boundary;
}

// The failure link. Under LEFTMOST_LONGEST, a pattern that counts takes its suffixes with it.
ALWAYS_INLINE uint32_t fall_back(const State *state, bool meets_boundary) {
  return (state->fails_to_root & meets_boundary) ? ROOT : state->fail;
}

// As `next_state`, given the unit as the text has it, and the one before.
ALWAYS_INLINE uint32_t next_in_words(const Set *set, uint32_t state, uint32_t before,
                                     uint32_t unit) {
  const uint32_t code = *code_of(&set->alphabet, fold(set->cases, unit));
  if (code == NO_CODE) {
    return ROOT;
  }
  for (; state != ROOT; state = fall_back(&set->states[state], is_boundary(set, unit))) {
    const uint32_t child = child_of(set->states, state, code);
    if (child != ROOT) {
      return child;
    }
  }
  return leave_root(child_of(set->states, ROOT, code), is_boundary(set, before));
}

#endif
