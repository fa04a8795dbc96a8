// Knuth-Morris-Pratt search. The caller owns all memory: nothing here allocates or keeps a global.
// With NDEBUG, which turns the assertions off, it needs no libc.
#ifndef KMP_H
#define KMP_H

#include "skip/probes.h" // shortcut
#include "units.h"

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// One pattern's search. Pattern units are always 16 bits wide; text may have 8-bit or 16-bit units,
// and may change width from one call to the next.
typedef struct {
  uint32_t length;
  uint32_t after_match; // how much of the pattern is still matched after a whole match
  const uint16_t *pattern;
  const uint32_t *lps;
  const Case *cases; // NULL where case matters
  Prefix prefix;     // shortcut
  Probes probes;     // shortcut
} KmpSearch;

// The size of a KmpSearch, for callers in other languages.
uint32_t kmpSearchBytes(void);

// The prefix function: lps[i] is the length of the longest proper prefix of pattern[0..i] that is
// also its suffix. O(length).
void calculateLPS(const uint16_t *pattern, uint32_t length, uint32_t *lps);

// Starts a search for `length` > 0 units, and fills `length` entries of `lps`. The arrays must
// outlive the search, and SLACK_BYTES after the pattern must be readable. With `cases`, the pattern
// is folded in place.
void kmpCompile(KmpSearch *search, uint16_t *pattern, uint32_t length, uint32_t *lps,
                const Case *cases, bool overlap);

// Searches the next `length` units of text, each `width` (1 or 2) bytes wide, in amortised
// O(length). Returns how many matches end in them, and writes each one's start to `offsets`, which
// needs room for `length` entries. Offsets count from text[0], so that of a match that began in an
// earlier call is negative. SLACK_BYTES after the text must be readable.
//
// `matched` is how many units of the pattern the text so far ends with, and starts at 0. It is the
// whole state of a stream, so one KmpSearch serves any number of them.
uint32_t kmpSearch(KmpSearch *search, const void *text, uint32_t length, uint32_t width,
                   uint32_t *matched, int32_t *offsets);

// Counts the distinct non-empty substrings, with `length` entries of `lps` as scratch. O(length²).
uint32_t countDistinctSubstrings(const uint16_t *text, uint32_t length, uint32_t *lps);

#ifdef __cplusplus
}
#endif

#endif
