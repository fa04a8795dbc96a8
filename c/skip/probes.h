// The prefilter's first stage: it compares a few of the prefix's bytes (probes) with every place in
// the text. Which ones is learnt from that text, so no table of frequencies assumes a language.
#ifndef KMP_PROBES_H
#define KMP_PROBES_H

#include "../units.h"
#include "prefix.h"

enum {
  MAX_PROBES = 5,                 // DNA's four letters need that many
  BLOCK_BYTES = 64,               // one bit a byte in a 64-bit mask
  BATCH_BYTES = 64 * BLOCK_BYTES, // one bit a block
};
static_assert(BATCH_BYTES / BLOCK_BYTES <= 64, "a batch's blocks must fit one mask");
static_assert((int)BLOCK_BYTES + PREFIX_BYTES <= SLACK_BYTES,
              "a block may start at the text's last place");

typedef struct {
  uint8_t count;
  uint8_t at[MAX_PROBES]; // places in the prefix, the newest first
  uint32_t changes;
  uint32_t age; // in bytes of text
  // Since the probes were last judged: the bytes of text, the places in them that passed and did
  // not hold the prefix (misses), and how many misses each place in the prefix would have ruled
  // out.
  uint32_t bytes;
  uint32_t misses;
  uint8_t ruled_out[PREFIX_BYTES];
} Probes;

// The places text[from..to), in units, that are judged together. They span BATCH_BYTES at most.
typedef struct {
  const uint8_t *text;
  uint32_t from;
  uint32_t to;
} Batch;

// Lists in order the places at which every probe agrees, and returns the list's end.
uint32_t *probes_list(const Probes *probes, const Prefix *prefix, const Batch *batch,
                      uint32_t *places);

// Starts afresh, for a text of `bytes`.
void probes_reset(Probes *probes, const Prefix *prefix, uint32_t bytes);

// How much text to give them next. Young probes are poor, and learn at less cost from less.
static inline uint32_t probes_batch(const Probes *probes) {
  return min_of(BATCH_BYTES / 8 + probes->age, BATCH_BYTES);
}

// Takes the outcome of a batch, whose misses the caller has added to `ruled_out`.
void probes_learn(Probes *probes, const Prefix *prefix, uint32_t bytes, uint32_t misses);

#endif
