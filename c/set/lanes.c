#include "lanes.h"

#ifdef KMP_SIMD

// A lane that leaves the rows starts again at the root.
ALWAYS_INLINE void walk_units(uint16_t *cells, const Rows *rows, const Case *cases,
                              const uint8_t *text, uint32_t width) {
  const uint16_t *const table = rows->cells;
  const uint16_t *const low_columns = column_of(rows, 0);
  const uint32_t row_width = rows->width;
  const uint32_t count = rows->count;
  uint32_t states[LANES] = {ROOT};
  for (const uint16_t *end = cells + LANE_UNITS; cells < end; cells++, text += width) {
    UNROLLED for (uint32_t lane = 0; lane < LANES; lane++) {
      const uint32_t unit = fold(cases, unit_at(text, lane * LANE_UNITS, width));
      const uint32_t column = width == 1 && !cases ? low_columns[unit] : *column_of(rows, unit);
      const uint32_t cell = (table + column)[states[lane] * row_width];
      cells[lane * LANE_UNITS + 1] = (uint16_t)cell;
      states[lane] = (cell & ~STOP) < count ? cell & ~STOP : ROOT;
    }
  }
}

void lanes_walk(Lanes *lanes, const Set *set, const uint8_t *text, uint32_t width) {
  if (set->cases) {
    walk_units(lanes->cells, &set->rows, set->cases, text, width);
  } else if (width == 1) {
    walk_units(lanes->cells, &set->rows, 0, text, 1);
  } else {
    walk_units(lanes->cells, &set->rows, 0, text, 2);
  }
  for (uint32_t word = 0; word < WALK_UNITS / WORD_BITS; word++) {
    uint64_t stops = 0;
    UNROLLED for (uint32_t k = 0; k < WORD_BITS; k += VECTOR_UNITS) {
      const v128_t after = wasm_v128_load(lanes->cells + word * WORD_BITS + k + 1);
      stops |= (uint64_t)wasm_i16x8_bitmask(after) << k;
    }
    lanes->stops[word] = stops;
  }
  for (uint32_t k = 0; k < WALK_UNITS; k += LANE_UNITS) {
    lanes->cells[k] = ROOT;
    lanes->stops[(k + LANE_UNITS) / WORD_BITS - 1] |= 1ULL << (WORD_BITS - 1); // the lane's end
  }
}

#endif
