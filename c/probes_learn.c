// Chooses the probes from the misses that they let through.
#include "probes.h"
#include "units.h"

#ifdef KMP_SIMD

enum {
  // One more probe costs about as much as a miss in this many bytes; 200 to 512 measured alike.
  BYTES_PER_MISS = 320,
  // Fewer leave rare bytes tied with common ones; more make short texts wait for good probes.
  SAMPLES_PER_CHANGE = 64,
  // A first byte rarer than this beats what the samples could tell apart, and is kept.
  BYTES_PER_RARE_BYTE = 64,
  // Text changes character. Learning takes about 10 KiB of it, a hundredth of this.
  RELEARN_BYTES = 1 << 20,
};
_Static_assert(SAMPLES_PER_CHANGE - 1 + MISS_SAMPLES <= UINT8_MAX, "`agreeing` would overflow");

static void clear_samples(Probes *probes) {
  probes->samples = 0;
  wasm_v128_store(probes->agreeing, wasm_i8x16_splat(0));
  wasm_v128_store(probes->agreeing + VECTOR_BYTES, wasm_i8x16_splat(0));
}

void probes_reset(Probes *probes) {
  probes->count = 1;
  for (uint32_t k = 0; k < MAX_PROBES; k++) {
    probes->at[k] = 0;
  }
  probes->changes = 0;
  probes->bytes_scanned = 0;
  clear_samples(probes);
}

static void sample(Probes *probes, const uint8_t *head, const uint8_t *miss) {
  for (uint32_t k = 0; k < HEAD_BYTES; k += VECTOR_BYTES) {
    v128_t agrees = wasm_i8x16_eq(wasm_v128_load(miss + k), wasm_v128_load(head + k)); // -1 or 0
    wasm_v128_store(probes->agreeing + k,
                    wasm_i8x16_sub(wasm_v128_load(probes->agreeing + k), agrees));
  }
  probes->samples++;
}

// Takes on the position that would have ruled out the most misses. The first change replaces the
// initial guess, the next ones add a probe, and once there is no room they replace the oldest.
static void change(Probes *probes, uint32_t head_bytes) {
  uint32_t best = 0;
  for (uint32_t k = 1; k < head_bytes; k++) {
    best = probes->agreeing[k] <= probes->agreeing[best] ? k : best;
  }
  if (probes->agreeing[best] < probes->samples) {
    probes->at[probes->changes++ % MAX_PROBES] = (uint8_t)best;
    probes->count = min_of(probes->changes, MAX_PROBES);
  }
  clear_samples(probes);
}

void probes_learn(Probes *probes, const Head *head, const uint8_t *text, uint32_t bytes,
                  const uint16_t *misses, uint32_t miss_count) {
  if (miss_count * BYTES_PER_MISS > bytes) {
    for (uint32_t k = 0; k < min_of(miss_count, MISS_SAMPLES); k++) {
      sample(probes, head->bytes, text + misses[k]);
    }
    if (probes->samples >= SAMPLES_PER_CHANGE) {
      if (probes->changes == 0 && miss_count * BYTES_PER_RARE_BYTE < bytes) {
        probes->changes = 1;
      }
      change(probes, head->length);
    }
  }
  probes->bytes_scanned += bytes;
  if (probes->bytes_scanned >= RELEARN_BYTES) {
    probes_reset(probes);
  }
}

#endif
