// Compares the core with a naive search. Every buffer is allocated at the least size allowed, so
// that the sanitizers see any access outside it.
#ifndef KMP_ORACLE_H
#define KMP_ORACLE_H

#include "kmp.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)

static void check(bool holds, const char *condition, const char *file, int line) {
  if (!holds) {
    (void)fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    abort();
  }
}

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

static uint32_t random_below(uint32_t *seed, uint32_t bound) {
  *seed = *seed * 1103515245 + 12345;
  return (uint32_t)((uint64_t)*seed * bound >> 32);
}

static void *allocate(size_t bytes) {
  void *memory = malloc(bytes > 0 ? bytes : 1);
  CHECK(memory != NULL);
  return memory;
}

// A-Z, and the Kelvin sign as a third form of K.
enum { KELVIN = 0x212A };

static uint32_t folded(const Trial *c, uint32_t unit) {
  if (!c->ignore_case) {
    return unit;
  }
  unit = unit == KELVIN ? 'K' : unit;
  return unit >= 'a' && unit <= 'z' ? unit - ('a' - 'A') : unit;
}

static const Case *case_table(void) {
  static Case cases[1 << 16];
  for (uint32_t letter = 'A'; letter <= 'Z'; letter++) {
    const uint16_t varying = letter == 'K' ? 0x20 | (KELVIN ^ 'K') : 0x20;
    cases[letter] = (Case){0, varying};
    cases[letter | 0x20] = (Case){0x20, varying};
  }
  cases[KELVIN] = (Case){KELVIN ^ 'K', cases['K'].varying};
  return cases;
}

// The first match at or after `from`, or UINT32_MAX.
static uint32_t naive_next(const Trial *c, uint32_t from) {
  for (; from + c->pattern_length <= c->length; from++) {
    uint32_t same = 0;
    while (same < c->pattern_length &&
           folded(c, c->pattern[same]) == folded(c, c->text[from + same])) {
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
                             bool narrow, int32_t *offsets) {
  for (uint32_t i = 0; narrow && i < length; i++) {
    narrow = c->text[from + i] <= UINT8_MAX;
  }
  uint32_t width = narrow ? 1 : 2;
  uint8_t *chunk = allocate(length * width + SLACK_BYTES);
  for (uint32_t i = 0; i < length + SLACK_BYTES / width; i++) {
    // The slack holds matches, which must not be found. Little-endian, like wasm.
    const uint16_t *unit = i < length ? c->text + from + i : c->pattern + i % c->pattern_length;
    memcpy(chunk + i * width, unit, width);
  }
  uint32_t found = kmpSearch(search, chunk, length, width, c->overlap, (int32_t)from, offsets);
  free(chunk);
  return found;
}

// Returns the number of matches.
static uint32_t check_trial(const Trial *c) {
  uint32_t m = c->pattern_length;
  uint16_t *pattern = memcpy(allocate(m * sizeof *pattern), c->pattern, m * sizeof *pattern);
  uint32_t *lps = allocate(m * sizeof *lps);
  static KmpSearch search; // reused, as the wrapper does: nothing may be left over
  kmpCompile(&search, pattern, m, lps, c->ignore_case ? case_table() : NULL);

  uint32_t seed = c->seed;
  uint32_t total = 0;
  uint32_t expected = naive_next(c, 0);
  for (uint32_t from = 0, length = 0; from < c->length; from += length) {
    length = c->longest_chunk ? random_below(&seed, c->longest_chunk + 1) : c->length;
    length = min_of(length, c->length - from);
    int32_t *offsets = allocate(length * sizeof *offsets);
    uint32_t found = search_chunk(&search, c, from, length, random_below(&seed, 2) == 0, offsets);
    for (uint32_t k = 0; k < found; k++) {
      CHECK((uint32_t)offsets[k] == expected);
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
