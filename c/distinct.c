#include "kmp.h"

// Each substring is counted where it last begins. A suffix's largest LPS value is its longest
// prefix that begins again later, so only its longer prefixes count.
uint32_t countDistinctSubstrings(const uint16_t *text, uint32_t length, uint32_t *lps) {
  uint32_t distinct = 0;
  for (uint32_t start = 0; start < length; start++) {
    uint32_t suffix_length = length - start;
    uint32_t repeated = 0;
    calculateLPS(text + start, suffix_length, lps);
    for (uint32_t i = 0; i < suffix_length; i++) {
      repeated = lps[i] > repeated ? lps[i] : repeated;
    }
    distinct += suffix_length - repeated;
  }
  return distinct;
}
