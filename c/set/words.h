// Whole words. A *boundary* is a unit that is no part of a word character, as the text has it. The
// trie is the same, and three things change, each at a constant cost. The search and its shortcuts
// all take them from here.
#ifndef KMP_WORDS_H
#define KMP_WORDS_H

#include "automaton.h"

// The text of one call, or a pattern.
typedef struct {
  const void *units;
  const void *unfolded; // the same, with its pairs as the caller got them
  uint32_t width;
  uint32_t length;
  uint32_t before, after; // as in a Cursor
} Text;

ALWAYS_INLINE bool is_surrogate(uint32_t unit) { return unit >> 11 == 0xD800 >> 11; }
ALWAYS_INLINE bool is_high_surrogate(uint32_t unit) { return unit >> 10 == 0xD800 >> 10; }

// For a unit that is judged alone. A surrogate then is one.
ALWAYS_INLINE bool is_boundary(const Set *set, uint32_t unit) {
  return !(set->words->units[unit / 8] >> unit % 8 & 1);
}

// The unit as the caller got it, at a place that may lie outside the text.
uint32_t unfolded_unit_at(const Text *text, int32_t place);

// Whether the unit at such a place is a boundary. Half of a pair is judged with its other half.
bool is_boundary_anywhere(const Set *set, const Text *text, int32_t place);

// The same, quickly, for a unit of the text itself.
ALWAYS_INLINE bool is_boundary_at(const Set *set, const Text *text, uint32_t width, uint32_t i) {
  const uint32_t unit = unit_at(text->units, i, width);
  return is_surrogate(unit) ? is_boundary_anywhere(set, text, (int32_t)i) : is_boundary(set, unit);
}

ALWAYS_INLINE bool follows_boundary(const Set *set, const Text *text, uint32_t width, uint32_t i) {
  return i > 0 ? is_boundary_at(set, text, width, i - 1) : is_boundary_anywhere(set, text, -1);
}

// A match starts only after a boundary. So the root is left for its child only there, and a link
// leads only to a suffix that follows one.
ALWAYS_INLINE uint32_t leave_root(uint32_t child, bool is_after_boundary) {
  return is_after_boundary ? child : ROOT;
}

// A match counts only once the next unit is read, and is a boundary.
ALWAYS_INLINE bool ends_word(const State *state, bool meets_boundary) {
  return (state->match != 0) & meets_boundary;
}

// The failure link. Under LEFTMOST_LONGEST, a pattern that counts takes its suffixes with it.
ALWAYS_INLINE uint32_t fall_back(const State *state, bool meets_boundary) {
  return (state->fails_to_root & meets_boundary) ? ROOT : state->fail;
}

// As `next_state`, for unit `i` of a text, given whether that is a boundary.
ALWAYS_INLINE uint32_t next_in_words(const Set *set, uint32_t state, const Text *text,
                                     uint32_t width, uint32_t i, bool meets_boundary) {
  const uint32_t code = *code_of(&set->alphabet, fold(set->cases, unit_at(text->units, i, width)));
  if (code == NO_CODE) {
    return ROOT;
  }
  for (; state != ROOT; state = fall_back(&set->states[state], meets_boundary)) {
    const uint32_t child = child_of(set->states, state, code);
    if (child != ROOT) {
      return child;
    }
  }
  return leave_root(child_of(set->states, ROOT, code), follows_boundary(set, text, width, i));
}

// The same for a word character of two units, from `i` on, in one step. A state that ends with its
// first half serves other characters too, so its link takes that half for a boundary.
uint32_t next_after_pair(const Set *set, uint32_t state, const Text *text, uint32_t i);

#endif
