#include "decode.h"

#include "skip/vectors.h" // shortcut

enum { NOT_A_SEQUENCE = 0, FIRST_PAIRED = 0x10000 };

// The length of the sequence of several bytes that starts at `at`, if it is well formed as far as
// the `left` bytes show. The limits are those of the Unicode Standard's table 3-7. Those on the
// second byte rule out overlong forms, surrogates, and all beyond U+10FFFF.
ALWAYS_INLINE uint32_t sequence_length(const uint8_t *at, uint32_t left) {
  const uint32_t lead = at[0];
  if (lead < 0xC2 || lead > 0xF4) {
    return NOT_A_SEQUENCE;
  }
  const uint32_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  uint32_t lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  uint32_t highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (uint32_t k = 1; k < length && k < left; k++, lowest = 0x80, highest = 0xBF) {
    if (at[k] < lowest || at[k] > highest) {
      return NOT_A_SEQUENCE;
    }
  }
  return length;
}

ALWAYS_INLINE uint32_t code_point_of(const uint8_t *sequence, uint32_t length) {
  uint32_t code_point = sequence[0] & 0x7FU >> length;
  for (uint32_t k = 1; k < length; k++) {
    code_point = code_point << 6 | (sequence[k] & 0x3F);
  }
  return code_point;
}

ALWAYS_INLINE void add_unit(Decoded *decoded, uint32_t *count, uint32_t unit, uint32_t offset) {
  decoded->units[*count] = (uint16_t)unit;
  decoded->offsets[(*count)++] = (uint16_t)offset;
}

uint32_t utf8_decode_part(Decoded *decoded, uint32_t count, const uint8_t *bytes, uint32_t from,
                          uint32_t to, bool is_last) {
  uint32_t i = from;
  uint32_t plain_end = 0; // shortcut
  while (i < to) {
    decode_vectors(decoded, bytes, to, &i, &count, &plain_end); // shortcut
    if (bytes[i] < 0x80) {
      add_unit(decoded, &count, bytes[i], i);
      i++;
      continue;
    }
    const uint32_t size = sequence_length(bytes + i, to - i);
    const bool is_cut_short = size > to - i;
    if (is_cut_short && !is_last) {
      break;
    }
    if (is_cut_short || size == NOT_A_SEQUENCE) {
      add_unit(decoded, &count, STRAY, i++);
      continue;
    }
    uint32_t code_point = code_point_of(bytes + i, size);
    if (code_point >= FIRST_PAIRED) {
      add_unit(decoded, &count, 0xD800 + ((code_point - FIRST_PAIRED) >> 10), i);
      code_point = 0xDC00 + (code_point & 0x3FF);
    }
    add_unit(decoded, &count, code_point, i);
    i += size;
  }
  decoded->offsets[count] = (uint16_t)i;
  return count;
}

uint32_t utf8Decode(Decoded *decoded, const uint8_t *bytes, uint32_t length, bool is_last) {
  return utf8_decode_part(decoded, 0, bytes, 0, length, is_last);
}
