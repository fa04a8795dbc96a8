// The skip for a text's *remainder*: its last units, which are too few to repay setting up the
// prefilter and may begin a match that ends in the next text. It keeps no state: it looks for three
// of the pattern's units, as they are, and so takes no part where case is ignored.
#ifndef KMP_REMAINDER_H
#define KMP_REMAINDER_H

#include "../kmp.h"
#include "../vector.h"

// The prefilter overtakes it at about this length.
enum { REMAINDER_UNITS = 128 };
// It compares the pattern's first two units, and the last of its first this many.
enum { FARTHEST_UNITS = 32 };
_Static_assert(2 * (FARTHEST_UNITS + VECTOR_UNITS) <= SLACK_BYTES,
               "it reads this far past a wide text");

#ifdef KMP_SIMD

// Where no match is open, moves KMP to the next place where one may start, and over the units that
// agree there. It leaves the last unit of both the pattern and the text to KMP.
ALWAYS_INLINE void skip_in_remainder(const KmpSearch *search, const void *text, uint32_t length,
                                     uint32_t width, uint32_t *i, uint32_t *j) {
  if (*j > 0 || search->cases || length - *i > REMAINDER_UNITS) {
    return;
  }
  const uint32_t apart = min_of(search->length, FARTHEST_UNITS) - 1;
  const uint32_t next = min_of(apart, 1);
  const v128_t first = wasm_v128_load16_splat(search->pattern);
  const v128_t second = wasm_v128_load16_splat(search->pattern + next);
  const v128_t last = wasm_v128_load16_splat(search->pattern + apart);
  // For each lane, the rounds until its last unit lies past the text. From then on it is negative,
  // and that unit counts as agreeing.
  v128_t rounds = wasm_i16x8_shr(wasm_i16x8_sub(wasm_i16x8_splat((int16_t)(length - *i - apart)),
                                                wasm_i16x8_const(1, 2, 3, 4, 5, 6, 7, 8)),
                                 3);
  for (uint32_t at = *i; at < length; at += VECTOR_UNITS) {
    const v128_t opens = wasm_v128_and(wasm_i16x8_eq(units_at(text, at, width), first),
                                       wasm_i16x8_eq(units_at(text, at + next, width), second));
    const v128_t closes = wasm_i16x8_eq(units_at(text, at + apart, width), last);
    const uint32_t mask = wasm_i16x8_bitmask(wasm_v128_and(opens, wasm_v128_or(closes, rounds)));
    rounds = wasm_i16x8_add(rounds, wasm_i16x8_splat(-1));
    if (mask) {
      at = min_of(at + __builtin_ctz(mask), length - 1);
      const v128_t same = wasm_i16x8_eq(units_at(text, at, width), wasm_v128_load(search->pattern));
      *j = min_of(__builtin_ctz(~wasm_i16x8_bitmask(same)), min_of(apart, length - 1 - at));
      *i = at + *j;
      return;
    }
  }
  *i = length - 1;
}

#else
#define skip_in_remainder(...)
#endif

#endif
