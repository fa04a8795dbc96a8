// Prints how many matches Hyperscan finds, and its best time in milliseconds. Standard input has
// the number of patterns, the text, and the patterns: each of those after its length, in 32 bits.
#include <hs/hs.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { MOST_PATTERNS = 1 << 16, ROUNDS = 20 };

static void require(int holds) {
  if (!holds) {
    abort();
  }
}

static uint32_t read_word(void) {
  uint32_t word = 0;
  require(fread(&word, sizeof word, 1, stdin) == 1);
  return word;
}

static const char *read_bytes(size_t *length) {
  *length = read_word();
  char *bytes = malloc(*length);
  require(bytes && fread(bytes, 1, *length, stdin) == *length);
  return bytes;
}

static double milliseconds(void) {
  struct timespec now;
  require(timespec_get(&now, TIME_UTC));
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static int on_match(unsigned id, unsigned long long from, unsigned long long to, unsigned flags,
                    void *count) {
  (void)id, (void)from, (void)to, (void)flags;
  ++*(size_t *)count;
  return 0;
}

int main(void) {
  static const char *text;
  static const char *patterns[MOST_PATTERNS];
  static size_t lengths[MOST_PATTERNS];
  static unsigned ids[MOST_PATTERNS];
  static unsigned flags[MOST_PATTERNS];
  const uint32_t count = read_word();
  require(count <= MOST_PATTERNS);
  size_t length = 0;
  text = read_bytes(&length);
  for (uint32_t k = 0; k < count; k++) {
    patterns[k] = read_bytes(&lengths[k]);
    ids[k] = k;
  }

  hs_database_t *database = NULL;
  hs_compile_error_t *error = NULL;
  hs_scratch_t *scratch = NULL;
  require(hs_compile_lit_multi(patterns, flags, ids, lengths, count, HS_MODE_BLOCK, NULL, &database,
                               &error) == HS_SUCCESS);
  require(hs_alloc_scratch(database, &scratch) == HS_SUCCESS);

  size_t matches = 0;
  double best = 1e9;
  for (int round = 0; round < ROUNDS; round++) {
    matches = 0;
    const double start = milliseconds();
    require(hs_scan(database, text, length, 0, scratch, on_match, &matches) == HS_SUCCESS);
    const double taken = milliseconds() - start;
    best = taken < best ? taken : best;
  }
  printf("%zu %f\n", matches, best);
  return 0;
}
