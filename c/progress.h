// What a shortcut may do, in either core. A search is at unit `i`, with an *open tail*: the units
// before `i` that may still grow into a match. Its state, which is `j` in KMP, stands for that
// tail.
//
// A shortcut may move `i` and the state together, if:
// - neither `i` nor the open tail's start moves back, which keeps the search linear;
// - `i` stays inside the text, so that the plain loop has a unit to read;
// - the units before the new `i` are those that the new state stands for;
// - no match that has not been reported starts before the new tail, or ends before the new `i`.
//
// So it may forget a tail that cannot become a match. It never reports a match itself.
#ifndef KMP_PROGRESS_H
#define KMP_PROGRESS_H

#include "units.h"

#include <assert.h>

// Where a search was when it was last checked. A tail may start in an earlier call, before 0.
typedef struct {
  int64_t i;
  int64_t tail_start;
} Progress;

static const Progress NO_PROGRESS = {-1, INT64_MIN};

// Asserts the first two rules. Where assertions are off, as in wasm, nothing is left of it.
ALWAYS_INLINE void check_progress(Progress *last, uint32_t i, uint32_t tail, uint32_t length) {
  const Progress now = {i, (int64_t)i - tail};
  assert(now.i > last->i); // the loop has read a unit since
  assert(now.tail_start >= last->tail_start);
  assert(i < length);
  (void)length;
  *last = now;
}

#endif
