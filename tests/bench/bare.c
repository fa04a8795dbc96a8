// The limit for any search that must copy its text: two probes, and nothing done about what they
// find.
#include <stdint.h>
#include <wasm_simd128.h>

uint32_t countBlocks(const uint8_t *text, uint32_t length, uint32_t distance, uint8_t first,
                     uint8_t last) {
  uint32_t count = 0;
  const uint8_t *ahead = text + distance;
  for (const uint8_t *end = text + length; text < end; text += 64, ahead += 64) {
    v128_t any = wasm_i8x16_splat(0);
#pragma clang loop unroll(full)
    for (uint32_t at = 0; at < 64; at += 16) {
      any |= wasm_i8x16_eq(wasm_v128_load(text + at), wasm_u8x16_splat(first)) &
             wasm_i8x16_eq(wasm_v128_load(ahead + at), wasm_u8x16_splat(last));
    }
    count += wasm_v128_any_true(any);
  }
  return count;
}
