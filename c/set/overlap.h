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

#endif
