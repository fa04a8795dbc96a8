// A shortcut for long patterns: once a match is well under way, it passes over the run of units
// that go on agreeing.
#ifndef KMP_RUNS_H
#define KMP_RUNS_H

#include "../kmp.h"
#include "../vector.h"

enum { LONG_MATCH_UNITS = 32 };

// How many leading units, up to `most`, the pattern and the text have in common.
static inline uint32_t common_units(const uint16_t *pattern, const uint8_t *text, uint32_t most,
                                    uint32_t width) {
  uint32_t same = 0;
#ifdef KMP_SIMD
  for (; same + VECTOR_UNITS <= most; same += VECTOR_UNITS) {
    const v128_t units = units_at(text, same, width);
    if (wasm_v128_any_true(wasm_v128_xor(units, wasm_v128_load(pattern + same)))) {
      break;
    }
  }
#endif
  while (same < most && pattern[same] == unit_at(text, same, width)) {
    same++;
  }
  return same;
}

// It leaves the last unit of both the pattern and the text to KMP.
ALWAYS_INLINE void pass_run(const uint16_t *pattern, uint32_t m, const uint8_t *text,
                            uint32_t length, uint32_t width, uint32_t *i, uint32_t *j) {
  if (*j >= LONG_MATCH_UNITS && *j + VECTOR_UNITS < m) {
    const uint32_t most = min_of(m - *j, length - *i) - 1;
    const uint32_t same = common_units(pattern + *j, text + *i * width, most, width);
    *i += same;
    *j += same;
  }
}

#endif
