// Keeps a set with mixed letters (./neighbours.h) from judging occurrence after occurrence in vain.
// A unit is *odd* if it is of another kind than the unit that it folds to, as `@` is where it folds
// to `a`. Where the open tail has none, the patterns' own units say where words start. So the set
// is also linked as one without mixed letters is, and reports by those links wherever it can.
#ifndef KMP_ODD_UNITS_H
#define KMP_ODD_UNITS_H

#include "words.h"

// The search for odd units in one call's text. It reads only open tails, and no unit twice.
typedef struct {
  int32_t scanned;
  int32_t usual_from; // the place after the last one
} OddUnits;

ALWAYS_INLINE bool is_odd(const Set *set, const Text *text, int32_t i) {
  const uint32_t unit = unit_at(text->units, i, text->width);
  if (!is_surrogate(unit)) {
    return is_boundary(set, unit) != is_boundary(set, fold(set->cases, unit));
  }
  Text folded = *text;
  folded.unfolded = text->units;
  return is_boundary_anywhere(set, text, i) != is_boundary_anywhere(set, &folded, i);
}

// How many of the open tail's last units are usual, which is to say not odd.
ALWAYS_INLINE uint32_t usual_units(const Set *set, const Text *text, OddUnits *odd, uint32_t state,
                                   int32_t end) {
  const uint32_t tail_length = set->states[state].tail_length;
  const int32_t start = end - (int32_t)tail_length;
  for (int32_t i = start > odd->scanned ? start : odd->scanned; i < end; i++) {
    if (is_odd(set, text, i)) {
      odd->usual_from = i + 1;
    }
  }
  odd->scanned = end;
  return min_of(tail_length, end - odd->usual_from);
}

// The longest pattern that may count at a state whose own start may.
ALWAYS_INLINE uint32_t longest_candidate(const Set *set, uint32_t state, uint32_t usual) {
  return set->states[state].tail_length <= usual ? set->usual_match[state]
                                                 : set->states[state].match;
}

// The next after `pattern`. Under LEFTMOST_LONGEST that depends on the matches before it too.
ALWAYS_INLINE uint32_t next_candidate(const Set *set, uint32_t pattern, uint32_t usual) {
  const bool is_known = set->patterns[pattern].length <= usual && set->rule != LEFTMOST_LONGEST;
  return is_known ? set->usual_shorter[pattern] : set->patterns[pattern].shorter;
}

#endif
