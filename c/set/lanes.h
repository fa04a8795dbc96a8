// A shortcut for text that is too dense in matches for the filter. Each step of the search has to
// wait for the one before, so this walks the rows through four parts of a batch (lanes) at once. A
// lane guesses that it starts at the root, and if that is wrong soon falls in with the search
// anyway. From wherever the two agree, the search moves on to the lane's next stop.
#ifndef KMP_LANES_H
#define KMP_LANES_H

#include "../vector.h"
#include "automaton.h"

enum { LANES = 4, LANE_UNITS = 512, WALK_UNITS = LANES * LANE_UNITS, WORD_BITS = 64 };

typedef struct {
  uint32_t to;                            // where the batch ends: no unit is in two
  uint16_t cells[WALK_UNITS + 1];         // the lane's state before each unit
  uint64_t stops[WALK_UNITS / WORD_BITS]; // the units that the search must take itself
} Lanes;

// With a larger alphabet too few states have rows.
ALWAYS_INLINE bool lanes_suit(const Set *set) {
  return HAS_SIMD && !set->words && set->rows.width <= PAGE_UNITS + 1;
}

// A macro, because the batch must live in the caller's frame.
#define LANES_BEGIN(lanes)                                                                         \
  Lanes lanes;                                                                                     \
  (lanes).to = 0

// Fills `cells` and `stops` for the batch at `text`.
void lanes_walk(Lanes *lanes, const Set *set, const uint8_t *text, uint32_t width);

// It takes part from unit `from` on, in whole batches.
ALWAYS_INLINE void follow_lanes(Lanes *lanes, const Set *set, const uint8_t *text, uint32_t from,
                                uint32_t length, uint32_t width, uint32_t *i, uint32_t *state) {
  if (*i < from || !HAS_SIMD) {
    return;
  }
  if (*i >= lanes->to) {
    if (length - *i < WALK_UNITS || !lanes_suit(set)) {
      return;
    }
    lanes_walk(lanes, set, text + *i * width, width);
    lanes->to = *i + WALK_UNITS;
  }
  const uint32_t first = lanes->to - WALK_UNITS;
  uint32_t at = *i - first;
  if (*state != (lanes->cells[at] & ~STOP) || *state >= set->rows.count) {
    return;
  }
  uint64_t stops = lanes->stops[at / WORD_BITS] >> at % WORD_BITS;
  while (stops == 0) {
    at = (at | (WORD_BITS - 1)) + 1;
    stops = lanes->stops[at / WORD_BITS];
  }
  at += __builtin_ctzll(stops);
  *i = first + at;
  *state = lanes->cells[at] & ~STOP;
}

#endif
