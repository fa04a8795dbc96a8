// The q-gram skip, for long patterns in text of few letters, such as DNA. No few probes rule out
// much there, but a run of six or eight bytes (a q-gram) does. A match that starts at any of the
// next `length` places covers the q-gram at the last of them. So if the pattern lacks that q-gram,
// the search shifts past them all.
#ifndef KMP_QGRAMS_H
#define KMP_QGRAMS_H

#include "../hash.h"
#include "../kmp.h"
#include "../vector.h"
#include "probes.h"
#include "remainder.h"

enum {
  FEW_LETTERS_PROBES = 4, // text that takes this many has few letters
  SHORTEST_PATTERN = 16,  // below this length the probes are as fast
  QGRAM_BITS = 14,
  SHIFTS_A_ROUND = 4,
};
_Static_assert(SHIFTS_A_ROUND *REMAINDER_UNITS <= BATCH_BYTES, "a round becomes a batch");

typedef struct {
  uint32_t length; // of a shift; 0 until the table is made
  uint64_t factor;
  uint8_t seen[1 << QGRAM_BITS]; // by hash, the qgrams of the pattern's first REMAINDER_UNITS
} QGrams;

ALWAYS_INLINE uint32_t qgram_hash(const uint8_t *at, uint64_t factor) {
  return (uint32_t)(word_at(at) * factor >> (64 - QGRAM_BITS));
}

#ifdef KMP_SIMD

static inline void qgrams_build(QGrams *qgrams, const KmpSearch *search) {
  const uint32_t units = min_of(search->length, REMAINDER_UNITS);
  const uint32_t qgram = units < 32 ? 6 : WORD_BYTES; // more qgrams need longer ones to stay rare
  uint8_t bytes[REMAINDER_UNITS + WORD_BYTES] = {0};
  for (uint32_t k = 0; k < units; k++) {
    bytes[k] = (uint8_t)search->pattern[k];
  }
  qgrams->length = units - qgram + 1;
  qgrams->factor = factor_for(qgram);
  __builtin_memset(qgrams->seen, 0, sizeof qgrams->seen);
  for (uint32_t k = 0; k < qgrams->length; k++) {
    qgrams->seen[qgram_hash(bytes + k, qgrams->factor)] = 1;
  }
}

// Moves a batch on towards `end`, and narrows it to the first round of shifts that may hold a
// match. Where that is the very first round, it leaves the batch as it is.
static inline void skip_by_qgrams(QGrams *qgrams, const KmpSearch *search, uint32_t end,
                                  Batch *batch) {
  const bool has_few_letters = search->probes.count >= FEW_LETTERS_PROBES;
  if (!has_few_letters || search->length < SHORTEST_PATTERN || search->cases ||
      search->prefix.width > 1) {
    return;
  }
  if (qgrams->length == 0) {
    qgrams_build(qgrams, search);
  }
  const uint32_t length = qgrams->length;
  const uint64_t factor = qgrams->factor;
  const uint32_t round = SHIFTS_A_ROUND * length;
  uint32_t at = batch->from;
  for (; at + round < end; at += round) {
    uint32_t seen = 0;
    UNROLLED for (uint32_t k = 1; k <= SHIFTS_A_ROUND; k++) {
      seen |= qgrams->seen[qgram_hash(batch->text + at + k * length - 1, factor)];
    }
    if (seen) {
      break;
    }
  }
  if (at > batch->from) {
    batch->from = at;
    batch->to = min_of(at + round, end);
  }
}

#endif

#endif
