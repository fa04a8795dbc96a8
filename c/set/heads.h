// The filter's last sieve, which frees it from the shortest pattern. The bytes that every pattern
// has tell how long the shortest is that starts with them, and that many are then looked up by
// their hash.
#ifndef KMP_HEADS_H
#define KMP_HEADS_H

#include "room.h"
#include "set.h"

enum { HEAD_UNITS = 16 }; // at most

typedef struct {
  uint64_t factor;
  uint32_t shift;   // takes a product to a place in the tables
  uint8_t *lengths; // by the hash of the first `shortest` bytes; 0 where no pattern has it
  uint8_t *seen;    // by the hash of that many
  uint64_t *masks;  // two for each length
} Heads;

uint32_t heads_bytes(uint32_t count);

void heads_build(Heads *heads, const List *list, uint32_t shortest, Room *room);

// Keeps the places that may hold a head, where `text` is place `first`. Returns the list's new end.
uint32_t *heads_keep(const Heads *original, const uint8_t *text, uint32_t first, uint32_t *places,
                     const uint32_t *end);

#endif
