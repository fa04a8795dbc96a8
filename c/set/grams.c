#include "grams.h"

#include "../vector.h"

#ifdef KMP_SIMD

enum { WORD_BYTES = 8, SEEN_GRAM = 1, SEEN_HEAD = 2, ENTRIES_PER_PATTERN = 64 };

static uint32_t hash_bits(uint32_t count) {
  uint32_t bits = 12;
  while (bits < 20 && (1U << bits) / ENTRIES_PER_PATTERN < count) {
    bits++;
  }
  return bits;
}

uint32_t grams_bytes(uint32_t count) { return 1U << hash_bits(count); }

// Fibonacci hashing. The shift makes the product forget all but a word's first `bytes`.
static uint64_t factor_for(uint32_t bytes) {
  return 0x9E3779B97F4A7C15ULL << 8 * (WORD_BYTES - min_of(bytes, WORD_BYTES));
}

ALWAYS_INLINE uint64_t word_at(const uint8_t *at) {
  uint64_t word = 0;
  __builtin_memcpy(&word, at, WORD_BYTES);
  return word;
}

ALWAYS_INLINE uint8_t *gram_entry(const Grams *grams, const uint8_t *at) {
  return grams->seen + (word_at(at) * grams->gram_factor >> grams->shift);
}

ALWAYS_INLINE uint8_t *head_entry(const Grams *grams, const uint8_t *at) {
  const uint64_t words = word_at(at) + 2 * word_at(at + grams->tail);
  return grams->seen + (words * grams->head_factor >> grams->shift);
}

void grams_build(Grams *grams, const List *list, uint32_t head, Room *room) {
  // A longer gram lets less through, and a shorter one allows a longer stride.
  const uint32_t gram = head <= 4 ? head : min_of(head / 2 + 1, WORD_BYTES);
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

// Both sieves gather their verdicts as bits, last place first. Real text would mispredict a branch
// on each, and a store to an address that depends on one holds up the loads after it.
uint32_t *grams_list(const Grams *original, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places) {
  const Grams grams = *original; // a copy that no store below can change
  const uint32_t stride = grams.stride;
  for (uint32_t from = 0; from < count; from += 64 * stride) {
    uint64_t strides = 0;
    const uint8_t *before = text + from - 1;
    const uint32_t samples = min_of(64, (count - from + stride - 1) / stride);
    for (const uint8_t *at = before + samples * stride; at != before; at -= stride) {
      strides = 2 * strides + (*gram_entry(&grams, at) & SEEN_GRAM);
    }
    for (; strides; strides &= strides - 1) {
      const uint32_t start = from + __builtin_ctzll(strides) * stride;
      uint32_t heads = 0;
      for (const uint8_t *at = text + start + stride; at != text + start;) {
        heads = 2 * heads + *head_entry(&grams, --at) / SEEN_HEAD;
      }
      for (; heads; heads &= heads - 1) {
        *places++ = first + start + __builtin_ctz(heads);
      }
    }
  }
  return places;
}

#endif
