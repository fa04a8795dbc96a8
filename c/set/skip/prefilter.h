// The prefilter: a quick test, with SIMD, for the places where some pattern may start. It lists
// them a batch at a time, and moves the search from one to the next. It reads only each unit's low
// byte. Its first stage, Teddy or q-grams, looks at as many units as the shortest pattern has (the
// prefix). Its second, ./prefixes.h, looks at more where it can. For a long list of whole words,
// ./first_words.h replaces both.
#ifndef KMP_SET_PREFILTER_H
#define KMP_SET_PREFILTER_H

#include "../double_array.h"
#include "first_words.h"
#include "prefixes.h"
#include "qgrams.h"
#include "teddy.h"

#include <stdbool.h>

enum {
  END_OF_LIST = INT32_MAX,
  // A search for few matches starts with a batch of this many units for each, so that it costs
  // little more than the distance to them. Teddy is so fast that it need not.
  UNITS_PER_MATCH = 32,
};

// Its tables, which are made once for a set.
typedef struct {
  uint32_t prefix; // 0 where there is no prefilter
  bool is_teddy;
  bool is_by_words;
  // Teddy knows every form of each letter, so only the places that pass it are folded.
  bool folds_late;
  Teddy teddy;
  QGrams qgrams;
  Prefixes prefixes;
  FirstWords first_words;
} Prefilter;

// The prefilter's progress through one text.
typedef struct {
  const Set *set;
  const uint8_t *text;
  uint32_t length;
  uint32_t width;
  uint32_t end;     // it judges the places before this one
  uint32_t rest;    // where the search goes on after them
  uint32_t scanned; // how far it has come: no place is in two batches
  uint32_t batch;   // the next one's length, which doubles
  uint32_t listed;  // how many places so far
  uint32_t places[BATCH_UNITS + EXTRA_PLACES];
} Candidates;

uint32_t prefilter_bytes(uint32_t count);

// Makes the tables, if they fit the arena.
void prefilter_build(Prefilter *prefilter, const Set *set, const List *list, Arena *arena);

// Lists the next places from `from` on. Once there are no more, or too many to be worth listing,
// the list ends with `rest`. That and `end` may have moved back.
void prefilter_list(Candidates *candidates, uint32_t from);

// What the search's loop reads, apart from the candidates so that it can stay in registers.
typedef struct {
  Candidates *candidates;
  uint32_t end;
  const uint32_t *next;
} Skip;

ALWAYS_INLINE Skip skip_begin(Candidates *candidates, const Set *set, const Prefilter *prefilter,
                              const void *text, uint32_t length, uint32_t width, bool is_last,
                              uint32_t enough) {
  candidates->set = set;
  candidates->text = text;
  candidates->length = length;
  candidates->width = width;
  candidates->end = prefilter->prefix > 0
                        ? length - min_of((is_last ? prefilter->prefix : PREFIX_UNITS) - 1, length)
                        : 0;
  candidates->rest = is_last ? length : min_of(candidates->end, length - 1);
  candidates->scanned = 0;
  candidates->batch = prefilter->is_teddy
                          ? BATCH_UNITS
                          : min_of(enough, BATCH_UNITS / UNITS_PER_MATCH) * UNITS_PER_MATCH;
  candidates->listed = 0;
  candidates->places[0] = END_OF_LIST;
  return (Skip){candidates, candidates->end, candidates->places};
}

// A macro, because the candidates must live in the caller's frame.
#define SKIP_BEGIN(skip, ...)                                                                      \
  Candidates candidates;                                                                           \
  Skip skip = skip_begin(&candidates, __VA_ARGS__)

// Where the open tail holds no listed place, moves on to the next that is. Returns false if
// that is the end of a last text, where nothing is left to read.
ALWAYS_INLINE bool skip_to_candidate(Skip *skip, const State *states, uint32_t *i, uint32_t *state,
                                     uint32_t length) {
  const uint32_t start =
      *i - states[*state].tail_length; // wraps around if that is in an earlier call
  if (start >= skip->end || !HAS_SIMD) {
    return true;
  }
  // NOLINTNEXTLINE(clang-analyzer-core.UndefinedBinaryOperatorResult): END_OF_LIST stops it
  while (*skip->next < start) {
    skip->next++;
  }
  if (*skip->next == END_OF_LIST) {
    prefilter_list(skip->candidates, start);
    skip->next = skip->candidates->places;
    skip->end = skip->candidates->end;
  }
  if (*skip->next >= *i) {
    *i = *skip->next;
    *state = ROOT;
  }
  return *i < length;
}

#endif
