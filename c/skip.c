// A batch goes through one of two filters, and what passes is compared with the whole head. All of
// it works on bytes, whatever the width of the text.
#include "skip.h"

#ifdef KMP_SIMD

void skip_prepare(Skip *skip, const uint16_t *pattern, uint32_t pattern_length, uint32_t width) {
  uint32_t units = min_of(pattern_length, HEAD_BYTES / width);
  skip->head.length = units * width;
  for (uint32_t k = 0; k < units; k++) {
    skip->head.bytes[k * width + width - 1] = (uint8_t)(pattern[k] >> 8);
    skip->head.bytes[k * width] = (uint8_t)pattern[k];
    if (width == 1 && pattern[k] > UINT8_MAX) {
      skip->head.length = 0; // 8-bit text cannot hold this head
    }
  }
  skip->width = width;
  skip->batch_bytes = FIRST_BATCH_BYTES;
  probes_reset(&skip->probes);
  grams_reset(&skip->grams);
}

// Keeps the places that start a unit and hold the whole head; the others are misses.
static uint32_t keep_heads(Skip *skip, const uint8_t *text, uint32_t place_count) {
  const v128_t low_head = wasm_v128_load(skip->head.bytes);
  const v128_t high_head = wasm_v128_load(skip->head.bytes + VECTOR_BYTES);
  const uint32_t head_mask = UINT32_MAX >> (HEAD_BYTES - skip->head.length);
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
  const Head *head = &skip->head;
  if (head->length == 0) {
    return 0;
  }
  if (grams_suit(&skip->grams, head, bytes)) {
    uint32_t places = grams_list(&skip->grams, head, text, bytes, skip->starts);
    uint32_t heads = keep_heads(skip, text, places);
    grams_learn(&skip->grams, bytes, places - heads);
    return heads;
  }
  uint32_t places = probes_list(&skip->probes, head, text, bytes, skip->starts);
  if (head->length == 1) {
    return places; // the probe is the head
  }
  uint32_t heads = keep_heads(skip, text, places);
  probes_learn(&skip->probes, head, text, bytes, skip->misses, places - heads);
  return heads;
}

#endif
