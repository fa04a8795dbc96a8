// The search: textbook KMP, with shortcuts that only ever move it forward.
#include "kmp.h"
#include "units.h"

void kmpCompile(KmpSearch *search, uint16_t *pattern, uint32_t length, uint32_t *lps,
                bool ignore_case) {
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

typedef struct {
  int32_t *offsets;
  uint32_t count;
  int32_t origin;
} Matches;

// A start before the text has wrapped around, and comes out below the origin.
ALWAYS_INLINE void report(Matches *matches, uint32_t start) {
  matches->offsets[matches->count++] = matches->origin + (int32_t)start;
}

// Where the skip compares the whole pattern, its candidates need no second look. Reports a batch
// of them from `from` on, or returns false.
ALWAYS_INLINE bool report_batch(const KmpSearch *search, Candidates *candidates, uint32_t from,
                                uint32_t width, bool overlap, Matches *matches) {
  if (!skip_can_list(candidates, from, width) ||
      search->skip.head.length != search->length * width ||
      (!overlap && search->lps[search->length - 1] > 0)) {
    return false;
  }
  skip_list(candidates, from, width);
  for (; candidates->next < candidates->count; candidates->next++) {
    report(matches, skip_listed(candidates, candidates->next, width));
  }
  return true;
}

// While the text repeats the period of the `j` units matched, KMP comes back to the same `j` after
// each period: with a match each time if j is the whole pattern, and a mismatch each time if not.
// Returns the place after the last such period. It looks ahead less than one period more, which
// falling back then pays for.
ALWAYS_INLINE uint32_t pass_periods(const KmpSearch *search, const uint8_t *text, uint32_t length,
                                    uint32_t width, uint32_t i, uint32_t j, Matches *matches) {
  uint32_t period = j - search->lps[j - 1];
  if (2 * period > j || period > i) {
    return i;
  }
  const uint8_t *here = text + i * width;
  uint32_t same = common_bytes(here, here - period * width, (length - i) * width) / width;
  for (uint32_t passed = period; j == search->length && passed <= same; passed += period) {
    report(matches, i + passed - j);
  }
  return i + same - same % period; // NOLINT(clang-analyzer-core.DivideZero): lps[j - 1] < j
}

// Textbook KMP's answer to a mismatch: the longest border of the `j` units that `unit` extends.
ALWAYS_INLINE uint32_t fall_back(const KmpSearch *search, uint32_t j, uint32_t unit) {
  while (j > 0 && search->pattern[j] != unit) {
    uint32_t border = search->lps[j - 1];
    uint32_t period = j - border;
    // Borders that are whole periods shorter all want the same unit next, so they fail together.
    if (border > period && search->pattern[border] != unit) {
      border = period + j % period; // NOLINT(clang-analyzer-core.DivideZero): lps[j - 1] < j
    }
    j = border;
  }
  return j;
}

// Invariant: the `j` units before text[i] equal pattern[0..j), and every match that starts before
// i - j is reported. Neither `i` nor i - j ever decreases and each round raises one: hence O(n).
ALWAYS_INLINE uint32_t search_units(KmpSearch *search, const uint8_t *text, uint32_t length,
                                    uint32_t width, bool overlap, Matches matches) {
  const uint16_t *pattern = search->pattern;
  const uint32_t m = search->length;
  Candidates candidates = skip_begin(&search->skip, pattern, m, text, length, width);
  uint32_t i = 0;
  uint32_t j = search->matched;

  while (i < length) {
    // Pass over the starts that the skip rules out, the open match's own among them.
    if (i >= j && report_batch(search, &candidates, i - j, width, overlap, &matches)) {
      i = candidates.to;
      j = 0;
      continue;
    }
    if (i >= j) {
      uint32_t start = skip_next(&candidates, i - j, width);
      j = start >= i ? 0 : j;
      i = start >= i ? start : i;
    }

    uint32_t same = common_units(pattern + j, text + i * width, min_of(m - j, length - i), width);
    i += same;
    j += same;
    if (j == m) {
      report(&matches, i - m);
    } else if (i == length) {
      break;
    }

    if (j == 0) {
      i++;
    } else if (j == m && !overlap) {
      j = 0;
    } else {
      i = pass_periods(search, text, length, width, i, j, &matches);
      if (j == m) {
        j = search->lps[m - 1];
      } else if (i < length) {
        j = fall_back(search, j, unit_at(text, i, width));
      }
    }
  }
  search->matched = j;
  return matches.count;
}

uint32_t kmpSearch(KmpSearch *search, void *text, uint32_t length, uint32_t width, bool overlap,
                   int32_t origin, int32_t *offsets) {
  if (search->ignore_case) {
    fold_ascii_case(text, length, width);
  }
  Matches matches = {.origin = origin};
  matches.offsets = offsets;
  return width == 1 ? search_units(search, text, length, 1, overlap, matches)
                    : search_units(search, text, length, 2, overlap, matches);
}
