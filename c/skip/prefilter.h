// The prefilter: a quick test, with SIMD, for the places where a match may start. It lists, a batch
// at a time, those that hold the pattern's first units (its prefix), and moves KMP from one to the
// next.
#ifndef KMP_PREFILTER_H
#define KMP_PREFILTER_H

#include "../kmp.h"
#include "probes.h"
#include "qgrams.h" // shortcut
#include "remainder.h"

enum { END_OF_LIST = INT32_MAX };

_Static_assert((int)PREFIX_BYTES <= REMAINDER_UNITS,
               "a prefix must fit the text at every place before the remainder");

// The prefilter's progress through one text.
typedef struct {
  KmpSearch *search;
  const uint8_t *text;
  uint32_t end;     // the prefilter judges the places before this one, and KMP the rest
  uint32_t scanned; // how far it has come: no place is in two batches
  uint32_t places[BATCH_BYTES + 1]; // a batch is of whole blocks, and END_OF_LIST follows
  QGrams qgrams;                    // shortcut
} Candidates;

// Starts on the places before `end`, each of which has a prefix's length of text. Returns how many
// units at each listed place are known to match, so that KMP need not compare them again.
uint32_t prefilter_begin(Candidates *candidates, KmpSearch *search, const void *text, uint32_t end,
                         uint32_t width);

// Lists the next places from `from` on: at least one, unless there are no more.
void prefilter_list(Candidates *candidates, uint32_t from);

// What KMP's loop reads, apart from the candidates so that it can stay in registers.
typedef struct {
  Candidates *candidates;
  uint32_t known;
  uint32_t end;
  const uint32_t *next;
} Skip;

ALWAYS_INLINE Skip skip_begin(Candidates *candidates, KmpSearch *search, const void *text,
                              uint32_t length, uint32_t width) {
  const uint32_t left = search->cases ? min_of(search->length, PREFIX_BYTES) : REMAINDER_UNITS;
  const uint32_t end = length - min_of(length, left);
  return (Skip){candidates, end > 0 ? prefilter_begin(candidates, search, text, end, width) : 0,
                end, candidates->places};
}

// A macro, because the candidates must live in the caller's frame.
#define SKIP_BEGIN(skip, ...)                                                                      \
  Candidates candidates;                                                                           \
  Skip skip = skip_begin(&candidates, __VA_ARGS__)

// Until the whole prefix has matched, moves KMP to the last unit of the next prefix.
ALWAYS_INLINE void skip_to_candidate(Skip *skip, uint32_t *i, uint32_t *j) {
  const bool began_in_earlier_call = *j > *i;
  if (*j > skip->known || *i >= skip->end || began_in_earlier_call) {
    return;
  }
  const uint32_t start = *i - *j;
  uint32_t place = *skip->next++;
  while (place < start) {
    place = *skip->next++;
  }
  if (__builtin_expect(place == END_OF_LIST, 0)) {
    prefilter_list(skip->candidates, start);
    skip->next = skip->candidates->places;
    place = *skip->next++;
    if (place == END_OF_LIST) {
      *i = skip->end;
      *j = 0;
      return;
    }
  }
  *i = place + skip->known;
  *j = skip->known;
}

#endif
