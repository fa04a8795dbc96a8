// The skip without SIMD: Horspool's shift on the pattern's first units (its prefix). It compares
// two units at each place where it stops, and leaves the rest to KMP, so it stays linear.
#ifndef KMP_HORSPOOL_H
#define KMP_HORSPOOL_H

#include "../kmp.h"

enum { PREFIX_UNITS = 255, SHIFT_KEYS = 256 };
_Static_assert(PREFIX_UNITS <= UINT8_MAX && PREFIX_UNITS <= SHIFT_KEYS,
               "a shift takes a byte, and a text that is skipped in must hold a prefix");

typedef struct {
  const KmpSearch *search;
  const void *text;
  uint32_t width;
  uint32_t last;         // the prefix's last place
  uint32_t end;          // the skip judges the places before this one, and KMP the rest
  const uint8_t *shifts; // by the low byte of the text's unit under the prefix's last
} Skip;

ALWAYS_INLINE Skip skip_begin(uint8_t *shifts, const KmpSearch *search, const void *text,
                              uint32_t length, uint32_t width) {
  const uint32_t prefix = min_of(search->length, PREFIX_UNITS);
  // A shorter text would not repay the table.
  const uint32_t end = length > SHIFT_KEYS ? length - prefix : 0;
  for (uint32_t key = 0; end > 0 && key < SHIFT_KEYS; key++) {
    shifts[key] = (uint8_t)prefix;
  }
  for (uint32_t k = 0; end > 0 && k + 1 < prefix; k++) {
    shifts[search->pattern[k] % SHIFT_KEYS] = (uint8_t)(prefix - 1 - k);
  }
  return (Skip){search, text, width, prefix - 1, end, shifts};
}

#define SKIP_BEGIN(skip, ...)                                                                      \
  uint8_t shifts[SHIFT_KEYS];                                                                      \
  Skip skip = skip_begin(shifts, __VA_ARGS__)

ALWAYS_INLINE void skip_to_candidate(const Skip *skip, uint32_t *i, const uint32_t *j) {
  if (*j > 0 || *i >= skip->end) {
    return;
  }
  const Case *cases = skip->search->cases;
  const uint32_t first = skip->search->pattern[0];
  const uint32_t last = skip->search->pattern[skip->last];
  uint32_t at = *i;
  while (at < skip->end) {
    const uint32_t unit = fold(cases, unit_at(skip->text, at + skip->last, skip->width));
    if (unit == last && fold(cases, unit_at(skip->text, at, skip->width)) == first) {
      break;
    }
    at += skip->shifts[unit % SHIFT_KEYS];
  }
  *i = at;
}

#endif
