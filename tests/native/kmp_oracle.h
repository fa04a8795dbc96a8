// Compares the single search with a naive one.
#ifndef KMP_ORACLE_H
#define KMP_ORACLE_H

#include "check.h"
#include "kmp.h"

typedef struct {
  const uint16_t *pattern;
  uint32_t pattern_length;
  const uint16_t *text;
  uint32_t length;
  bool overlap;
  bool ignore_case;
  uint32_t longest_chunk; // 0 for the whole text at once
  uint32_t seed;          // decides the cuts, and each chunk's width
} Trial;

// The first match at or after `from`, or UINT32_MAX.
UNSANITIZED static uint32_t naive_next(const Trial *c, uint32_t from) {
  for (; from + c->pattern_length <= c->length; from++) {
    uint32_t same = 0;
    while (same < c->pattern_length && folded(c->ignore_case, c->pattern[same]) ==
                                           folded(c->ignore_case, c->text[from + same])) {
      same++;
    }
    if (same == c->pattern_length) {
      return from;
    }
  }
  return UINT32_MAX;
}

// Searches one chunk, as bytes if `narrow` and its units allow.
static uint32_t search_chunk(KmpSearch *search, const Trial *c, uint32_t from, uint32_t length,
                             bool narrow, uint32_t *matched, int32_t *offsets) {
  uint32_t width = 0;
  uint8_t *chunk =
      make_chunk(c->text + from, length, narrow, c->pattern, c->pattern_length, &width);
  uint32_t found = kmpSearch(search, chunk, length, width, matched, offsets);
  free(chunk);
  return found;
}

// Returns the number of matches.
static uint32_t check_trial(const Trial *c) {
  uint32_t m = c->pattern_length;
  uint16_t *pattern = allocate(m * sizeof *pattern + SLACK_BYTES);
  memcpy(pattern, c->pattern, m * sizeof *pattern);
  uint32_t *lps = allocate(m * sizeof *lps);
  static KmpSearch search; // reused, as the wrapper does: nothing may be left over
  kmpCompile(&search, pattern, m, lps, c->ignore_case ? case_table() : NULL, c->overlap);

  uint32_t seed = c->seed;
  uint32_t matched = 0;
  uint32_t total = 0;
  uint32_t expected = naive_next(c, 0);
  for (uint32_t from = 0, length = 0; from < c->length; from += length) {
    length = c->longest_chunk ? random_below(&seed, c->longest_chunk + 1) : c->length;
    length = min_of(length, c->length - from);
    int32_t *offsets = allocate(length * sizeof *offsets);
    uint32_t found =
        search_chunk(&search, c, from, length, random_below(&seed, 2) == 0, &matched, offsets);
    for (uint32_t k = 0; k < found; k++) {
      CHECK(from + offsets[k] == expected);
      expected = naive_next(c, expected + (c->overlap ? 1 : m));
    }
    CHECK(expected == UINT32_MAX || expected + m > from + length); // none is late
    total += found;
    free(offsets);
  }
  free(pattern);
  free(lps);
  return total;
}

#endif
