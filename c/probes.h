// Which bytes of the pattern the skip looks for. They are learnt from the text being searched, so
// no table of frequencies assumes a language.
#ifndef KMP_PROBES_H
#define KMP_PROBES_H

#include <stdint.h>

#ifndef MAXP
#define MAXP 5
#endif
enum {
  // The skip knows only this many bytes of the pattern, its head: two vectors' worth.
  HEAD_BYTES = 32,
  MAX_PROBES = MAXP,
  // How many of a batch's misses are kept to learn from.
  MISS_SAMPLES = 64,
};

typedef struct {
  uint32_t count;
  uint8_t at[MAX_PROBES]; // positions in the head
  uint32_t changes;
  uint32_t bytes_scanned;
  uint32_t samples;
  uint8_t agreeing[HEAD_BYTES]; // how many of the sampled misses each position would let through
} Probes;

// Goes back to one probe, on the first byte.
void probes_reset(Probes *probes);

// Takes the outcome of scanning `bytes` of `text`: `miss_count` places passed the probes yet did
// not hold the head, and `misses` has up to MISS_SAMPLES of them.
void probes_learn(Probes *probes, const uint8_t *head, uint32_t head_bytes, const uint8_t *text,
                  uint32_t bytes, const uint16_t *misses, uint32_t miss_count);

#endif
