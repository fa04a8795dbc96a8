// Sorts the patterns below one state by their next unit's code.
#ifndef KMP_SORT_H
#define KMP_SORT_H

#include <stdint.h>

// Sorts `count` codes, none above `highest`, in O(count). Each entry of `order` moves with its
// code, and equal codes keep their order. `scratch` has twice as many entries.
void sort_by_code(uint32_t *codes, uint32_t *order, uint32_t count, uint32_t highest,
                  uint32_t *scratch);

#endif
