#include "qgrams.h"

#include "../../hash.h"
#include "../../vector.h"

#ifdef KMP_SIMD

enum {
  MOST_STRIDE = 8, // an entry has a bit for each place
  // A pattern has a q-gram for each place too. This many more thin a short list's table out.
  SPARE_PATTERNS = 96,
  ROUND = 8,
  BLOCK_STRIDES = 64,
};
_Static_assert(ROUND *MOST_STRIDE <= EXTRA_PLACES, "the last round may start at the last place");
_Static_assert(BATCH_UNITS % ROUND == 0, "`entries` holds a batch of whole rounds");

uint32_t qgrams_bytes(uint32_t count) { return 1U << hash_bits(count + SPARE_PATTERNS); }

ALWAYS_INLINE uint8_t *qgram_entry(const QGrams *qgrams, const uint8_t *at) {
  return qgrams->seen + (word_at(at) * qgrams->factor >> qgrams->shift);
}

void qgrams_build(QGrams *qgrams, const List *list, uint32_t prefix, Arena *arena) {
  // A longer q-gram lets less through, and a shorter one allows a longer stride.
  const uint32_t qgram = prefix <= 4   ? prefix
                         : prefix <= 7 ? prefix - 1
                                       : min_of(prefix / 2 + 1, WORD_BYTES);
  *qgrams = (QGrams){.factor = factor_for(qgram),
                     .stride = min_of(prefix - qgram + 1, MOST_STRIDE),
                     .shift = 64 - hash_bits(list->count + SPARE_PATTERNS),
                     .seen = take_zeroed(arena, qgrams_bytes(list->count))};
  uint8_t bytes[PREFIX_UNITS + WORD_BYTES] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    for (uint32_t i = 0; i < prefix; i++) {
      bytes[i] = (uint8_t)list->units[list->bounds[k] + i];
    }
    for (uint32_t i = 0; i < qgrams->stride; i++) {
      *qgram_entry(qgrams, bytes + i) |= 1U << (qgrams->stride - 1 - i);
    }
  }
}

// The first loop takes no branch on an entry, which real text would mispredict. It only copies them
// out, since V8 has too few registers to gather bits as it goes. Vectors do that afterwards.
ALWAYS_INLINE uint32_t *list_places(const QGrams *original, const uint8_t *text, uint32_t count,
                                    uint32_t first, uint32_t *places, uint32_t stride) {
  const QGrams qgrams = *original; // a copy that no store below can change
  uint8_t entries[BATCH_UNITS + BLOCK_STRIDES];
  uint8_t *end = entries;
  for (const uint8_t *at = text; at < text + count; end += ROUND) {
    UNROLLED for (uint32_t k = 0; k < ROUND; k++, at += stride) {
      end[k] = *qgram_entry(&qgrams, at + stride - 1);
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

NEVER_INLINE uint32_t *qgrams_list(const QGrams *qgrams, const uint8_t *text, uint32_t count,
                                   uint32_t first, uint32_t *places) {
  return qgrams->stride == 1 ? list_places(qgrams, text, count, first, places, 1)
                             : list_places(qgrams, text, count, first, places, qgrams->stride);
}

#endif
