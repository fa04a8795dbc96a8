// The probes' vector loops, where most of a search's time goes.
#include "probes.h"

#include "../units.h"
#include "../vector.h"

#ifdef KMP_SIMD

enum { BLOCK_VECTORS = BLOCK_BYTES / VECTOR_BYTES };

// The probes, in registers. `count` and `is_masked` are constants, so that the loops unroll.
typedef struct {
  uint32_t count;
  bool is_masked;
  const uint8_t *text[MAX_PROBES];
  v128_t wanted[MAX_PROBES];
  v128_t care[MAX_PROBES];
} ProbeVectors;

// All ones at the places, in one vector of the block at byte `block`, where every probe agrees.
ALWAYS_INLINE v128_t compare_probes(const ProbeVectors *vectors, uint32_t block, uint32_t vector) {
  v128_t passed = wasm_i8x16_splat(-1);
  UNROLLED for (uint32_t k = 0; k < MAX_PROBES; k++) {
    if (k < vectors->count) {
      v128_t bytes = wasm_v128_load(vectors->text[k] + block + vector * VECTOR_BYTES);
      bytes = vectors->is_masked ? wasm_v128_and(bytes, vectors->care[k]) : bytes;
      passed = wasm_v128_and(passed, wasm_i8x16_eq(bytes, vectors->wanted[k]));
    }
  }
  return passed;
}

// A bit for each block in which some place passes, from the highest bit down. It takes no branch,
// which real text would mispredict, and no bitmask, which is slow on ARM.
ALWAYS_INLINE uint64_t find_blocks(ProbeVectors vectors, uint32_t count) {
  uint64_t blocks = 0;
  for (const uint8_t *end = vectors.text[0] + count * BLOCK_BYTES; vectors.text[0] != end;) {
    v128_t any = wasm_i8x16_splat(0);
    UNROLLED for (uint32_t v = 0; v < BLOCK_VECTORS; v++) {
      any = wasm_v128_or(any, compare_probes(&vectors, 0, v));
    }
    blocks = 2 * blocks + wasm_v128_any_true(any);
    UNROLLED for (uint32_t k = 0; k < MAX_PROBES; k++) { vectors.text[k] += BLOCK_BYTES; }
  }
  return blocks << (64 - count);
}

ALWAYS_INLINE uint32_t *list_places(const Probes *probes, const Prefix *prefix, const Batch *batch,
                                    uint32_t *places, uint32_t count, bool is_masked) {
  const uint8_t *text = batch->text;
  const uint32_t from = batch->from * prefix->width; // in bytes, like `to`
  const uint32_t to = batch->to * prefix->width;
  ProbeVectors vectors = {.count = count, .is_masked = is_masked};
  UNROLLED for (uint32_t k = 0; k < MAX_PROBES; k++) {
    vectors.text[k] = text + from + probes->at[k];
    vectors.wanted[k] = wasm_v128_load8_splat(prefix->bytes + probes->at[k]);
    vectors.care[k] = wasm_v128_load8_splat(prefix->care + probes->at[k]);
  }
  const uint32_t shift = prefix->width - 1;
  const uint64_t unit_starts = shift ? 0x5555555555555555 : UINT64_MAX;
  uint64_t blocks = find_blocks(vectors, (to - from + BLOCK_BYTES - 1) / BLOCK_BYTES);
  while (blocks) {
    const uint32_t block = __builtin_clzll(blocks) * BLOCK_BYTES;
    blocks ^= 1ULL << 63 >> __builtin_clzll(blocks);
    uint64_t mask = 0;
    UNROLLED for (uint32_t v = 0; v < BLOCK_VECTORS; v++) {
      mask |= (uint64_t)wasm_i8x16_bitmask(compare_probes(&vectors, block, v)) << v * VECTOR_BYTES;
    }
    for (mask &= unit_starts; mask; mask &= mask - 1) {
      *places++ = (from + block + __builtin_ctzll(mask)) >> shift;
    }
  }
  return places;
}

// Each number of probes gets a loop of its own.
ALWAYS_INLINE uint32_t *list_by_count(const Probes *probes, const Prefix *prefix,
                                      const Batch *batch, uint32_t *places, bool is_masked) {
  switch (probes->count) {
  case 1: return list_places(probes, prefix, batch, places, 1, is_masked);
  case 2: return list_places(probes, prefix, batch, places, 2, is_masked);
  case 3: return list_places(probes, prefix, batch, places, 3, is_masked);
  case 4: return list_places(probes, prefix, batch, places, 4, is_masked);
  default: return list_places(probes, prefix, batch, places, MAX_PROBES, is_masked);
  }
}

uint32_t *probes_list(const Probes *probes, const Prefix *prefix, const Batch *batch,
                      uint32_t *places) {
  return prefix->ignores_case ? list_by_count(probes, prefix, batch, places, true)
                              : list_by_count(probes, prefix, batch, places, false);
}

#endif
