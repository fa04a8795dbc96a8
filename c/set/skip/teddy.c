#include "teddy.h"

#ifdef KMP_SIMD

enum {
  BUCKETS = 8,
  // Vectors to a branch: one is mispredicted more on words, and four were slower on phrases.
  BLOCK_VECTORS = 2,
};

// Of the prefix's places that are not in `taken`, the one where the fewest patterns have a byte
// that fills most texts: a space, or the start of a UTF-8 sequence.
static uint32_t most_telling(const List *list, uint32_t prefix, uint32_t taken) {
  uint32_t best = 0;
  uint32_t fewest = UINT32_MAX;
  for (uint32_t at = 0; at < prefix; at++) {
    uint32_t common = 0;
    for (uint32_t k = 0; k < list->count; k++) {
      const uint32_t unit = list->units[list->bounds[k] + at];
      common += unit == ' ' || (unit >= 0xC0 && unit <= 0xFF);
    }
    if (!(taken >> at & 1) && common <= fewest) {
      best = at;
      fewest = common;
    }
  }
  return best;
}

// A bucket passes every mix of its nibbles' values. So a pattern joins the one to which it adds the
// fewest mixes. `values` has a bit for each value, by bucket and nibble.
static uint32_t best_bucket(const uint16_t values[BUCKETS][NIBBLES], const uint8_t *nibbles) {
  uint32_t best = 0;
  uint32_t fewest = UINT32_MAX;
  for (uint32_t bucket = 0; bucket < BUCKETS; bucket++) {
    uint32_t before = 1;
    uint32_t after = 1;
    for (uint32_t n = 0; n < NIBBLES; n++) {
      before *= __builtin_popcount(values[bucket][n]);
      after *= __builtin_popcount(values[bucket][n] | 1U << nibbles[n]);
    }
    if (after - before < fewest) {
      best = bucket;
      fewest = after - before;
    }
  }
  return best;
}

void teddy_build(Teddy *teddy, const List *list, uint32_t prefix) {
  *teddy = (Teddy){.has_high_nibbles = prefix < NIBBLES};
  for (uint32_t n = 0, taken = 0; n < NIBBLES; n++) {
    const bool is_high = teddy->has_high_nibbles && n % 2;
    teddy->at[n] = is_high ? teddy->at[n - 1] : (uint8_t)most_telling(list, prefix, taken);
    taken |= 1U << teddy->at[n];
  }
  uint16_t values[BUCKETS][NIBBLES] = {0};
  for (uint32_t k = 0; k < list->count; k++) {
    uint8_t nibbles[NIBBLES];
    for (uint32_t n = 0; n < NIBBLES; n++) {
      const uint32_t unit = list->units[list->bounds[k] + teddy->at[n]];
      nibbles[n] = (teddy->has_high_nibbles && n % 2 ? unit >> 4 : unit) & 15;
    }
    const uint32_t bucket = best_bucket(values, nibbles);
    for (uint32_t n = 0; n < NIBBLES; n++) {
      values[bucket][n] |= 1U << nibbles[n];
      teddy->buckets[n][nibbles[n]] |= 1U << bucket;
    }
  }
}

ALWAYS_INLINE uint32_t *list_places(const Teddy *teddy, const uint8_t *text, uint32_t count,
                                    uint32_t first, uint32_t *places, bool has_high_nibbles) {
  const uint8_t *shifted[NIBBLES];
  v128_t tables[NIBBLES];
  UNROLLED for (uint32_t n = 0; n < NIBBLES; n++) {
    shifted[n] = text + teddy->at[has_high_nibbles ? n & ~1U : n];
    tables[n] = wasm_v128_load(teddy->buckets[n]);
  }
  // From memory, because V8 would rebuild a constant at each use.
  volatile uint8_t fifteen = 15;
  const v128_t nibble = wasm_i8x16_splat(fifteen);
  for (uint32_t block = 0; block < count; block += BLOCK_VECTORS * VECTOR_BYTES) {
    v128_t buckets[BLOCK_VECTORS];
    v128_t any = wasm_i8x16_splat(0);
    UNROLLED for (uint32_t v = 0; v < BLOCK_VECTORS; v++) {
      buckets[v] = wasm_i8x16_splat(-1);
      UNROLLED for (uint32_t n = 0; n < NIBBLES; n++) {
        v128_t bytes = wasm_v128_load(shifted[n] + block + v * VECTOR_BYTES);
        bytes = has_high_nibbles && n % 2 ? wasm_u16x8_shr(bytes, 4) : bytes;
        bytes = wasm_i8x16_swizzle(tables[n], wasm_v128_and(bytes, nibble));
        buckets[v] = wasm_v128_and(buckets[v], bytes);
      }
      any = wasm_v128_or(any, buckets[v]);
    }
    if (!wasm_v128_any_true(any)) {
      continue;
    }
    uint32_t passed = 0;
    UNROLLED for (uint32_t v = 0; v < BLOCK_VECTORS; v++) {
      const v128_t is_hit = wasm_i8x16_ne(buckets[v], wasm_i8x16_splat(0));
      passed |= (uint32_t)wasm_i8x16_bitmask(is_hit) << v * VECTOR_BYTES;
    }
    for (; passed; passed &= passed - 1) {
      *places++ = first + block + __builtin_ctz(passed);
    }
  }
  return places;
}

uint32_t *teddy_list(const Teddy *teddy, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places) {
  return teddy->has_high_nibbles ? list_places(teddy, text, count, first, places, true)
                                 : list_places(teddy, text, count, first, places, false);
}

#endif
