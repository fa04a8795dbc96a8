// A shortcut for long patterns in text of few letters, such as DNA, where no few probes rule out
// much. Six or eight in a row (a gram) do. A match that starts within one leap covers the gram at
// the leap's last place, so if the pattern lacks that gram, the whole leap is passed over.
#ifndef KMP_LEAPS_H
#define KMP_LEAPS_H

#include "../hash.h"
#include "../kmp.h"
#include "../vector.h"
#include "probes.h"
#include "tail.h"

enum {
  FEW_LETTERS_PROBES = 4, // text that takes this many has few letters
  SHORTEST_LEAPING = 16,  // pattern; below it the probes are as fast
  GRAM_BITS = 14,
  LEAPS_A_ROUND = 4,
};

typedef struct {
  uint32_t length; // of a leap; 0 until the table is made
  uint64_t factor;
  uint8_t seen[1 << GRAM_BITS]; // by hash, the grams of the pattern's first TAIL_UNITS
} Leaps;

ALWAYS_INLINE uint32_t gram_hash(const uint8_t *at, uint64_t factor) {
  return (uint32_t)(word_at(at) * factor >> (64 - GRAM_BITS));
}

#ifdef KMP_SIMD

static inline void leaps_build(Leaps *leaps, const KmpSearch *search) {
  const uint32_t units = min_of(search->length, TAIL_UNITS);
  const uint32_t gram = units < 32 ? 6 : WORD_BYTES; // more grams need longer ones to stay rare
  uint8_t bytes[TAIL_UNITS + WORD_BYTES] = {0};
  for (uint32_t k = 0; k < units; k++) {
    bytes[k] = (uint8_t)search->pattern[k];
  }
  leaps->length = units - gram + 1;
  leaps->factor = factor_for(gram);
  __builtin_memset(leaps->seen, 0, sizeof leaps->seen);
  for (uint32_t k = 0; k < leaps->length; k++) {
    leaps->seen[gram_hash(bytes + k, leaps->factor)] = 1;
  }
}

// Narrows the places from `from` to `to` that the probes take next, and may move both on towards
// `end`. Where the first round already stops, it leaves the probes their whole batch.
static inline void leap(Leaps *leaps, const KmpSearch *search, const Probes *probes,
                        const uint8_t *text, uint32_t width, uint32_t end, uint32_t *from,
                        uint32_t *to) {
  if (probes->count < FEW_LETTERS_PROBES || search->length < SHORTEST_LEAPING || search->cases ||
      width > 1) {
    return;
  }
  if (leaps->length == 0) {
    leaps_build(leaps, search);
  }
  const uint32_t length = leaps->length;
  const uint64_t factor = leaps->factor;
  const uint32_t round = LEAPS_A_ROUND * length;
  uint32_t at = *from;
  for (; at + round < end; at += round) {
    uint32_t seen = 0;
    UNROLLED for (uint32_t k = 1; k <= LEAPS_A_ROUND; k++) {
      seen |= leaps->seen[gram_hash(text + at + k * length - 1, factor)];
    }
    if (seen) {
      break;
    }
  }
  if (at > *from) {
    *from = at;
    *to = min_of(at + round, end);
  }
}

#endif

#endif
