#include "alphabet.h"

enum { PAGE_BYTES = PAGE_UNITS * sizeof(uint32_t), RANKS = 32, UNIT_VALUES = 1 << 16 };

uint32_t alphabet_bytes(uint32_t pages) { return (min_of(pages, PAGE_UNITS) + 1) * PAGE_BYTES; }

// Units are ranked only by the power of two of their count, which needs no sort.
static uint32_t rank_of(uint32_t count) { return __builtin_clz(count); }

static void take_pages(Alphabet *alphabet, const List *list, Arena *arena) {
  *alphabet = (Alphabet){.codes = take_zeroed(arena, PAGE_BYTES)};
  for (uint32_t i = 0, pages = 1; i < list->bounds[list->count]; i++) {
    uint16_t *page = &alphabet->pages[list->units[i] / PAGE_UNITS];
    if (*page == 0) {
      *page = (uint16_t)pages++;
      take_zeroed(arena, PAGE_BYTES);
    }
  }
}

void alphabet_build(Alphabet *alphabet, const List *list, Arena *arena) {
  take_pages(alphabet, list, arena);

  // Each entry first counts its unit.
  Arena scratch = *arena;
  uint16_t *distinct = take(&scratch, min_of(list->bounds[list->count], UNIT_VALUES) * 2);
  uint32_t size = 0;
  for (uint32_t i = 0; i < list->bounds[list->count]; i++) {
    if ((*code_of(alphabet, list->units[i]))++ == 0) {
      distinct[size++] = list->units[i];
    }
  }

  // For each rank, first how many units have it, and then the highest code not yet given out.
  uint32_t last_code[RANKS] = {0};
  for (uint32_t k = 0; k < size; k++) {
    last_code[rank_of(*code_of(alphabet, distinct[k]))]++;
  }
  for (uint32_t rank = 1; rank < RANKS; rank++) {
    last_code[rank] += last_code[rank - 1];
  }
  for (uint32_t k = 0; k < size; k++) {
    uint32_t *code = code_of(alphabet, distinct[k]);
    *code = last_code[rank_of(*code)]--;
  }
  alphabet->size = size;
}
