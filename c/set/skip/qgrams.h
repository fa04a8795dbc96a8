// The prefilter's first stage for a long list. It hashes a run of a few bytes (a q-gram), but only
// at every `stride`th place of the text. Wherever a pattern's prefix lies, one of its q-grams
// starts at such a place. A table tells how far before that q-gram the prefix may start.
#ifndef KMP_SET_QGRAMS_H
#define KMP_SET_QGRAMS_H

#include "../arena.h"
#include "../set.h"
#include "batch.h"

typedef struct {
  uint64_t factor;
  uint32_t stride;
  uint32_t shift; // takes a product to a place in `seen`
  uint8_t *seen;  // by hash, a bit for each place of the stride that ends at the qgram
} QGrams;

uint32_t qgrams_bytes(uint32_t count);

void qgrams_build(QGrams *qgrams, const List *list, uint32_t prefix, Arena *arena);

// As `teddy_list`.
uint32_t *qgrams_list(const QGrams *qgrams, const uint8_t *text, uint32_t count, uint32_t first,
                      uint32_t *places);

#endif
