#include "grams.h"

#include "../hash.h"
#include "../vector.h"

#ifdef KMP_SIMD

enum { SEEN_GRAM = 1, SEEN_HEAD = 2, ROUND = 8 };

uint32_t grams_bytes(uint32_t count) { return 1U << hash_bits(count); }

ALWAYS_INLINE uint8_t *gram_entry(const Grams *grams, const uint8_t *at) {
  return grams->seen + (word_at(at) * grams->gram_factor >> grams->shift);
}

ALWAYS_INLINE uint8_t *head_entry(const Grams *grams, const uint8_t *at) {
  const uint64_t words = word_at(at) + 2 * word_at(at + grams->tail);
  return grams->seen + (words * grams->head_factor >> grams->shift);
}

void grams_build(Grams *grams, const List *list, uint32_t head, Room *room) {
  // A longer gram lets less through, and a shorter one allows a longer stride.
  const uint32_t gram = head <= 4 ? head : head <= 7 ? head - 1 : min_of(head / 2 + 1, WORD_BYTES);
  *grams = (Grams){.gram_factor = factor_for(gram),
                   .head_factor = factor_for(head),
                   .tail = head - min_of(head, WORD_BYTES),
                   .stride = head - gram + 1,
                   .shift = 64 - hash_bits(list->count),
                   .seen = take_zeroed(room, grams_bytes(list->count))};
  uint8_t bytes[3 * WORD_BYTES] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    for (uint32_t i = 0; i < head; i++) {
      bytes[i] = (uint8_t)list->units[list->bounds[k] + i];
    }
    *head_entry(grams, bytes) |= SEEN_HEAD;
    for (uint32_t i = 0; i < grams->stride; i++) {
      *gram_entry(grams, bytes + i) |= SEEN_GRAM;
    }
  }
}

// Neither sieve branches on a verdict, which real text would mispredict. The first gathers them as
// bits, last place first: a store to an address that depends on one holds up the loads after it.
uint32_t *grams_list(const Grams *original, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places) {
  const Grams grams = *original; // a copy that no store below can change
  const uint32_t stride = grams.stride;
  for (uint32_t from = 0; from < count; from += 64 * stride) {
    uint64_t strides = 0;
    const uint32_t rounds =
        min_of(64 / ROUND, (count - from + ROUND * stride - 1) / (ROUND * stride));
    const uint8_t *at = text + from + rounds * ROUND * stride - 1;
    for (uint32_t round = 0; round < rounds; round++) {
      uint32_t verdicts = 0;
      UNROLLED for (uint32_t k = 0; k < ROUND; k++, at -= stride) {
        verdicts = 2 * verdicts + (*gram_entry(&grams, at) & SEEN_GRAM);
      }
      strides = strides << ROUND | verdicts;
    }
    for (; strides; strides &= strides - 1) {
      const uint32_t start = from + __builtin_ctzll(strides) * stride;
      for (uint32_t k = 0; k < stride; k++) {
        *places = first + start + k;
        places += stride == 1 ? 1 : *head_entry(&grams, text + start + k) / SEEN_HEAD;
      }
    }
  }
  return places;
}

#endif
