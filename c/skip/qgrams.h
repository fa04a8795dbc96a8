// A shortcut for long patterns in text of few letters, such as DNA, where no few probes rule out
// much. Six or eight in a row (a qgram) do. A match that starts within one shift covers the qgram
// at the shift's last place, so if the pattern lacks that qgram, the whole shift is passed over.
#ifndef KMP_QGRAMS_H
#define KMP_QGRAMS_H

#include "../hash.h"
#include "../kmp.h"
#include "../vector.h"
#include "probes.h"
#include "tail.h"

enum {
  FEW_LETTERS_PROBES = 4, // text that takes this many has few letters
  SHORTEST_PATTERN = 16,  // pattern; below it the probes are as fast
  QGRAM_BITS = 14,
  SHIFTS_A_ROUND = 4,
};

typedef struct {
  uint32_t length; // of a shift; 0 until the table is made
  uint64_t factor;
  uint8_t seen[1 << QGRAM_BITS]; // by hash, the qgrams of the pattern's first TAIL_UNITS
} QGrams;

ALWAYS_INLINE uint32_t qgram_hash(const uint8_t *at, uint64_t factor) {
  return (uint32_t)(word_at(at) * factor >> (64 - QGRAM_BITS));
}

#ifdef KMP_SIMD

static inline void qgrams_build(QGrams *qgrams, const KmpSearch *search) {
  const uint32_t units = min_of(search->length, TAIL_UNITS);
  const uint32_t qgram = units < 32 ? 6 : WORD_BYTES; // more qgrams need longer ones to stay rare
  uint8_t bytes[TAIL_UNITS + WORD_BYTES] = {0};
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

// Narrows the places from `from` to `to` that the probes take next, and may move both on towards
// `end`. Where the first round already stops, it leaves the probes their whole batch.
static inline void skip_by_qgrams(QGrams *qgrams, const KmpSearch *search, const Probes *probes,
                                  const uint8_t *text, uint32_t width, uint32_t end, uint32_t *from,
                                  uint32_t *to) {
  if (probes->count < FEW_LETTERS_PROBES || search->length < SHORTEST_PATTERN || search->cases ||
      width > 1) {
    return;
  }
  if (qgrams->length == 0) {
    qgrams_build(qgrams, search);
  }
  const uint32_t length = qgrams->length;
  const uint64_t factor = qgrams->factor;
  const uint32_t round = SHIFTS_A_ROUND * length;
  uint32_t at = *from;
  for (; at + round < end; at += round) {
    uint32_t seen = 0;
    UNROLLED for (uint32_t k = 1; k <= SHIFTS_A_ROUND; k++) {
      seen |= qgrams->seen[qgram_hash(text + at + k * length - 1, factor)];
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
