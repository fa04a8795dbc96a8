// Gives each unit that the patterns have a small number, its code. Frequent units get the lowest,
// so that a state's children lie close together whatever the script.
#ifndef KMP_ALPHABET_H
#define KMP_ALPHABET_H

#include "arena.h"
#include "set.h"

enum { NO_CODE = 0 }; // that of a unit which no pattern has

enum { PAGE_UNITS = 256 };

// Only the pages of 256 units that some pattern uses take memory.
typedef struct {
  uint32_t size;              // the highest code
  uint32_t *codes;            // by page, and then by the unit's low byte
  uint16_t pages[PAGE_UNITS]; // by its high byte; page 0 is all NO_CODE
} Alphabet;

// The most memory that an alphabet takes whose units lie on up to this many pages.
uint32_t alphabet_bytes(uint32_t pages);

// Gives a code to each unit of the list. Besides the memory that it keeps, it borrows up to two
// bytes of the arena for each unit.
void alphabet_build(Alphabet *alphabet, const List *list, Arena *arena);

ALWAYS_INLINE uint32_t *code_of(const Alphabet *alphabet, uint32_t unit) {
  return &alphabet->codes[alphabet->pages[unit / PAGE_UNITS] * PAGE_UNITS + unit % PAGE_UNITS];
}

#endif
