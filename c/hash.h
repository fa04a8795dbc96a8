// Hashing a few bytes of text at once, for the prefilters of both cores.
#ifndef KMP_HASH_H
#define KMP_HASH_H

#include "units.h"

enum { WORD_BYTES = 8, ENTRIES_PER_PATTERN = 64 };

static const uint64_t FIBONACCI = 0x9E3779B97F4A7C15ULL;

// A table for `count` patterns has two to this power of entries.
static inline uint32_t hash_bits(uint32_t count) {
  uint32_t bits = 10;
  while (bits < 19 && (1U << bits) / ENTRIES_PER_PATTERN < count) {
    bits++;
  }
  return bits;
}

// Fibonacci hashing. The shift makes the product forget all but a word's first `bytes`.
static inline uint64_t factor_for(uint32_t bytes) {
  return FIBONACCI << 8 * (WORD_BYTES - min_of(bytes, WORD_BYTES));
}

ALWAYS_INLINE uint64_t word_at(const uint8_t *at) {
  uint64_t word = 0;
  __builtin_memcpy(&word, at, WORD_BYTES);
  return word;
}

#endif
