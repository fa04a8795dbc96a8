// The filter for a long list. Wherever a head lies, one of its runs of a few bytes (grams) starts
// on a multiple of the stride, so only those places of the text are hashed. A table tells how far
// before such a gram a head may start.
#ifndef KMP_GRAMS_H
#define KMP_GRAMS_H

#include "room.h"
#include "set.h"

enum { BATCH_UNITS = 2048 }; // the most places that one call judges

typedef struct {
  uint64_t factor;
  uint32_t stride;
  uint32_t shift; // takes a product to a place in `seen`
  uint8_t *seen;  // by hash, a bit for each place of the stride that ends at the gram
} Grams;

uint32_t grams_bytes(uint32_t count);

void grams_build(Grams *grams, const List *list, uint32_t head, Room *room);

// As `teddy_list`, with up to eight strides more.
uint32_t *grams_list(const Grams *grams, const uint8_t *text, uint32_t count, uint32_t first,
                     uint32_t *places);

#endif
