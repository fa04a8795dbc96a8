// The interleaved walk, for text that is too dense in matches for the prefilter. Each step of the
// search waits for the one before, and for memory. So this runs the automaton on several stretches
// of a batch at once, without a branch, and notes its state at every place. A stretch starts at the
// root. If that is wrong it soon falls in with the real search, which can then go straight from
// match to match. The walk steps by the DFA if there is one, and else by the double array.
#ifndef KMP_INTERLEAVE_H
#define KMP_INTERLEAVE_H

#include "../../vector.h"
#include "../automaton.h"
#include "dfa.h"

// Two stretches gain three quarters as much as eight, and four nearly as much.
enum { STRETCHES = 8, STRETCH_UNITS = 512, WALK_UNITS = STRETCHES * STRETCH_UNITS };
_Static_assert(WALK_UNITS <= UINT16_MAX, "a stop takes 16 bits");

typedef struct {
  uint16_t code;
  bool is_boundary;      // for whole words: the unit is no word unit
  bool follows_boundary; // nor is the one before
  uint32_t state;        // before this unit
} Step;

typedef struct {
  Step steps[WALK_UNITS + 1];
  uint16_t stops[WALK_UNITS + 1]; // the places where a match or a stretch ends
} Walk;

// It takes one unit at a time, which is wrong where `next_after_pair` is needed.
ALWAYS_INLINE bool can_walk(const Set *set) {
  return set->alphabet.size <= UINT16_MAX &&
         !(set->has_word_pairs && set->rule == LEFTMOST_LONGEST);
}

// Whether the search must take the step from this state itself, since the walk's may be wrong. The
// walk reads no sparse state's children, and a DFA knows no `fall_back`. So the walk stops there.
ALWAYS_INLINE bool needs_own_step(const Set *set, const State *state) {
  return state->reaches_sparse || (set->dfa && may_fail_to_root(set, state));
}

// What the search's loop reads, apart from the walk so that it can stay in registers.
typedef struct {
  Walk *walk;
  const Set *set;
  const uint8_t *text;
  uint32_t length;
  uint32_t width;
  const Text *in_words; // NULL, unless the set finds whole words
  uint32_t end;         // of the batch: no unit is in two
  const uint16_t *next_stop;
} Walker;

// Walks the batch from unit `first` of the text on.
void walk_batch(Walk *walk, const Set *set, const uint8_t *text, uint32_t width,
                const Text *in_words, uint32_t first);

// A macro, because the walk must live in the caller's frame.
#define WALKER_BEGIN(walker, ...)                                                                  \
  Walk walk;                                                                                       \
  Walker walker = {&walk, __VA_ARGS__, 0, walk.stops}

// Moves the search on to the next stop and returns true, if it is at unit `from` or later and the
// walk is in the same state.
ALWAYS_INLINE bool follow_walk(Walker *walker, uint32_t from, uint32_t *i, uint32_t *state) {
  if (*i < from || !HAS_SIMD || needs_own_step(walker->set, &walker->set->states[*state])) {
    return false;
  }
  if (*i >= walker->end) {
    if (walker->length - *i < WALK_UNITS || !can_walk(walker->set)) {
      return false;
    }
    walk_batch(walker->walk, walker->set, walker->text, walker->width, walker->in_words, *i);
    walker->end = *i + WALK_UNITS;
    walker->next_stop = walker->walk->stops;
  }
  const uint32_t first = walker->end - WALK_UNITS;
  const uint32_t at = *i - first;
  // At a stretch's first place, the state that is noted is that of the stretch before.
  if (at % STRETCH_UNITS == 0 || *state != walker->walk->steps[at].state) {
    return false;
  }
  while (*walker->next_stop <= at) {
    walker->next_stop++;
  }
  *i = first + *walker->next_stop;
  *state = walker->walk->steps[*walker->next_stop++].state;
  return true;
}

#endif
