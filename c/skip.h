// The skip tells KMP where a match may start, and rules out every place in between.
// With SIMD it lists, a batch at a time, the places that hold the pattern's head. In the last bytes
// of the text, and without SIMD, it looks for the pattern's first two units.
#ifndef KMP_SKIP_H
#define KMP_SKIP_H

#include "grams.h"
#include "probes.h"
#include "units.h"

#include <stdbool.h>
#include <stdint.h>

enum {
  // Batches start small and double, so that a short text teaches the probes at little cost.
  FIRST_BATCH_BYTES = 512,
  // Where the head is nearly everywhere, listing it takes ten times as long as KMP alone. The
  // skip then rests for long enough to make its next try cheap.
  CROWDED_UNITS_PER_HEAD = 8,
  RESTING_UNITS = 16384,
};

// What the skip keeps from call to call. It affects speed alone, never a result.
typedef struct {
  uint32_t width; // of the text that `head` is laid out for, or 0
  uint32_t batch_bytes;
  Head head;
  Probes probes;
  Grams grams;
  uint16_t misses[MISS_SAMPLES + 1];
  uint16_t starts[MAX_BATCH_BYTES + BLOCK_BYTES]; // in bytes from the batch's start
} Skip;

// The skip's progress through one text. The batch covers the units [from, to).
typedef struct {
  Skip *skip;
  const uint8_t *text;
  uint32_t length;
  uint32_t first_unit;
  uint32_t second_at, second_unit; // a pattern of one unit has its first for both
  uint32_t from, to;
  uint32_t next, count; // of skip->starts
  uint32_t resting_until;
} Candidates;

// Lays the pattern's head out as text of this width would hold it.
void skip_prepare(Skip *skip, const uint16_t *pattern, uint32_t pattern_length, uint32_t width);

// Lists in skip->starts the places among the first `bytes` (whole blocks) that hold the head, and
// returns how many. Reads `bytes` + HEAD_BYTES.
uint32_t skip_scan(Skip *skip, const uint8_t *text, uint32_t bytes);

ALWAYS_INLINE void skip_forget(Skip *skip) { skip->width = 0; }

ALWAYS_INLINE bool skip_can_list(const Candidates *all, uint32_t from, uint32_t width) {
  return HAS_SIMD && (all->length - from) * width >= BLOCK_BYTES + HEAD_BYTES;
}

ALWAYS_INLINE Candidates skip_begin(Skip *skip, const uint16_t *pattern, uint32_t pattern_length,
                                    const uint8_t *text, uint32_t length, uint32_t width) {
  Candidates all = {.skip = skip, .text = text, .length = length, .first_unit = pattern[0]};
  all.second_at = pattern_length > 1;
  all.second_unit = pattern[all.second_at];
  if (HAS_SIMD && skip_can_list(&all, 0, width) && skip->width != width) {
    skip_prepare(skip, pattern, pattern_length, width);
  }
  return all;
}

// Replaces the batch with one that begins at `from`.
ALWAYS_INLINE void skip_list(Candidates *all, uint32_t from, uint32_t width) {
  uint32_t room = ((all->length - from) * width - HEAD_BYTES) / BLOCK_BYTES * BLOCK_BYTES;
  uint32_t bytes = min_of(room, all->skip->batch_bytes);
  all->from = from;
  all->to = from + bytes / width;
  all->next = 0;
  all->count = HAS_SIMD ? skip_scan(all->skip, all->text + from * width, bytes) : 0;
}

ALWAYS_INLINE uint32_t skip_listed(const Candidates *all, uint32_t k, uint32_t width) {
  return all->from + all->skip->starts[k] / width;
}

// Passes over places from `from` on where no match starts, up to the text's length. `from` never
// decreases, so no byte is in two batches.
ALWAYS_INLINE uint32_t skip_next(Candidates *all, uint32_t from, uint32_t width) {
  for (;;) {
    for (; all->next < all->count; all->next++) {
      if (skip_listed(all, all->next, width) >= from) {
        return skip_listed(all, all->next, width);
      }
    }
    from = from > all->to ? from : all->to;
    if (from < all->resting_until || !skip_can_list(all, from, width)) {
      break;
    }
    skip_list(all, from, width);
    if (all->count * CROWDED_UNITS_PER_HEAD > all->to - from) {
      all->resting_until = min_of(all->to + RESTING_UNITS, all->length);
      all->skip->batch_bytes = BLOCK_BYTES;
    }
  }
  uint32_t end = from < all->resting_until ? all->resting_until : all->length;
  while (from + all->second_at < end &&
         ((unit_at(all->text, from, width) ^ all->first_unit) |
          (unit_at(all->text, from + all->second_at, width) ^ all->second_unit))) {
    from++;
  }
  return from;
}

#endif
