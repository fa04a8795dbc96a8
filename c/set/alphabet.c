#include "alphabet.h"

enum { PAGE_BYTES = PAGE_UNITS * sizeof(uint32_t), RANKS = 32 };

uint32_t alphabet_bytes(uint32_t pages) { return (min_of(pages, PAGE_UNITS) + 1) * PAGE_BYTES; }

// Units are ranked only by the power of two of their count, which needs no sort.
static uint32_t rank_of(uint32_t count) { return __builtin_clz(count); }

void alphabet_build(Alphabet *alphabet, const List *list, Arena *arena) {
  *alphabet = (Alphabet){.codes = take_zeroed(arena, PAGE_BYTES)};
  uint32_t *const codes = alphabet->codes;

  // Each entry first counts its unit.
  uint32_t pages = 1;
  for (uint32_t i = 0; i < list->bounds[list->count]; i++) {
    const uint32_t unit = list->units[i];
    if (alphabet->pages[unit / PAGE_UNITS] == 0) {
      alphabet->pages[unit / PAGE_UNITS] = (uint16_t)pages++;
      take_zeroed(arena, PAGE_BYTES);
    }
    ++*code_of(alphabet, unit);
  }

  // For each rank, first how many units have it, and then the highest code not yet given out.
  uint32_t last_code[RANKS] = {0};
  for (uint32_t k = PAGE_UNITS; k < pages * PAGE_UNITS; k++) {
    if (codes[k] > 0) {
      last_code[rank_of(codes[k])]++;
    }
  }
  for (uint32_t rank = 0; rank < RANKS; rank++) {
    alphabet->size += last_code[rank];
    last_code[rank] = alphabet->size;
  }
  for (uint32_t k = PAGE_UNITS; k < pages * PAGE_UNITS; k++) {
    if (codes[k] > 0) {
      codes[k] = last_code[rank_of(codes[k])]--;
    }
  }
}
