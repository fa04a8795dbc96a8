// The prefilter for a short list, after Hyperscan's Teddy. The patterns share eight buckets. For
// each of six nibbles of their prefixes, a table tells which buckets have which value there, and
// one instruction looks up 16 places. A place passes if some bucket has all six.
#ifndef KMP_TEDDY_H
#define KMP_TEDDY_H

#include "../../vector.h"
#include "../set.h"

#include <stdbool.h>

enum { NIBBLES = 6 };

typedef struct {
  // Low nibbles tell most, so a long prefix gives six of those. A short one gives both of three
  // bytes.
  bool has_high_nibbles;
  uint8_t at[NIBBLES];
  uint8_t buckets[NIBBLES][VECTOR_BYTES];
} Teddy;

void teddy_build(Teddy *teddy, const List *list, uint32_t prefix);

// Lists in order the places that pass among `count`, and up to two vectors more, counting the first
// as `first`. Returns the list's end.
uint32_t *teddy_list(const Teddy *teddy, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places);

#endif
