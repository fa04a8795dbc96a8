// The filter for a long head. Wherever the head lies, one of its 8-byte runs (grams) falls on a
// multiple of the stride, so only those places of the text are read.
#ifndef KMP_GRAMS_H
#define KMP_GRAMS_H

#include "head.h"

#include <stdbool.h>

enum { GRAM_HASH_BITS = 11 }; // one sample in 80 collides; a larger table takes longer to clear

typedef struct {
  bool is_built;
  uint32_t resting_batches;
  // By a gram's hash: bit k says that the head may begin k bytes into the sample's stride.
  uint32_t starts[1 << GRAM_HASH_BITS];
} Grams;

void grams_reset(Grams *grams);

// Whether to use this filter on the next batch.
bool grams_suit(Grams *grams, const Head *head, uint32_t bytes);

// Lists, in order, the places among the first `bytes` that may hold the head, and returns how many.
uint32_t grams_list(const Grams *grams, const Head *head, const uint8_t *text, uint32_t bytes,
                    uint16_t *places);

// Takes how many of the places listed in `bytes` of text did not hold the head.
void grams_learn(Grams *grams, uint32_t bytes, uint32_t miss_count);

#endif
