// The filter for any head: it compares a few of the head's bytes (probes) with every place in the
// text. Which ones is learnt from that text, so no table of frequencies assumes a language.
#ifndef KMP_PROBES_H
#define KMP_PROBES_H

#include "head.h"

enum {
  MAX_PROBES = 5,     // four letters need five to get under one miss in 320 bytes
  MISS_SAMPLES = 128, // how many of a batch's misses are kept to learn from
};

typedef struct {
  uint32_t count;
  uint8_t at[MAX_PROBES]; // positions in the head
  uint32_t changes;
  uint32_t bytes_scanned;
  uint32_t samples;
  uint8_t agreeing[HEAD_BYTES]; // how many of the sampled misses each position would let through
} Probes;

// Lists, in order, the places among the first `bytes` (whole blocks) that pass the probes, and
// returns how many. It may write a block's worth of rubbish after them.
uint32_t probes_list(const Probes *probes, const Head *head, const uint8_t *text, uint32_t bytes,
                     uint16_t *places);

// Goes back to one probe, on the first byte.
void probes_reset(Probes *probes);

// Takes the outcome of filtering `bytes` of `text`: `miss_count` places passed the probes yet did
// not hold the head, and `misses` has up to MISS_SAMPLES of them.
void probes_learn(Probes *probes, const Head *head, const uint8_t *text, uint32_t bytes,
                  const uint16_t *misses, uint32_t miss_count);

#endif
