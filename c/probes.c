#include "probes.h"
#include "units.h"

#ifdef KMP_SIMD

#ifndef BPM
#define BPM 512
#endif
enum {
  BYTES_PER_MISS = BPM,
  SAMPLES_PER_CHANGE = 32,
  RELEARN_BYTES = 1 << 20,
};

static void clear_samples(Probes *probes) {
  probes->samples = 0;
  wasm_v128_store(probes->agreeing, wasm_i8x16_splat(0));
  wasm_v128_store(probes->agreeing + VECTOR_BYTES, wasm_i8x16_splat(0));
}

void probes_reset(Probes *probes) {
  probes->count = 1;
  probes->at[0] = 0;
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

void probes_learn(Probes *probes, const uint8_t *head, uint32_t head_bytes, const uint8_t *text,
                  uint32_t bytes, const uint16_t *misses, uint32_t miss_count) {
  if (miss_count * BYTES_PER_MISS > bytes) {
    for (uint32_t k = 0; k < min_of(miss_count, MISS_SAMPLES); k++) {
      sample(probes, head, text + misses[k]);
    }
    if (probes->samples >= SAMPLES_PER_CHANGE) {
      change(probes, head_bytes);
    }
  }
  probes->bytes_scanned += bytes;
  if (probes->bytes_scanned >= RELEARN_BYTES) {
    probes_reset(probes);
  }
}

#endif
