#include "grams.h"
#include "units.h"

#ifdef KMP_SIMD

enum {
  GRAM_BYTES = 8,
  SHORTEST_HEAD = 26, // at 23 bytes the probes were faster, at 32 these
  // Clearing the table takes about as many instructions as probing this many bytes.
  SHORTEST_BATCH = 2048,
  // With more misses than this (runs of spaces or zeros, say) the probes get a turn, one long
  // enough to make the next try cheap.
  BYTES_PER_MISS = 64,
  RESTING_BATCHES = 64,
};

ALWAYS_INLINE uint32_t hash_at(const uint8_t *at) {
  uint64_t gram = 0;
  __builtin_memcpy(&gram, at, GRAM_BYTES);
  return (uint32_t)(gram * 0x9E3779B97F4A7C15ULL >> (64 - GRAM_HASH_BITS)); // Fibonacci hashing
}

ALWAYS_INLINE uint32_t stride_of(const Head *head) { return head->length - GRAM_BYTES + 1; }

void grams_reset(Grams *grams) {
  grams->is_built = false;
  grams->resting_batches = 0;
}

static void build(Grams *grams, const Head *head) {
  for (uint32_t k = 0; k < sizeof grams->starts; k += VECTOR_BYTES) {
    wasm_v128_store((uint8_t *)grams->starts + k, wasm_i8x16_splat(0));
  }
  uint32_t stride = stride_of(head);
  for (uint32_t k = 0; k < stride; k++) {
    grams->starts[hash_at(head->bytes + stride - 1 - k)] |= 1U << k;
  }
  grams->is_built = true;
}

bool grams_suit(Grams *grams, const Head *head, uint32_t bytes) {
  if (grams->resting_batches > 0) {
    grams->resting_batches--;
    return false;
  }
  if (!grams->is_built && head->length >= SHORTEST_HEAD && bytes >= SHORTEST_BATCH) {
    build(grams, head);
  }
  return grams->is_built;
}

uint32_t grams_list(const Grams *grams, const Head *head, const uint8_t *text, uint32_t bytes,
                    uint16_t *places) {
  const uint32_t *starts = grams->starts;
  const uint32_t stride = stride_of(head);
  const uint8_t *samples = text + stride - 1; // each stride's last byte
  uint32_t count = 0;
  for (uint32_t at = 0; at < bytes;) {
    // Nearly all the time is spent here, four samples to a branch.
    while (at + 4 * stride < bytes &&
           !(starts[hash_at(samples + at)] | starts[hash_at(samples + at + stride)] |
             starts[hash_at(samples + at + 2 * stride)] |
             starts[hash_at(samples + at + 3 * stride)])) {
      at += 4 * stride;
    }
    for (uint32_t end = min_of(at + 4 * stride, bytes); at < end; at += stride) {
      for (uint32_t mask = starts[hash_at(samples + at)]; mask; mask &= mask - 1) {
        uint32_t place = at + __builtin_ctz(mask);
        places[count] = (uint16_t)place;
        count += place < bytes;
      }
    }
  }
  return count;
}

void grams_learn(Grams *grams, uint32_t bytes, uint32_t miss_count) {
  if (miss_count * BYTES_PER_MISS > bytes) {
    grams->resting_batches = RESTING_BATCHES;
  }
}

#endif
