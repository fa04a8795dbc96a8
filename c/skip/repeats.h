// A shortcut for repetitive text. The `j` units matched have the period j - lps[j - 1]. Where the
// text keeps to that period and the pattern does not, KMP falls back by one period, matches one
// more, and fails at the same `j` again. So whole periods can be passed over.
#ifndef KMP_REPEATS_H
#define KMP_REPEATS_H

#include "../kmp.h"
#include "../vector.h"

// How many leading bytes, up to `most`, two ranges have in common.
static inline uint32_t common_bytes(const uint8_t *a, const uint8_t *b, uint32_t most) {
  uint32_t same = 0;
#ifdef KMP_SIMD
  while (same + VECTOR_BYTES <= most &&
         !wasm_v128_any_true(wasm_v128_xor(wasm_v128_load(a + same), wasm_v128_load(b + same)))) {
    same += VECTOR_BYTES;
  }
#endif
  while (same < most && a[same] == b[same]) {
    same++;
  }
  return same;
}

// After a mismatch, moves `i` on to the same mismatch in the last such period. It looks ahead less
// than one period more, and KMP then matches those units, so none is looked at here twice.
ALWAYS_INLINE void pass_repeats(const uint32_t *lps, const uint8_t *text, uint32_t length,
                                uint32_t width, uint32_t *i, uint32_t j) {
  const uint32_t period = j - lps[j - 1];
  if (__builtin_expect(
          period <= *i && unit_at(text, *i, width) == unit_at(text, *i - period, width), 0)) {
    const uint8_t *next = text + (*i + 1) * width;
    uint32_t same = common_bytes(next, next - period * width, (length - *i - 1) * width) / width;
    *i += same - same % period; // NOLINT(clang-analyzer-core.DivideZero): lps[j - 1] < j
  }
}

#endif
