// The probes' vector loops. No pass branches on whether a block holds something: on real text that
// branch is mispredicted so often that it gains nothing.
#include "probes.h"
#include "units.h"

#ifdef KMP_SIMD

enum { MAX_BLOCKS = MAX_BATCH_BYTES / BLOCK_BYTES };

// A bit for each place in a batch, set where every probe agrees with the head.
typedef union {
  uint16_t by_vector[MAX_BATCH_BYTES / VECTOR_BYTES];
  uint64_t by_block[MAX_BLOCKS];
} Passed;

// Pass 1, where most of a search's time goes. `count` is a constant, so that the loops over the
// probes unroll and their values stay in registers.
ALWAYS_INLINE void probe_all(const Probes *probes, const Head *head, const uint8_t *text,
                             uint32_t bytes, uint32_t count, Passed *passed) {
  const uint8_t *shifted[MAX_PROBES];
  v128_t wanted[MAX_PROBES];
  UNROLLED for (uint32_t k = 0; k < MAX_PROBES; k++) {
    shifted[k] = text + probes->at[k];
    wanted[k] = wasm_v128_load8_splat(head->bytes + probes->at[k]);
  }
  uint16_t *masks = passed->by_vector;
  for (uint32_t block = 0; block < bytes; block += BLOCK_BYTES) {
    UNROLLED for (uint32_t at = 0; at < BLOCK_BYTES; at += VECTOR_BYTES) {
      v128_t all = wasm_i8x16_eq(wasm_v128_load(shifted[0] + block + at), wanted[0]);
      UNROLLED for (uint32_t k = 1; k < MAX_PROBES; k++) {
        if (k < count) {
          all =
              wasm_v128_and(all, wasm_i8x16_eq(wasm_v128_load(shifted[k] + block + at), wanted[k]));
        }
      }
      *masks++ = wasm_i8x16_bitmask(all);
    }
  }
}

// Pass 2: a bit for each of the first `count` blocks in which some place has passed. Narrowing
// saturates, so it keeps what is not zero that way; two rounds leave a lane for each block.
static uint64_t blocks_with_places(const Passed *passed, uint32_t count) {
  uint64_t empty = 0;
  for (uint32_t k = 0; k < count; k += 8) {
    const uint64_t *at = passed->by_block + k;
    v128_t low = wasm_i8x16_narrow_i16x8(wasm_v128_load(at), wasm_v128_load(at + 2));
    v128_t high = wasm_i8x16_narrow_i16x8(wasm_v128_load(at + 4), wasm_v128_load(at + 6));
    v128_t is_empty = wasm_i16x8_eq(wasm_i8x16_narrow_i16x8(low, high), wasm_i16x8_splat(0));
    empty |= (uint64_t)wasm_i16x8_bitmask(is_empty) << k;
  }
  // The last eight may reach past `count`, into masks that were never written.
  return count < MAX_BLOCKS ? ~empty & ((1ULL << count) - 1) : ~empty;
}

// Writes the position of the mask's lowest bit, and returns the mask without it. Once the bits run
// out it writes rubbish, which costs less than asking.
ALWAYS_INLINE uint64_t take_bit(uint64_t mask, uint32_t block, uint16_t *place) {
  *place = (uint16_t)(block + (mask ? __builtin_ctzll(mask) : BLOCK_BYTES));
  return mask & (mask - 1);
}

// Pass 3: the places themselves. Few blocks have more than two.
static uint32_t list_places(const Passed *passed, uint64_t blocks, uint16_t *places) {
  uint32_t count = 0;
  for (; blocks; blocks &= blocks - 1) {
    uint32_t index = __builtin_ctzll(blocks);
    uint64_t mask = passed->by_block[index];
    uint16_t *next = places + count;
    count += __builtin_popcountll(mask);
    UNROLLED for (uint32_t k = 0; k < 2; k++) {
      mask = take_bit(mask, index * BLOCK_BYTES, next++);
    }
    while (mask) {
      UNROLLED for (uint32_t k = 0; k < 6; k++) {
        mask = take_bit(mask, index * BLOCK_BYTES, next++);
      }
    }
  }
  return count;
}

uint32_t probes_list(const Probes *probes, const Head *head, const uint8_t *text, uint32_t bytes,
                     uint16_t *places) {
  Passed passed;
  switch (probes->count) {
  case 1: probe_all(probes, head, text, bytes, 1, &passed); break;
  case 2: probe_all(probes, head, text, bytes, 2, &passed); break;
  case 3: probe_all(probes, head, text, bytes, 3, &passed); break;
  case 4: probe_all(probes, head, text, bytes, 4, &passed); break;
  default: probe_all(probes, head, text, bytes, MAX_PROBES, &passed);
  }
  return list_places(&passed, blocks_with_places(&passed, bytes / BLOCK_BYTES), places);
}

#endif
