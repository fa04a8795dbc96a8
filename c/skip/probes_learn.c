// Chooses the probes from the misses that they let through.
#include "probes.h"

#include "../units.h"
#include "../vector.h"

#ifdef KMP_SIMD

enum {
  // One more probe costs about as much as a miss in this many bytes; 256 to 1,024 measured alike.
  BYTES_PER_MISS = 256,
  // Fewer leave rare bytes tied with common ones; more make short texts wait for good probes.
  MISSES_PER_CHANGE = 32,
  // Text changes character. Learning takes about a hundredth of this.
  RELEARN_BYTES = 1 << 20,
};

static void clear_outcomes(Probes *probes) {
  probes->bytes = 0;
  probes->misses = 0;
  wasm_v128_store(probes->ruled_out, wasm_i8x16_splat(0));
  wasm_v128_store(probes->ruled_out + VECTOR_BYTES, wasm_i8x16_splat(0));
}

// A long text starts with one probe, which is fastest if it will do. A short one has no time to
// learn, and starts with the prefix's two ends.
void probes_reset(Probes *probes, const Prefix *prefix, uint32_t bytes) {
  for (uint32_t k = 0; k < MAX_PROBES; k++) {
    probes->at[k] = 0;
  }
  probes->at[1] = prefix->length == 2 ? 1 : prefix->length - prefix->width;
  probes->count = prefix->length == 2 || (prefix->length > 2 && bytes < BATCH_BYTES) ? 2 : 1;
  probes->changes = 0;
  probes->age = 0;
  clear_outcomes(probes);
}

// Takes on the place that would have ruled out the most misses: by turns in place of the oldest
// probe, and beside it. No two probes are the same, since a probe rules out no miss.
static void change(Probes *probes, const Prefix *prefix) {
  uint32_t best = 0;
  for (uint32_t k = 1; k < prefix->length; k++) {
    best = probes->ruled_out[k] >= probes->ruled_out[best] ? k : best;
  }
  for (uint32_t k = MAX_PROBES - 1; k > 0; k--) {
    probes->at[k] = probes->at[k - 1];
  }
  probes->at[0] = (uint8_t)best;
  if (++probes->changes % 2 == 0 && probes->count < MAX_PROBES) {
    probes->count++;
  }
}

void probes_learn(Probes *probes, const Prefix *prefix, uint32_t bytes, uint32_t misses) {
  probes->bytes += bytes;
  probes->misses += misses;
  if (probes->misses >= MISSES_PER_CHANGE) {
    if (probes->misses * BYTES_PER_MISS > probes->bytes) {
      change(probes, prefix);
    }
    clear_outcomes(probes);
  }
  probes->age += bytes;
  if (probes->age > RELEARN_BYTES) {
    probes_reset(probes, prefix, RELEARN_BYTES);
  }
}

#endif
