// The prefilter: a quick test, with SIMD, for the places where some pattern may start. It lists
// them a batch at a time, and moves the search from one to the next. It reads only each unit's low
// byte. Its first stage, Teddy or q-grams, looks at as many units as the shortest pattern has (the
// prefix). Its second, ./prefixes.h, looks at more where it can.
#ifndef KMP_SET_PREFILTER_H
#define KMP_SET_PREFILTER_H

#include "../double_array.h"
#include "prefixes.h"
#include "qgrams.h"
#include "teddy.h"

#include <stdbool.h>

enum { END_OF_LIST = INT32_MAX };

typedef struct {
  uint32_t prefix; // 0 where there is no prefilter
  bool is_teddy;
  // Teddy knows every form of each letter, so only the places that pass it are folded.
  bool folds_late;
  Teddy teddy;
  QGrams qgrams;
  Prefixes prefixes;
} Prefilter;

// The prefilter's progress through one text.
typedef struct {
  const Set *set;
  const uint8_t *text;
  uint32_t width;
  uint32_t end;     // it judges the places before this one
  uint32_t rest;    // where the search goes on after them
  uint32_t scanned; // how far it has come: no place is in two batches
  uint32_t listed;  // how many places so far
  uint32_t places[BATCH_UNITS + 8 * PREFIX_UNITS];
} Batch;

uint32_t prefilter_bytes(uint32_t count);

void prefilter_build(Prefilter *prefilter, const List *list, const Case *cases, Arena *arena);

// Lists the next places from `from` on. Once there are no more, or too many to be worth listing,
// the list ends with `rest`. That and `end` may have moved back.
void prefilter_list(Batch *batch, uint32_t from);

// What the search's loop reads, apart from the batch so that it can stay in registers.
typedef struct {
  Batch *batch;
  uint32_t end;
  const uint32_t *next;
} Skip;

ALWAYS_INLINE Skip skip_begin(Batch *batch, const Set *set, const Prefilter *prefilter,
                              const void *text, uint32_t length, uint32_t width, bool is_last) {
  batch->set = set;
  batch->text = text;
  batch->width = width;
  batch->end = prefilter->prefix > 0
                   ? length - min_of((is_last ? prefilter->prefix : PREFIX_UNITS) - 1, length)
                   : 0;
  batch->rest = is_last ? length - 1 : min_of(batch->end, length - 1);
  batch->scanned = 0;
  batch->listed = 0;
  batch->places[0] = END_OF_LIST;
  return (Skip){batch, batch->end, batch->places};
}

// A macro, because the batch must live in the caller's frame.
#define SKIP_BEGIN(skip, ...)                                                                      \
  Batch batch;                                                                                     \
  Skip skip = skip_begin(&batch, __VA_ARGS__)

// Where the open tail holds no listed place, moves on to the next that is.
ALWAYS_INLINE void skip_to_candidate(Skip *skip, const State *states, uint32_t *i,
                                     uint32_t *state) {
  const uint32_t start = *i - states[*state].open; // wraps around if that is in an earlier call
  if (start >= skip->end || !HAS_SIMD) {
    return;
  }
  // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): END_OF_LIST stops it
  while (*skip->next < start) {
    skip->next++;
  }
  if (*skip->next == END_OF_LIST) {
    prefilter_list(skip->batch, start);
    skip->next = skip->batch->places;
    skip->end = skip->batch->end;
  }
  if (*skip->next >= *i) {
    *i = *skip->next;
    *state = ROOT;
  }
}

#endif
