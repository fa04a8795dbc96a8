// The rule for matches that may not overlap, which never goes back over the text.
#ifndef KMP_OVERLAP_H
#define KMP_OVERLAP_H

#include "set.h"

// Adds a match to the end of a list in which none overlap, and returns the list's new end. Each
// match is added once and dropped at most once.
ALWAYS_INLINE Match *add_disjoint(const Match *first, Match *end, Match match) {
  while (end > first && setAbsorb(&match, end[-1].start, end[-1].end, end[-1].index)) {
    end--;
  }
  *end = match;
  return end + 1;
}

// Whether a match of such a list has units on both sides of `place`.
ALWAYS_INLINE bool is_inside(const Match *first, const Match *end, int32_t place) {
  if (end == first || end[-1].end <= place) {
    return false;
  }
  const Match *match = first; // by binary search, the last that starts before `place`
  for (uint32_t count = (uint32_t)(end - first); count > 1; count -= count / 2) {
    match += match[count / 2].start < place ? count / 2 : 0;
  }
  return match->start < place && place < match->end;
}

#endif
