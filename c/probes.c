// The probes' vector loops. Neither pass branches on whether a block holds something: on real text
// that branch is so often mispredicted that it gains nothing.
#include "probes.h"
#include "units.h"

#ifdef KMP_SIMD

// A block's places, one byte each: all ones where every probe agrees with the head.
typedef struct {
  v128_t a, b, c, d;
} Passed;

ALWAYS_INLINE Passed probe(const Probes *probes, const Head *head, const uint8_t *block,
                           uint32_t k) {
  const uint8_t *at = block + probes->at[k];
  v128_t wanted = wasm_v128_load8_splat(head->bytes + probes->at[k]);
  return (Passed){wasm_i8x16_eq(wasm_v128_load(at), wanted),
                  wasm_i8x16_eq(wasm_v128_load(at + VECTOR_BYTES), wanted),
                  wasm_i8x16_eq(wasm_v128_load(at + 2 * VECTOR_BYTES), wanted),
                  wasm_i8x16_eq(wasm_v128_load(at + 3 * VECTOR_BYTES), wanted)};
}

ALWAYS_INLINE Passed both(Passed x, Passed y) {
  return (Passed){wasm_v128_and(x.a, y.a), wasm_v128_and(x.b, y.b), wasm_v128_and(x.c, y.c),
                  wasm_v128_and(x.d, y.d)};
}

// Written out because the build, which optimises for size, would not unroll a loop.
ALWAYS_INLINE Passed probe_block(const Probes *probes, const Head *head, const uint8_t *block,
                                 uint32_t probe_count) {
  Passed all = probe(probes, head, block, 0);
  all = probe_count > 1 ? both(all, probe(probes, head, block, 1)) : all;
  all = probe_count > 2 ? both(all, probe(probes, head, block, 2)) : all;
  all = probe_count > 3 ? both(all, probe(probes, head, block, 3)) : all;
  all = probe_count > 4 ? both(all, probe(probes, head, block, MAX_PROBES - 1)) : all;
  return all;
}

// Pass 1: a bit for each block where some place passes the probes. Most time is spent here.
ALWAYS_INLINE uint64_t mark_blocks(const Probes *probes, const Head *head, const uint8_t *text,
                                   uint32_t bytes, uint32_t probe_count) {
  uint64_t marked = 0;
  uint64_t bit = 1;
  for (const uint8_t *block = text; block != text + bytes; block += BLOCK_BYTES, bit += bit) {
    Passed passed = probe_block(probes, head, block, probe_count);
    // An `or` here would let LLVM treat the lanes as bits, and unpack them again at length.
    v128_t any = wasm_i8x16_add(wasm_v128_or(passed.a, passed.b), wasm_v128_or(passed.c, passed.d));
    marked |= bit & -(uint64_t)wasm_v128_any_true(any);
  }
  return marked;
}

// Writes the positions of the mask's lowest `count` bits, and returns the mask without them. Once
// the bits run out it writes rubbish, which costs less than asking.
ALWAYS_INLINE uint64_t take_bits(uint64_t mask, uint32_t count, uint32_t block, uint16_t *starts) {
#pragma clang loop unroll(full)
  for (uint32_t k = 0; k < count; k++) {
    starts[k] = (uint16_t)(block + (mask ? __builtin_ctzll(mask) : BLOCK_BYTES));
    mask &= mask - 1;
  }
  return mask;
}

// Pass 2: the places in those blocks that pass the probes.
static uint32_t list_places(const Probes *probes, const Head *head, const uint8_t *text,
                            uint64_t blocks, uint16_t *places) {
  uint32_t count = 0;
  for (; blocks; blocks &= blocks - 1) {
    uint32_t block = __builtin_ctzll(blocks) * BLOCK_BYTES;
    Passed passed = probe_block(probes, head, text + block, probes->count);
    uint32_t low = wasm_i8x16_bitmask(passed.a) | (uint32_t)wasm_i8x16_bitmask(passed.b) << 16;
    uint32_t high = wasm_i8x16_bitmask(passed.c) | (uint32_t)wasm_i8x16_bitmask(passed.d) << 16;
    uint64_t mask = low | (uint64_t)high << 32;
    uint16_t *starts = places + count;
    count += __builtin_popcountll(mask);
    mask = take_bits(mask, 2, block, starts);
    for (starts += 2; mask; starts += 6) {
      mask = take_bits(mask, 6, block, starts);
    }
  }
  return count;
}

uint32_t probes_list(const Probes *probes, const Head *head, const uint8_t *text, uint32_t bytes,
                     uint16_t *places) {
  uint64_t blocks = 0;
  switch (probes->count) {
  case 1: blocks = mark_blocks(probes, head, text, bytes, 1); break;
  case 2: blocks = mark_blocks(probes, head, text, bytes, 2); break;
  case 3: blocks = mark_blocks(probes, head, text, bytes, 3); break;
  case 4: blocks = mark_blocks(probes, head, text, bytes, 4); break;
  default: blocks = mark_blocks(probes, head, text, bytes, MAX_PROBES);
  }
  return list_places(probes, head, text, blocks, places);
}

#endif
