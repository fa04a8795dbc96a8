// The prefilter reads one byte for each unit: its low byte, as the text has it or once it is
// folded.
#ifndef KMP_LOW_BYTES_H
#define KMP_LOW_BYTES_H

#include "../../vector.h"
#include "batch.h"

#ifdef KMP_SIMD

enum { FOLD_UNITS = 8 }; // are folded at once
_Static_assert(2 * (PREFIX_UNITS + VECTOR_BYTES) <= SLACK_BYTES,
               "it reads this far past a wide text");
_Static_assert((int)FOLD_UNITS >= WORD_BYTES, "./prefixes.c hashes a word at each folded place");

// The low bytes of `count` units, with readable bytes after them. They may be put in `buffer`.
ALWAYS_INLINE const uint8_t *low_bytes(const uint8_t *text, uint32_t width, uint32_t count,
                                       uint8_t *buffer) {
  if (width == 1) {
    return text;
  }
  const v128_t low = wasm_i16x8_splat(0xFF);
  for (uint8_t *at = buffer; at < buffer + count; at += VECTOR_BYTES, text += 2 * VECTOR_BYTES) {
    wasm_v128_store(
        at, wasm_u8x16_narrow_i16x8(wasm_v128_and(wasm_v128_load(text), low),
                                    wasm_v128_and(wasm_v128_load(text + VECTOR_BYTES), low)));
  }
  return buffer;
}

// Writes the low bytes of FOLD_UNITS folded units, from text[i] on, to buffer[i].
ALWAYS_INLINE void fold_some(const Case *cases, const uint8_t *text, uint32_t width, uint32_t i,
                             uint8_t *buffer) {
  text += i * width;
  buffer += i;
  UNROLLED for (uint32_t k = 0; k < FOLD_UNITS; k++) {
    const uint32_t unit = unit_at(text, k, width);
    buffer[k] = (uint8_t)(unit ^ cases[unit].to_first);
  }
}

// Fills `buffer` with the low bytes of `count` folded units.
ALWAYS_INLINE void fold_all(const Case *cases, const uint8_t *text, uint32_t width, uint32_t count,
                            uint8_t *buffer) {
  for (uint32_t i = 0; i < count; i += FOLD_UNITS) {
    fold_some(cases, text, width, i, buffer);
  }
}

#endif

#endif
