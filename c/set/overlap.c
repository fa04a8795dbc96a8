#include "overlap.h"

bool setAbsorb(Match *match, int32_t start, int32_t end, uint32_t index) {
  if (end > match->start && start < match->start) {
    // Only under MERGED: the other rule reports no match that starts inside another.
    *match = (Match){start, match->end, index};
  }
  return end > match->start;
}
