// Whole words in a set with a *mixed letter*: one that equals both a word unit and a boundary, as
// `a` does where `@` folds to it. A state cannot tell which of the two it has read, so the links
// cannot know at which suffixes a match may start. They lead to all of them, and each start is
// judged on the text itself.
#ifndef KMP_NEIGHBOURS_H
#define KMP_NEIGHBOURS_H

#include "overlap.h"
#include "words.h"

// Whether a match may start here, given the matches [first, next) that this call has found.
ALWAYS_INLINE bool may_start_at(const Set *set, const Text *text, int32_t start, const Match *first,
                                const Match *next) {
  if (!(start > 0 ? is_boundary_at(set, text, text->width, start - 1)
                  : is_boundary_anywhere(set, text, start - 1))) {
    return false;
  }
  return set->rule != LEFTMOST_LONGEST ||
         !(is_inside(first, next, start) || (start < 0 && isInsideEarlierMatch(start)));
}

// Falls back from the state at `end` to the longest suffix at which a match may start. Each step
// makes the state shorter, so this is linear for the reason that KMP is.
ALWAYS_INLINE uint32_t drop_false_starts(const Set *set, const Text *text, uint32_t state,
                                         int32_t end, const Match *first, const Match *next) {
  while (state != ROOT &&
         !may_start_at(set, text, end - (int32_t)set->states[state].tail_length, first, next)) {
    state = set->states[state].fail;
  }
  return state;
}

#endif
