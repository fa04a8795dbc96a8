#include "grams.h"

#include "../hash.h"
#include "../vector.h"

#ifdef KMP_SIMD

enum {
  MOST_STRIDE = 8, // an entry has a bit for each place
  // A pattern has a gram for each place too. This many more thin a short list's table out.
  SPARE_PATTERNS = 96,
  ROUND = 8,
  BLOCK_STRIDES = 64,
};

uint32_t grams_bytes(uint32_t count) { return 1U << hash_bits(count + SPARE_PATTERNS); }

ALWAYS_INLINE uint8_t *gram_entry(const Grams *grams, const uint8_t *at) {
  return grams->seen + (word_at(at) * grams->factor >> grams->shift);
}

void grams_build(Grams *grams, const List *list, uint32_t head, Room *room) {
  // A longer gram lets less through, and a shorter one allows a longer stride.
  const uint32_t gram = head <= 4 ? head : head <= 7 ? head - 1 : min_of(head / 2 + 1, WORD_BYTES);
  *grams = (Grams){.factor = factor_for(gram),
                   .stride = min_of(head - gram + 1, MOST_STRIDE),
                   .shift = 64 - hash_bits(list->count + SPARE_PATTERNS),
                   .seen = take_zeroed(room, grams_bytes(list->count))};
  uint8_t bytes[3 * WORD_BYTES] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    for (uint32_t i = 0; i < head; i++) {
      bytes[i] = (uint8_t)list->units[list->bounds[k] + i];
    }
    for (uint32_t i = 0; i < grams->stride; i++) {
      *gram_entry(grams, bytes + i) |= 1U << (grams->stride - 1 - i);
    }
  }
}

// The first loop takes no branch on an entry, which real text would mispredict. It only copies them
// out, since V8 has too few registers to gather bits as it goes. Vectors do that afterwards.
ALWAYS_INLINE uint32_t *list_places(const Grams *original, const uint8_t *text, uint32_t count,
                                    uint32_t first, uint32_t *places, uint32_t stride) {
  const Grams grams = *original; // a copy that no store below can change
  uint8_t entries[BATCH_UNITS + BLOCK_STRIDES];
  uint8_t *end = entries;
  for (const uint8_t *at = text; at < text + count; end += ROUND) {
    UNROLLED for (uint32_t k = 0; k < ROUND; k++, at += stride) {
      end[k] = *gram_entry(&grams, at + stride - 1);
    }
  }
  UNROLLED for (uint32_t k = 0; k < BLOCK_STRIDES; k += VECTOR_BYTES) {
    wasm_v128_store(end + k, wasm_i8x16_splat(0));
  }
  for (uint32_t block = 0; entries + block < end; block += BLOCK_STRIDES) {
    uint64_t passed = 0;
    UNROLLED for (uint32_t k = 0; k < BLOCK_STRIDES; k += VECTOR_BYTES) {
      const v128_t is_seen =
          wasm_i8x16_ne(wasm_v128_load(entries + block + k), wasm_i8x16_splat(0));
      passed |= (uint64_t)wasm_i8x16_bitmask(is_seen) << k;
    }
    for (; passed; passed &= passed - 1) {
      const uint32_t k = block + __builtin_ctzll(passed);
      uint32_t starts = stride == 1 ? 1 : entries[k];
      do {
        *places++ = first + k * stride + __builtin_ctz(starts);
        starts &= starts - 1;
      } while (starts);
    }
  }
  return places;
}

uint32_t *grams_list(const Grams *grams, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places) {
  return grams->stride == 1 ? list_places(grams, text, count, first, places, 1)
                            : list_places(grams, text, count, first, places, grams->stride);
}

#endif
