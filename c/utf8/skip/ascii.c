// A block of ASCII needs no decoding: each byte is its own unit, at its own offset.
#include "../../vector.h"
#include "../decode.h"

enum { ROUND_VECTORS = 4, ROUND_BYTES = ROUND_VECTORS * VECTOR_BYTES };

bool utf8IsAscii(const uint8_t *bytes, uint32_t length) {
  uint32_t i = 0;
#ifdef KMP_SIMD
  for (; i + ROUND_BYTES <= length; i += ROUND_BYTES) {
    v128_t any = wasm_v128_load(bytes + i);
    UNROLLED for (uint32_t k = 1; k < ROUND_VECTORS; k++) {
      any = wasm_v128_or(any, wasm_v128_load(bytes + i + k * VECTOR_BYTES));
    }
    if (wasm_i8x16_bitmask(any) != 0) {
      return false;
    }
  }
#endif
  while (i < length && bytes[i] < 0x80) {
    i++;
  }
  return i == length;
}
