// KMP as a textbook has it. Delete the lines marked "shortcut" and every result stays the same:
// `make test-native` does just that.
#include "kmp.h"

#include "progress.h"       // shortcut
#include "skip/remainder.h" // shortcut
#include "skip/repeats.h"   // shortcut
#include "skip/runs.h"      // shortcut
#include "skip/skip.h"      // shortcut

#include <assert.h>

void calculateLPS(const uint16_t *pattern, uint32_t length, uint32_t *lps) {
  uint32_t j = 0;
  for (uint32_t i = 0; i < length; i++) {
    while (j > 0 && pattern[i] != pattern[j]) {
      j = lps[j - 1];
    }
    if (i > 0 && pattern[i] == pattern[j]) {
      j++;
    }
    lps[i] = j;
  }
}

// Invariant: the `j` units before text[i] equal pattern[0..j), and every match that starts before
// i - j is reported. Each comparison raises `i` or i - j, and neither ever falls: hence O(n).
ALWAYS_INLINE uint32_t search_units(KmpSearch *search, const void *text, uint32_t length,
                                    uint32_t width, uint32_t *matched, int32_t *offsets) {
  const uint16_t *pattern = search->pattern;
  const uint32_t *lps = search->lps;
  const Case *cases = search->cases;
  const uint32_t m = search->length;
  const uint32_t after_match = search->after_match;
  uint32_t j = *matched;
  int32_t *next_offset = offsets;
  SKIP_BEGIN(skip, search, text, length, width); // shortcut
  Progress progress = NO_PROGRESS;               // shortcut

  for (uint32_t i = 0; i < length; i++) {
    skip_to_candidate(&skip, &i, &j);                       // shortcut
    skip_in_remainder(search, text, length, width, &i, &j); // shortcut
    pass_run(pattern, m, text, length, width, &i, &j);      // shortcut
    check_progress(&progress, i, j, length);                // shortcut
    // The invariant, as far as one comparison can check it.
    assert(j < m);
    assert(j == 0 || i == 0 || fold(cases, unit_at(text, i - 1, width)) == pattern[j - 1]);

    const uint32_t unit = fold(cases, unit_at(text, i, width));
    while (unit != pattern[j] && j > 0) { // in this order, a unit that agrees is compared once
      pass_repeats(lps, text, length, width, &i, j); // shortcut
      j = lps[j - 1];
    }
    if (unit == pattern[j] && ++j == m) {
      *next_offset++ = (int32_t)(i + 1 - m);
      j = after_match;
    }
  }
  *matched = j;
  return (uint32_t)(next_offset - offsets);
}

uint32_t kmpSearch(KmpSearch *search, const void *text, uint32_t length, uint32_t width,
                   uint32_t *matched, int32_t *offsets) {
  return width == 1 ? search_units(search, text, length, 1, matched, offsets)
                    : search_units(search, text, length, 2, matched, offsets);
}

uint32_t kmpSearchBytes(void) { return sizeof(KmpSearch); }

void kmpCompile(KmpSearch *search, uint16_t *pattern, uint32_t length, uint32_t *lps,
                const Case *cases, bool overlap) {
  for (uint32_t i = 0; cases && i < length; i++) {
    pattern[i] = (uint16_t)fold(cases, pattern[i]);
  }
  calculateLPS(pattern, length, lps);
  search->length = length;
  search->after_match = overlap ? lps[length - 1] : 0;
  search->pattern = pattern;
  search->lps = lps;
  search->cases = cases;
  search->prefix.width = 0; // shortcut
}
