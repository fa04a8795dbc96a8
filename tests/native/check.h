// What the native tests share. Every buffer is allocated at the least size allowed, so that the
// sanitizers see any access outside it.
#ifndef KMP_CHECK_H
#define KMP_CHECK_H

#include "units.h"

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)

// For the naive searches, which are most of a test's time, and not what it tests.
#define UNSANITIZED __attribute__((no_sanitize("address", "undefined")))

// By default 256 MB of freed memory lie unused, so every trial would touch new pages.
// NOLINTNEXTLINE(bugprone-reserved-identifier,misc-definitions-in-headers)
const char *__asan_default_options(void) { return "quarantine_size_mb=4"; }

static void check(bool holds, const char *condition, const char *file, int line) {
  if (!holds) {
    (void)fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    abort();
  }
}

static uint32_t random_below(uint32_t *seed, uint32_t bound) {
  *seed = *seed * 1103515245 + 12345;
  return (uint32_t)((uint64_t)*seed * bound >> 32);
}

static void *allocate(size_t bytes) {
  void *memory = malloc(bytes > 0 ? bytes : 1);
  CHECK(memory != NULL);
  return memory;
}

// a-z, and the Kelvin sign as a third form of k.
enum { KELVIN = 0x212A };

UNSANITIZED static uint32_t folded(bool ignore_case, uint32_t unit) {
  if (!ignore_case) {
    return unit;
  }
  unit = unit == KELVIN ? 'K' : unit;
  return unit >= 'A' && unit <= 'Z' ? unit + ('a' - 'A') : unit;
}

static const Case *case_table(void) {
  static Case cases[1 << 16];
  for (uint32_t letter = 'a'; letter <= 'z'; letter++) {
    cases[letter] = (Case){0, 0x20};
    cases[letter ^ 0x20] = (Case){0x20, 0x20};
  }
  cases['K'].to_next = 'K' ^ KELVIN;
  cases[KELVIN] = (Case){KELVIN ^ 'k', KELVIN ^ 'k'};
  return cases;
}

// A copy of `length` units, as bytes if `narrow` and they allow it. Its slack repeats `lure`, whose
// matches must not be found.
static uint8_t *make_chunk(const uint16_t *text, uint32_t length, bool narrow, const uint16_t *lure,
                           uint32_t lure_length, uint32_t *width) {
  for (uint32_t i = 0; narrow && i < length; i++) {
    narrow = text[i] <= UINT8_MAX;
  }
  *width = narrow ? 1 : 2;
  uint8_t *chunk = allocate(length * *width + SLACK_BYTES);
  for (uint32_t i = 0; i < length + SLACK_BYTES / *width; i++) {
    const uint16_t unit = i < length ? text[i] : lure[(i - length) % lure_length];
    if (narrow) {
      chunk[i] = (uint8_t)unit;
    } else {
      ((uint16_t *)chunk)[i] = unit;
    }
  }
  return chunk;
}

#endif
