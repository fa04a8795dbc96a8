// The skip with SIMD. It lists, a batch at a time, the places that hold the pattern's first units
// (its head), and moves KMP from one to the next.
#ifndef KMP_FILTER_H
#define KMP_FILTER_H

#include "../kmp.h"
#include "leaps.h" // shortcut
#include "probes.h"
#include "tail.h"

enum { END_OF_LIST = INT32_MAX };

typedef struct {
  KmpSearch *search;
  const uint8_t *text;
  uint32_t end;      // the filter judges the places before this one, and KMP the rest
  uint32_t filtered; // how far it has come: no place is in two batches
  uint32_t places[BATCH_BYTES + 1];
  Leaps leaps; // shortcut
} Filter;

// Starts on the places before `end`, each of which has a head's length of text. Returns
// how many units at each listed place need no
// second look.
uint32_t filter_begin(Filter *filter, KmpSearch *search, const void *text, uint32_t end,
                      uint32_t width);

// Lists the next places from `from` on: at least one, unless there are no more.
void filter_list(Filter *filter, uint32_t from);

// What KMP's loop reads, apart from the filter so that it can stay in registers.
typedef struct {
  Filter *filter;
  uint32_t known;
  uint32_t end;
  const uint32_t *next;
} Skip;

ALWAYS_INLINE Skip skip_begin(Filter *filter, KmpSearch *search, const void *text, uint32_t length,
                              uint32_t width) {
  const uint32_t left = search->cases ? min_of(search->length, HEAD_BYTES) : TAIL_UNITS;
  const uint32_t end = length - min_of(length, left);
  return (Skip){filter, end > 0 ? filter_begin(filter, search, text, end, width) : 0, end,
                filter->places};
}

// A macro, because the filter must live in the caller's frame.
#define SKIP_BEGIN(skip, ...)                                                                      \
  Filter filter;                                                                                   \
  Skip skip = skip_begin(&filter, __VA_ARGS__)

// Until the whole head has matched, moves KMP to the last unit of the next head.
ALWAYS_INLINE void skip_to_candidate(Skip *skip, uint32_t *i, uint32_t *j) {
  const uint32_t start = *i - *j; // wraps around if the open match began in an earlier call
  if (*j > skip->known || start >= skip->end) {
    return;
  }
  uint32_t place = *skip->next++;
  while (place < start) {
    place = *skip->next++;
  }
  if (__builtin_expect(place == END_OF_LIST, 0)) {
    filter_list(skip->filter, start);
    skip->next = skip->filter->places;
    place = *skip->next++;
    if (place == END_OF_LIST) {
      if (*i <= skip->end) {
        *i = skip->end;
        *j = 0;
      }
      skip->end = 0;
      return;
    }
  }
  *i = place + skip->known;
  *j = skip->known;
}

#endif
