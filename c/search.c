// The search: textbook KMP, with two shortcuts that only ever move it forward.
#include "kmp.h"
#include "units.h"

void kmpCompile(KmpSearch *search, uint16_t *pattern, uint32_t length, uint32_t *lps, bool ignore_case) {
  if (ignore_case) {
    fold_ascii_case(pattern, length, 2);
  }
  calculateLPS(pattern, length, lps);
  search->matched = 0;
  search->length = length;
  search->pattern = pattern;
  search->lps = lps;
  search->ignore_case = ignore_case;
  skip_forget(&search->skip);
}

// How many units from `i` on repeat the `period` units before it, in whole periods.
ALWAYS_INLINE uint32_t repeated_units(const uint8_t *text, uint32_t i, uint32_t length,
                                      uint32_t period, uint32_t width) {
  const uint8_t *here = text + i * width;
  uint32_t same = common_bytes(here, here - period * width, (length - i) * width) / width;
  return same - same % period;
}

// Invariant: the `j` units before text[i] equal pattern[0..j), and every match that starts before
// i - j is reported. Neither `i` nor i - j ever decreases and each round raises one: hence O(n).
ALWAYS_INLINE uint32_t search_units(KmpSearch *search, const uint8_t *text, uint32_t length,
                                    uint32_t width, bool overlap, int32_t origin, int32_t *offsets) {
  const uint16_t *pattern = search->pattern;
  const uint32_t *lps = search->lps;
  const uint32_t m = search->length;
  Candidates candidates = skip_begin(&search->skip, pattern, m, text, length, width);
  uint32_t found = 0;
  uint32_t i = 0;
  uint32_t j = search->matched;

  while (i < length) {
    // Shortcut: pass over the starts that the skip rules out.
    if (i >= j) {
#ifdef KMP_SIMD
      // Where the skip compares the whole pattern, its candidates need no second look.
      if (skip_can_list(&candidates, i - j, width) && search->skip.head.length == m * width &&
          (overlap || lps[m - 1] == 0)) {
        skip_list(&candidates, i - j, width);
        for (uint32_t k = 0; k < candidates.count; k++) {
          offsets[found++] = origin + (int32_t)skip_listed(&candidates, k, width);
        }
        candidates.count = 0;
        i = candidates.to;
        j = 0;
        continue;
      }
#endif
      uint32_t start = skip_next(&candidates, i - j, width);
      if (start >= i) {
        i = start;
        j = 0;
      }
    }

    uint32_t same = common_units(pattern + j, text + i * width, min_of(m - j, length - i), width);
    i += same;
    j += same;

    if (j == m) {
      offsets[found++] = origin + (int32_t)(i - m);
      if (!overlap) {
        j = 0;
        continue;
      }
    } else if (i == length) {
      break;
    } else if (j == 0) {
      i++;
      continue;
    }

    // Shortcut: while the text repeats the period of what is matched, KMP comes back to this same
    // `j` after each period. That is a match each time if j == m, and a mismatch each time if not.
    uint32_t period = j - lps[j - 1];
    if (2 * period <= j && period <= i) {
      uint32_t end = i + repeated_units(text, i, length, period, width);
      for (i += period; j == m && i <= end; i += period) {
        offsets[found++] = origin + (int32_t)(i - m);
      }
      i = end;
      if (j < m && (i == length || pattern[j] == unit_at(text, i, width))) {
        continue;
      }
    }

    j = lps[j - 1];
  }
  search->matched = j;
  return found;
}

uint32_t kmpSearch(KmpSearch *search, void *text, uint32_t length, uint32_t width, bool overlap, int32_t origin,
                   int32_t *offsets) {
  if (search->ignore_case) {
    fold_ascii_case(text, length, width);
  }
  return width == 1 ? search_units(search, text, length, 1, overlap, origin, offsets)
                    : search_units(search, text, length, 2, overlap, origin, offsets);
}
