// The prefilter's second stage. The first reads only as many bytes as the shortest pattern has, so
// one short pattern weakens it for all. Here those bytes are hashed to find the length of the
// shortest pattern that starts with them. That many bytes are then hashed, and looked up among the
// patterns'.
#ifndef KMP_PREFIXES_H
#define KMP_PREFIXES_H

#include "../arena.h"
#include "../set.h"
#include "batch.h"

typedef struct {
  uint64_t factor;
  uint32_t shift;   // takes a product to a place in the tables
  uint8_t *lengths; // by the hash of the first `shortest` bytes; 0 where no pattern has it
  uint8_t *seen;    // by the hash of that many
  uint64_t *masks;  // two for each length
} Prefixes;

uint32_t prefixes_bytes(uint32_t count);

// It will read at most `longest` bytes at a place: 8 to PREFIX_UNITS.
void prefixes_build(Prefixes *prefixes, const List *list, uint32_t shortest, uint32_t longest,
                    Arena *arena);

// Keeps the places that may hold a prefix, where `text` is place `first`. Returns the list's new
// end.
uint32_t *prefixes_keep(const Prefixes *original, const uint8_t *text, uint32_t first,
                        uint32_t *places, const uint32_t *end);

#endif
