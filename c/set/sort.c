#include "sort.h"

enum {
  DIGIT_BITS = 8,
  DIGITS = 1 << DIGIT_BITS,
  FEW = 32, // so few would not repay a table of digits
};

static void insertion_sort(uint32_t *codes, uint32_t *order, uint32_t count) {
  for (uint32_t k = 1; k < count; k++) {
    const uint32_t code = codes[k];
    const uint32_t index = order[k];
    uint32_t at = k;
    for (; at > 0 && codes[at - 1] > code; at--) {
      codes[at] = codes[at - 1];
      order[at] = order[at - 1];
    }
    codes[at] = code;
    order[at] = index;
  }
}

// One pass of a radix sort.
static void sort_by_digit(uint32_t *codes, uint32_t *order, uint32_t count, uint32_t shift,
                          uint32_t *scratch) {
  uint32_t next[DIGITS] = {0}; // first how many have each digit, and then where the next one goes
  for (uint32_t k = 0; k < count; k++) {
    next[(codes[k] >> shift) % DIGITS]++;
  }
  for (uint32_t digit = 0, at = 0; digit < DIGITS; digit++) {
    const uint32_t size = next[digit];
    next[digit] = at;
    at += size;
  }
  for (uint32_t k = 0; k < count; k++) {
    const uint32_t at = next[(codes[k] >> shift) % DIGITS]++;
    scratch[at] = codes[k];
    scratch[count + at] = order[k];
  }
  __builtin_memcpy(codes, scratch, count * sizeof *codes);
  __builtin_memcpy(order, scratch + count, count * sizeof *order);
}

void sort_by_code(uint32_t *codes, uint32_t *order, uint32_t count, uint32_t highest,
                  uint32_t *scratch) {
  if (count <= FEW) {
    insertion_sort(codes, order, count);
    return;
  }
  for (uint32_t shift = 0; highest >> shift > 0; shift += DIGIT_BITS) {
    sort_by_digit(codes, order, count, shift, scratch);
  }
}
