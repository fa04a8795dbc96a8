// Reading, comparing and folding runs of units that are `width` (1 or 2) bytes wide.
#ifndef KMP_UNITS_H
#define KMP_UNITS_H

#include "vector.h"

#include <stdint.h>

ALWAYS_INLINE uint32_t min_of(uint32_t a, uint32_t b) { return a < b ? a : b; }

ALWAYS_INLINE uint32_t unit_at(const void *text, uint32_t i, uint32_t width) {
  return width == 1 ? ((const uint8_t *)text)[i] : ((const uint16_t *)text)[i];
}

// How many leading units, up to `most`, the pattern and the text have in common.
ALWAYS_INLINE uint32_t common_units(const uint16_t *pattern, const uint8_t *text, uint32_t most,
                                    uint32_t width) {
  uint32_t same = 0;
#ifdef KMP_SIMD
  for (; same + VECTOR_BYTES / 2 <= most; same += VECTOR_BYTES / 2) {
    const uint8_t *at = text + same * width;
    v128_t units = width == 1 ? wasm_u16x8_load8x8(at) : wasm_v128_load(at);
    uint32_t differing = wasm_i8x16_bitmask(wasm_i16x8_ne(units, wasm_v128_load(pattern + same)));
    if (differing) {
      return same + __builtin_ctz(differing) / 2;
    }
  }
#endif
  while (same < most && pattern[same] == unit_at(text, same, width)) {
    same++;
  }
  return same;
}

// How many leading bytes, up to `most`, two ranges have in common.
static inline uint32_t common_bytes(const uint8_t *a, const uint8_t *b, uint32_t most) {
  uint32_t same = 0;
#ifdef KMP_SIMD
  for (; same + VECTOR_BYTES <= most; same += VECTOR_BYTES) {
    v128_t difference = wasm_v128_xor(wasm_v128_load(a + same), wasm_v128_load(b + same));
    if (wasm_v128_any_true(difference)) {
      break;
    }
  }
#endif
  while (same < most && a[same] == b[same]) {
    same++;
  }
  return same;
}

// Turns A-Z into a-z in place.
void fold_ascii_case(void *text, uint32_t length, uint32_t width);

#endif
