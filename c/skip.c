// The skip's vector loops. They work on bytes whatever the text's width. A batch goes through three
// passes, none of which branches on whether it found something: on real text such a branch is
// mispredicted so often that it costs more than the search.
#include "skip.h"

#ifdef KMP_SIMD

void skip_prepare(Skip *skip, const uint16_t *pattern, uint32_t pattern_length, uint32_t width) {
  uint32_t units = min_of(pattern_length, HEAD_BYTES / width);
  skip->head_bytes = units * width;
  for (uint32_t k = 0; k < units; k++) {
    skip->head[k * width + width - 1] = (uint8_t)(pattern[k] >> 8);
    skip->head[k * width] = (uint8_t)pattern[k];
    if (width == 1 && pattern[k] > UINT8_MAX) {
      skip->head_bytes = 0; // 8-bit text cannot hold this head
    }
  }
  skip->width = width;
  skip->batch_bytes = FIRST_BATCH_BYTES;
  probes_reset(&skip->probes);
}

// A block's places, one byte each: all ones where every probe agrees with the head.
typedef struct {
  v128_t a, b, c, d;
} Passed;

ALWAYS_INLINE Passed probe(const uint8_t *at, v128_t wanted) {
  return (Passed){wasm_i8x16_eq(wasm_v128_load(at), wanted),
                  wasm_i8x16_eq(wasm_v128_load(at + VECTOR_BYTES), wanted),
                  wasm_i8x16_eq(wasm_v128_load(at + 2 * VECTOR_BYTES), wanted),
                  wasm_i8x16_eq(wasm_v128_load(at + 3 * VECTOR_BYTES), wanted)};
}

ALWAYS_INLINE Passed probe_block(const Skip *skip, const uint8_t *block, uint32_t probe_count) {
  const uint8_t *at = skip->probes.at;
  Passed all = probe(block + at[0], wasm_v128_load8_splat(skip->head + at[0]));
  for (uint32_t k = 1; k < probe_count; k++) {
    Passed one = probe(block + at[k], wasm_v128_load8_splat(skip->head + at[k]));
    all = (Passed){wasm_v128_and(all.a, one.a), wasm_v128_and(all.b, one.b),
                   wasm_v128_and(all.c, one.c), wasm_v128_and(all.d, one.d)};
  }
  return all;
}

// Pass 1: a bit for each block where some place passes the probes. Most time is spent here.
ALWAYS_INLINE uint64_t mark_blocks(const Skip *skip, const uint8_t *text, uint32_t bytes,
                                   uint32_t probe_count) {
  uint64_t marked = 0;
  uint64_t bit = 1;
  for (const uint8_t *block = text; block != text + bytes; block += BLOCK_BYTES, bit += bit) {
    Passed passed = probe_block(skip, block, probe_count);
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
static uint32_t list_places(Skip *skip, const uint8_t *text, uint64_t blocks) {
  uint32_t count = 0;
  for (; blocks; blocks &= blocks - 1) {
    uint32_t block = __builtin_ctzll(blocks) * BLOCK_BYTES;
    Passed passed = probe_block(skip, text + block, skip->probes.count);
    uint32_t low = wasm_i8x16_bitmask(passed.a) | (uint32_t)wasm_i8x16_bitmask(passed.b) << 16;
    uint32_t high = wasm_i8x16_bitmask(passed.c) | (uint32_t)wasm_i8x16_bitmask(passed.d) << 16;
    uint64_t mask = low | (uint64_t)high << 32;
    uint16_t *starts = skip->starts + count;
    count += __builtin_popcountll(mask);
    mask = take_bits(mask, 2, block, starts);
    for (starts += 2; mask; starts += 6) {
      mask = take_bits(mask, 6, block, starts);
    }
  }
  return count;
}

// Pass 3: keeps the places that start a unit and hold the whole head; the others are misses.
static uint32_t keep_heads(Skip *skip, const uint8_t *text, uint32_t place_count) {
  const v128_t low_head = wasm_v128_load(skip->head);
  const v128_t high_head = wasm_v128_load(skip->head + VECTOR_BYTES);
  const uint32_t head_mask = UINT32_MAX >> (HEAD_BYTES - skip->head_bytes);
  const uint32_t odd_mask = skip->width - 1;
  uint32_t count = 0;
  for (uint32_t k = 0; k < place_count; k++) {
    uint16_t start = skip->starts[k];
    const uint8_t *at = text + start;
    uint32_t low = wasm_i8x16_bitmask(wasm_i8x16_eq(wasm_v128_load(at), low_head));
    uint32_t high = wasm_i8x16_bitmask(wasm_i8x16_eq(wasm_v128_load(at + VECTOR_BYTES), high_head));
    skip->misses[min_of(k - count, MISS_SAMPLES)] = start;
    skip->starts[count] = start;
    count += ((~(low | high << 16) & head_mask) | (start & odd_mask)) == 0;
  }
  return count;
}

uint32_t skip_scan(Skip *skip, const uint8_t *text, uint32_t bytes) {
  skip->batch_bytes = min_of(2 * skip->batch_bytes, MAX_BATCH_BYTES);
  if (skip->head_bytes == 0) {
    return 0;
  }
  uint64_t blocks = 0;
  switch (skip->probes.count) {
  case 1: blocks = mark_blocks(skip, text, bytes, 1); break;
  case 2: blocks = mark_blocks(skip, text, bytes, 2); break;
  case 3: blocks = mark_blocks(skip, text, bytes, 3); break;
  case 4: blocks = mark_blocks(skip, text, bytes, 4); break;
  default: blocks = mark_blocks(skip, text, bytes, MAX_PROBES);
  }
  uint32_t places = list_places(skip, text, blocks);
  if (skip->head_bytes == 1) {
    return places; // the probe is the head
  }
  uint32_t heads = keep_heads(skip, text, places);
  probes_learn(&skip->probes, skip->head, skip->head_bytes, text, bytes, skip->misses,
               places - heads);
  return heads;
}

#endif
