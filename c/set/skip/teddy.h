// The prefilter for a short list, after Hyperscan's Teddy. The patterns share eight buckets. For
// each of six nibbles of their prefixes, a table tells which buckets have which value there, and
// one instruction looks up 16 places. A place passes if some bucket has all six.
#ifndef KMP_TEDDY_H
#define KMP_TEDDY_H

#include "../../vector.h"
#include "../set.h"
#include "batch.h"

#include <stdbool.h>

enum { NIBBLES = 6, BUCKETS = 8 };

typedef struct {
  // Low nibbles tell most, so they come first. High ones make up for a prefix of fewer than six.
  uint32_t low_nibbles;
  uint8_t at[NIBBLES];
  uint8_t buckets[NIBBLES][VECTOR_BYTES];
  uint16_t values[BUCKETS][NIBBLES]; // the same for building, with a bit for each value
} Teddy;

// The bit for the value that nibble `n` has, given the byte at its place.
ALWAYS_INLINE uint16_t nibble_bit(const Teddy *teddy, uint32_t n, uint32_t byte) {
  return (uint16_t)(1U << ((n < teddy->low_nibbles ? byte : byte >> 4) & 15));
}

// Chooses the places that suit this list. Nothing passes yet.
void teddy_begin(Teddy *teddy, const List *list, uint32_t prefix, uint32_t most_lows);

// Lets a pattern pass, given the bits of the values that each of its nibbles may have.
void teddy_add(Teddy *teddy, const uint16_t *added);

// Whether the prefixes' letters have so few forms that it still tells much if it takes them all.
bool teddy_can_take_forms(const List *list, uint32_t prefix, const Case *cases);

// Does both for a list. With `cases`, it passes every form of each letter, and so needs no folded
// text.
void teddy_build(Teddy *teddy, const List *list, uint32_t prefix, const Case *cases);

// Lists in order the places that pass among `count`, and up to EXTRA_PLACES more, counting the
// first as `first`. Returns the list's end.
uint32_t *teddy_list(const Teddy *teddy, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places);

#endif
