#include "kmp_oracle.h"
#include "steps.h"

enum { LONGEST_TEXT = 1 << 16, LONGEST_PATTERN = 4096 };
static uint16_t text[LONGEST_TEXT + SLACK_BYTES];
static uint16_t pattern[LONGEST_PATTERN + SLACK_BYTES];

static void fill_bits(uint16_t *units, uint32_t length, uint32_t bits) {
  for (uint32_t i = 0; i < length; i++) {
    units[i] = 'a' + (bits >> i & 1);
  }
}

static void test_prefix_function(void) {
  const uint16_t ababaca[] = {'a', 'b', 'a', 'b', 'a', 'c', 'a'};
  const uint32_t expected[] = {0, 0, 1, 2, 3, 0, 1};
  uint32_t lps[7];
  calculateLPS(ababaca, 7, lps);
  CHECK(memcmp(lps, expected, sizeof lps) == 0);
  const uint16_t banana[] = {'b', 'a', 'n', 'a', 'n', 'a'};
  CHECK(countDistinctSubstrings(banana, 6, lps) == 15);
}

static void test_every_short_binary_case(void) {
  for (uint32_t m = 1; m <= 5; m++) {
    for (uint32_t bits = 0; bits < 1U << (m + 10); bits++) {
      fill_bits(pattern, m, bits >> 10);
      fill_bits(text, 10, bits);
      check_trial(&(Trial){pattern, m, text, 10, true, false, 0, bits});
      check_trial(&(Trial){pattern, m, text, 10, false, false, 4, bits});
    }
  }
}

// One match at every place of a text that ends at every distance from a block's end.
static void test_sliding_match(void) {
  const uint32_t lengths[] = {1, 2, 15, 16, 17, 31, 32, 33, 70, 254, 255, 256};
  for (uint32_t k = 0; k < sizeof lengths / sizeof *lengths; k++) {
    uint32_t m = lengths[k];
    for (uint32_t at = 0; at < 4200; at += at < 200 || at > 3500 ? 1 : 37) {
      uint32_t length = at + m + at * 7 % 131;
      for (uint32_t i = 0; i < length; i++) {
        text[i] = i - at < m ? (pattern[i - at] = '0' + i - at) : '.';
      }
      CHECK(check_trial(&(Trial){pattern, m, text, length, true, false, 0, at * 0x9E3779B9U}) == 1);
    }
  }
}

// The same in text of four letters, where the q-gram skip takes part.
static void test_sliding_match_in_dna(void) {
  const uint32_t lengths[] = {16, 31, 32, 127, 128, 129};
  enum { LENGTH = 20000 };
  uint32_t seed = 1;
  for (uint32_t i = 0; i < LENGTH; i++) {
    text[i] = (uint8_t) "ACGT"[random_below(&seed, 4)];
  }
  for (uint32_t k = 0; k < sizeof lengths / sizeof *lengths; k++) {
    const uint32_t m = lengths[k];
    for (uint32_t at = LENGTH - 900; at + m <= LENGTH; at += 1 + m / 64) {
      // The seed makes the chunk narrow.
      CHECK(check_trial(&(Trial){text + at, m, text, LENGTH, true, false, 0, 0}) >= 1);
    }
  }
}

// The prefilter's list is then as long as it can be.
static void test_match_at_every_place(void) {
  pattern[0] = 'a';
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = 'a';
  }
  for (uint32_t seed = 0; seed < 4; seed++) {
    const Trial trial = {pattern, 1, text, LONGEST_TEXT, true, false, 0, seed * 0x9E3779B9U};
    CHECK(check_trial(&trial) == LONGEST_TEXT);
  }
}

// Random text over a small alphabet, strewn with prefixes of a pattern that may be periodic.
static void fill_at_random(const uint16_t *alphabet, uint32_t m, uint32_t length, uint32_t *seed) {
  uint32_t period = 1 + random_below(seed, m);
  for (uint32_t i = 0; i < m; i++) {
    bool repeats = i >= period && random_below(seed, 40) > 0;
    pattern[i] = repeats ? pattern[i - period] : alphabet[random_below(seed, 4)];
  }
  for (uint32_t i = 0; i < length;) {
    uint32_t copied = random_below(seed, 30) ? 0 : random_below(seed, 3 * m);
    text[i++] = alphabet[random_below(seed, 4)];
    for (uint32_t k = 0; k < copied && i < length; k++) {
      text[i++] = pattern[k < m ? k : k % period];
    }
  }
}

static void test_random_cases(void) {
  const uint16_t alphabets[][4] = {{'a', 'b', 'a', 'a'},   {'A', 'C', 'G', 'T'},
                                   {'a', 'A', '@', '`'},   {'z', 'Z', '[', '{'},
                                   {0, 0x100, 0x101, 1},   {0x41, 0x141, 0x4100, 0xC1},
                                   {'k', 'K', KELVIN, '*'}};
  uint32_t seed = 1;
  uint32_t matches = 0;
  for (uint32_t round = 0; round < 3000; round++) {
    const uint16_t *alphabet = alphabets[round % 7];
    uint32_t m = 1 + random_below(&seed, round % 5 ? 12 : 300);
    uint32_t length = random_below(&seed, round % 6 ? 600 : 20000);
    fill_at_random(alphabet, m, length, &seed);
    matches += check_trial(&(Trial){pattern, m, text, length, random_below(&seed, 2) == 0,
                                    random_below(&seed, 3) == 0,
                                    random_below(&seed, 2) ? 0 : 1 + length / 2, seed});
  }
  CHECK(matches > 10000);
}

// Text of the given period, broken every `run` units, and a pattern that is broken once.
static uint64_t steps_on_hostile_input(uint32_t m, uint32_t period, uint32_t odd_one,
                                       uint32_t run) {
  static KmpSearch search;
  static uint32_t lps[LONGEST_PATTERN];
  static int32_t offsets[LONGEST_TEXT];
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = i % run == run - 1 ? 'y' : 'a' + i % period;
  }
  for (uint32_t i = 0; i < m; i++) {
    pattern[i] = i == odd_one ? 'z' : 'a' + i % period;
  }
  steps = 0;
  kmpCompile(&search, pattern, m, lps, NULL, true);
  kmpSearch(&search, text, LONGEST_TEXT, 2, &(uint32_t){0}, offsets);
  return steps;
}

// A quadratic search would take thousands of steps a unit on the longer patterns.
static void test_linear_bound(void) {
  for (uint32_t m = 4; m <= LONGEST_PATTERN; m *= 4) {
    const uint32_t odd_ones[] = {0, 1, m / 2, m - 1, m};
    const uint32_t runs[] = {m / 2, m, 2 * m, LONGEST_TEXT};
    for (uint32_t k = 0; k < 3 * 5 * 4; k++) {
      uint64_t taken = steps_on_hostile_input(m, 1 + k % 3, odd_ones[k % 5], runs[k % 4]);
      CHECK(taken > 0 && taken < 64ULL * LONGEST_TEXT);
    }
  }
}

int main(void) {
  test_prefix_function();
  test_every_short_binary_case();
  test_sliding_match();
  test_sliding_match_in_dna();
  test_match_at_every_place();
  test_random_cases();
  test_linear_bound();
  return 0;
}
