#include "teddy.h"

#ifdef KMP_SIMD

enum {
  MOST_FORMS = 4, // as many as any letter has cases
  // Vectors to a branch: one is mispredicted more on words, and four were slower on phrases.
  BLOCK_VECTORS = 2,
};
_Static_assert(BLOCK_VECTORS *VECTOR_BYTES <= EXTRA_PLACES,
               "the last block may start at the last place");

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
// fewest mixes. Both arrays have a bit for each value, by nibble.
static uint32_t best_bucket(const uint16_t values[BUCKETS][NIBBLES], const uint16_t *added) {
  uint32_t best = 0;
  uint32_t fewest = UINT32_MAX;
  for (uint32_t bucket = 0; bucket < BUCKETS; bucket++) {
    uint32_t before = 1;
    uint32_t after = 1;
    for (uint32_t n = 0; n < NIBBLES; n++) {
      before *= __builtin_popcount(values[bucket][n]);
      after *= __builtin_popcount(values[bucket][n] | added[n]);
    }
    if (after - before < fewest) {
      best = bucket;
      fewest = after - before;
    }
  }
  return best;
}

bool teddy_can_take_forms(const List *list, uint32_t prefix, const Case *cases) {
  for (uint32_t k = 0; k < list->count; k++) {
    for (uint32_t at = list->bounds[k]; at < list->bounds[k] + prefix; at++) {
      uint32_t form = next_form(cases, list->units[at]);
      for (uint32_t forms = 1; form != list->units[at]; form = next_form(cases, form)) {
        if (++forms > MOST_FORMS) {
          return false;
        }
      }
    }
  }
  return true;
}

void teddy_begin(Teddy *teddy, const List *list, uint32_t prefix, uint32_t most_lows) {
  const uint32_t lows = min_of(prefix >= NIBBLES ? NIBBLES : prefix >= 4 ? 4 : 3, most_lows);
  *teddy = (Teddy){.low_nibbles = lows};
  for (uint32_t n = 0, taken = 0; n < NIBBLES; n++) {
    teddy->at[n] = n < lows ? (uint8_t)most_telling(list, prefix, taken) : teddy->at[n - lows];
    taken |= 1U << teddy->at[n];
  }
}

void teddy_add(Teddy *teddy, const uint16_t *added) {
  const uint32_t bucket = best_bucket(teddy->values, added);
  for (uint32_t n = 0; n < NIBBLES; n++) {
    teddy->values[bucket][n] |= added[n];
    for (uint32_t left = added[n]; left; left &= left - 1) {
      teddy->buckets[n][__builtin_ctz(left)] |= 1U << bucket;
    }
  }
}

void teddy_build(Teddy *teddy, const List *list, uint32_t prefix, const Case *cases) {
  teddy_begin(teddy, list, prefix, NIBBLES);
  for (uint32_t k = 0; k < list->count; k++) {
    uint16_t added[NIBBLES] = {0};
    for (uint32_t n = 0; n < NIBBLES; n++) {
      const uint32_t unit = list->units[list->bounds[k] + teddy->at[n]];
      uint32_t form = unit;
      do {
        added[n] |= nibble_bit(teddy, n, form);
        form = next_form(cases, form);
      } while (form != unit);
    }
    teddy_add(teddy, added);
  }
}

ALWAYS_INLINE uint32_t *list_places(const Teddy *teddy, const uint8_t *text, uint32_t count,
                                    uint32_t first, uint32_t *places, uint32_t lows) {
  const uint8_t *shifted[NIBBLES];
  v128_t tables[NIBBLES];
  UNROLLED for (uint32_t n = 0; n < NIBBLES; n++) {
    shifted[n] = text + teddy->at[n % lows];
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
        bytes = n >= lows ? wasm_u16x8_shr(bytes, 4) : bytes;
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

NEVER_INLINE uint32_t *teddy_list(const Teddy *teddy, const uint8_t *text, uint32_t count,
                                  uint32_t first, uint32_t *places) {
  switch (teddy->low_nibbles) {
  case 3: return list_places(teddy, text, count, first, places, 3);
  case 4: return list_places(teddy, text, count, first, places, 4);
  default: return list_places(teddy, text, count, first, places, NIBBLES);
  }
}

#endif
