// Decodes 16 bytes at a time, as long as they are well formed and no character has four. It works
// out a unit at every byte, as if a character ended there, and then packs together those where one
// does. So it takes no branch on a character's length, which real text would mispredict.
#ifndef KMP_UTF8_VECTORS_H
#define KMP_UTF8_VECTORS_H

#include "../../vector.h"
#include "../decode.h"

#ifdef KMP_SIMD

enum { HALF_MASKS = 1 << VECTOR_UNITS }; // the values that the bits for half a vector can have

// At each of 16 places, the byte there and the two before it.
typedef struct {
  v128_t last, second_last, third_last;
} Endings;

typedef uint64_t Halves __attribute__((vector_size(VECTOR_BYTES)));
#define EACH_BYTE 0x0101010101010101ULL

// A vector with this byte in every lane. The loop has more of these than there are registers, and
// reading one from memory takes fewer instructions than building it again.
#define ALL(byte)                                                                                  \
  ({                                                                                               \
    static const volatile Halves stored = {(byte)*EACH_BYTE, (byte)*EACH_BYTE};                    \
    (v128_t) stored;                                                                               \
  })

// For each byte of `now`, the one before it.
ALWAYS_INLINE v128_t one_back(v128_t before, v128_t now) {
  return wasm_i8x16_shuffle(before, now, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
                            30);
}

ALWAYS_INLINE v128_t two_back(v128_t before, v128_t now) {
  return wasm_i8x16_shuffle(before, now, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28,
                            29);
}

// Here a byte's top bit stands for yes or no. `least` must be over 0x7F.
#define IS_AT_LEAST(bytes, least) wasm_u8x16_sub_sat(bytes, ALL((least)-0x80))

// Whether any byte is one for the plain loop, given where a continuation byte is due.
ALWAYS_INLINE bool needs_plain_loop(Endings bytes, v128_t is_due) {
  const v128_t is_continuation = wasm_i8x16_lt(bytes.last, ALL(0xC0));
  const v128_t is_overlong_lead = wasm_i8x16_eq(wasm_v128_and(bytes.last, ALL(0xFE)), ALL(0xC0));
  // 0xA0 or more makes a surrogate after 0xED, and less makes an overlong form after 0xE0.
  const v128_t barred_lead =
      wasm_u8x16_min(wasm_u8x16_max(wasm_i8x16_gt(bytes.last, ALL(0x9F)), ALL(0xE0)), ALL(0xED));
  const v128_t is_wrong_continuation = wasm_u8x16_max(
      wasm_v128_xor(is_due, is_continuation), wasm_i8x16_eq(bytes.second_last, barred_lead));
  const v128_t is_wrong_lead = wasm_u8x16_max(is_overlong_lead, IS_AT_LEAST(bytes.last, 0xF0));
  return wasm_i8x16_bitmask(wasm_v128_or(is_wrong_continuation, is_wrong_lead)) != 0;
}

// Each row lists the places of its number's clear bits. Row 0 is filled last.
static inline void fill_packing(Decoded *decoded) {
  for (uint32_t row = HALF_MASKS; row-- > 0;) {
    for (uint32_t k = 0, left = HALF_MASKS - 1 - row; left; left &= left - 1) {
      decoded->packing[row][k++] = (uint8_t)__builtin_ctz(left);
    }
  }
}

// Writes eight units. Where each ends is where the next starts.
ALWAYS_INLINE void store_units(Decoded *decoded, uint32_t count, v128_t units, v128_t ends) {
  wasm_v128_store(decoded->units + count, units);
  wasm_v128_store(decoded->offsets + count + 1, ends);
}

// Adds the unit of each character that ends in this vector, and returns the new count. `goes_on`
// has a bit for each byte at which none ends, and `first_end` is the offset after the first byte.
ALWAYS_INLINE uint32_t add_units(Decoded *decoded, uint32_t count, Endings bytes, uint32_t goes_on,
                                 v128_t first_end) {
  const v128_t has_lead = wasm_i8x16_lt(bytes.last, ALL(0));
  const v128_t low = wasm_v128_bitselect(wasm_i16x8_shl(bytes.second_last, 6), bytes.last,
                                         wasm_u8x16_min(has_lead, ALL(0xC0)));
  const v128_t high = wasm_v128_or(
      wasm_i16x8_shl(wasm_u8x16_sub_sat(bytes.third_last, ALL(0xE0)), 4),
      wasm_v128_and(wasm_u16x8_shr(bytes.second_last, 2), wasm_u8x16_min(has_lead, ALL(0x0F))));
  // Each half of the vector is packed by itself.
  const v128_t front = wasm_v128_load64_zero(decoded->packing[goes_on % HALF_MASKS]);
  const v128_t back = wasm_v128_load64_zero(decoded->packing[goes_on / HALF_MASKS]);
  const v128_t lanes = wasm_i64x2_shuffle(front, wasm_v128_or(back, ALL(VECTOR_UNITS)), 0, 2);
  const v128_t lows = wasm_i8x16_swizzle(low, lanes);
  const v128_t highs = wasm_i8x16_swizzle(high, lanes);
  store_units(
      decoded, count,
      wasm_i8x16_shuffle(lows, highs, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23),
      wasm_i16x8_add(first_end, wasm_u16x8_extend_low_u8x16(lanes)));
  store_units(
      decoded, count + VECTOR_UNITS - __builtin_popcount(goes_on % HALF_MASKS),
      wasm_i8x16_shuffle(lows, highs, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31),
      wasm_i16x8_add(first_end, wasm_u16x8_extend_high_u8x16(lanes)));
  return count + VECTOR_BYTES - __builtin_popcount(goes_on);
}

// The same for a vector of ASCII, which needs only widening.
ALWAYS_INLINE uint32_t add_ascii(Decoded *decoded, uint32_t count, v128_t bytes, v128_t first_end) {
  const v128_t ends = wasm_i16x8_add(first_end, wasm_u16x8_load8x8(decoded->packing[0]));
  store_units(decoded, count, wasm_u16x8_extend_low_u8x16(bytes), ends);
  store_units(decoded, count + VECTOR_UNITS, wasm_u16x8_extend_high_u8x16(bytes),
              wasm_i16x8_add(ends, wasm_i16x8_splat(VECTOR_UNITS)));
  return count + VECTOR_BYTES;
}

// Moves `*i` and `*count` on over whole characters, but not over the last. It then leaves the bytes
// up to `*plain_end` to the plain loop, so that text which it cannot take does not pay for trying.
ALWAYS_INLINE void decode_vectors(Decoded *decoded, const uint8_t *text, uint32_t length,
                                  uint32_t *i, uint32_t *count, uint32_t *plain_end) {
  if (*i < *plain_end) {
    return;
  }
  if (decoded->packing[0][VECTOR_UNITS - 1] == 0) {
    fill_packing(decoded);
  }
  decoded->offsets[*count] = (uint16_t)*i;
  v128_t before = wasm_i8x16_splat(0);
  v128_t went_on = wasm_i8x16_splat(0);
  uint32_t at = *i;
  for (; at + VECTOR_BYTES < length; at += VECTOR_BYTES) {
    const v128_t now = wasm_v128_load(text + at);
    const v128_t first_end = wasm_i16x8_splat((int16_t)(at + 1));
    if (wasm_i8x16_bitmask(wasm_v128_or(now, before)) == 0) {
      *count = add_ascii(decoded, *count, now, first_end);
      continue;
    }
    const Endings bytes = {now, one_back(before, now), two_back(before, now)};
    const v128_t goes_on =
        wasm_v128_or(IS_AT_LEAST(now, 0xC0), IS_AT_LEAST(bytes.second_last, 0xE0));
    if (needs_plain_loop(bytes, one_back(went_on, goes_on))) {
      break;
    }
    *count = add_units(decoded, *count, bytes, wasm_i8x16_bitmask(goes_on), first_end);
    before = now;
    went_on = goes_on;
  }
  *i = decoded->offsets[*count];
  *plain_end = at + VECTOR_BYTES;
}

#else
#define decode_vectors(decoded, text, length, i, count, plain_end) (void)(plain_end)
#endif

#endif
