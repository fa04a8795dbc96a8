// Ignoring case is a pass before the search, which then needs no second set of loops.
#include "units.h"

enum { LETTERS = 26, CASE_BIT = 'a' - 'A' };

void fold_ascii_case(void *text, uint32_t length, uint32_t width) {
  uint8_t *bytes = text;
  uint32_t i = 0;
#ifdef KMP_SIMD
  for (; i * width + VECTOR_BYTES <= length * width; i += VECTOR_BYTES / width) {
    v128_t units = wasm_v128_load(bytes + i * width);
    v128_t case_bits;
    if (width == 1) {
      v128_t letter = wasm_i8x16_sub(units, wasm_i8x16_splat('A'));
      case_bits = wasm_v128_and(wasm_u8x16_lt(letter, wasm_i8x16_splat(LETTERS)),
                                wasm_i8x16_splat(CASE_BIT));
    } else {
      v128_t letter = wasm_i16x8_sub(units, wasm_i16x8_splat('A'));
      case_bits = wasm_v128_and(wasm_u16x8_lt(letter, wasm_i16x8_splat(LETTERS)),
                                wasm_i16x8_splat(CASE_BIT));
    }
    wasm_v128_store(bytes + i * width, wasm_v128_or(units, case_bits));
  }
#endif
  for (; i < length; i++) {
    if (unit_at(text, i, width) - 'A' < LETTERS) {
      bytes[i * width] |= CASE_BIT; // wasm is little-endian: a unit's low byte comes first
    }
  }
}
