#include "set_oracle.h"
#include "steps.h"
#include "utf8_oracle.h"

#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
  LONGEST_TEXT = 1 << 16,
  MOST_UNITS = 1 << 19,
  MOST_PATTERNS = 1 << 18,
  UNIT_VALUES = 1 << 16
};
static uint16_t text[LONGEST_TEXT + SLACK_BYTES];
static uint16_t units[MOST_UNITS];
static uint32_t bounds[MOST_PATTERNS + 1];

// `make test-long` tries every short list, and `make test` one in three.
static uint32_t list_stride(void) { return getenv("LONG") ? 1 : 3; }

// The bits of `word` below its highest, as letters. Returns how many there are.
static uint32_t spell(uint16_t *letters, uint32_t word) {
  uint32_t length = 0;
  for (; word > 1; word /= 2) {
    letters[length++] = 'a' + word % 2;
  }
  return length;
}

// Three patterns of up to three letters, in a text that has every word of five.
static void test_every_short_list(void) {
  const char *every_word = "aaaaabaaabbaababaabbbababbabbbbbaaaa";
  const uint32_t length = (uint32_t)strlen(every_word);
  for (uint32_t i = 0; i < length; i++) {
    text[i] = (uint8_t)every_word[i];
  }
  for (uint32_t list = 0; list < 14 * 14 * 14; list += list_stride()) {
    for (uint32_t k = 0, rest = list; k < 3; k++, rest /= 14) {
      bounds[k + 1] = bounds[k] + spell(units + bounds[k], 2 + rest % 14);
    }
    for (uint32_t rule = EVERY; rule <= LAST; rule++) {
      check_trial(
          &(Trial){{units, bounds, 3}, text, length, rule, false, list % 5, list, NO_WORDS});
    }
  }
}

// The same for whole words, where `b` stands for the boundary. Where that is `A`, it equals `a`.
static void test_every_short_list_of_words(uint16_t boundary, WordKind words) {
  const char *every_word = "aaaaabaaabbaababaabbbababbabbbbbaaaa";
  const uint32_t length = (uint32_t)strlen(every_word);
  for (uint32_t i = 0; i <= length; i++) {
    text[i] = every_word[i] == 'b' ? boundary : (uint8_t)every_word[i];
  }
  for (uint32_t list = 0; list < 30 * 14 * 14; list += list_stride()) {
    for (uint32_t k = 0, rest = list; k < 3; k++, rest /= 14) {
      bounds[k + 1] = bounds[k] + spell(units + bounds[k], 2 + (k < 2 ? rest % 14 : rest));
    }
    for (uint32_t i = 0; i < bounds[3]; i++) {
      units[i] = units[i] == 'b' ? boundary : 'a';
    }
    for (uint32_t rule = EVERY; rule <= LAST; rule++) {
      check_trial(&(Trial){{units, bounds, 3}, text, length, rule, true, list % 5, list, words});
    }
  }
}

// Patterns over a small alphabet, and a filler strewn with their prefixes, thinly or thickly.
static void fill_at_random(const uint16_t *alphabet, uint32_t count, uint32_t length,
                           uint32_t *seed) {
  const uint32_t shortest = 1 + random_below(seed, 18);
  for (uint32_t k = 0; k < count; k++) {
    bounds[k + 1] = bounds[k] + shortest + random_below(seed, 7);
    for (uint32_t i = bounds[k]; i < bounds[k + 1]; i++) {
      units[i] = alphabet[random_below(seed, 4)];
    }
  }
  const uint32_t gap = random_below(seed, 2) ? 2 : 300;
  for (uint32_t i = 0; i < length;) {
    const uint32_t k = random_below(seed, count);
    const uint32_t end =
        min_of(bounds[k] + 1 + random_below(seed, 3 * shortest + 6), bounds[k + 1]);
    for (uint32_t at = bounds[k]; at < end && i < length; at++) {
      text[i++] = random_below(seed, 30) ? units[at] : alphabet[random_below(seed, 4)];
    }
    for (uint32_t left = random_below(seed, gap); left > 0 && i < length; left--) {
      text[i++] = '.';
    }
  }
}

static void test_random_cases(WordKind words) {
  const uint16_t alphabets[][4] = {
      {'a', 'b', 'a', 'a'},    {'A', 'C', 'G', 'T'}, {'k', 'K', KELVIN, '*'}, {0, 0x100, 0xFFFF, 1},
      {'a', 'A', 0x141, 0xC1}, {'a', ' ', 'a', ' '}, {'a', 'b', ' ', '-'}};
  uint32_t seed = 1;
  uint32_t matches = 0;
  for (uint32_t round = 0; round < 1260; round++) {
    const uint32_t count = 1 + random_below(&seed, round % 2 ? 9 : 90);
    const uint32_t length = random_below(&seed, round % 11 ? 500 : 7000);
    fill_at_random(alphabets[round % 7], count, length, &seed);
    text[length] = 0;
    matches += check_trial(&(Trial){{units, bounds, count},
                                    text,
                                    length,
                                    random_below(&seed, LAST + 1),
                                    words == SMALL_LETTERS || random_below(&seed, 3) == 0,
                                    random_below(&seed, 2) ? 0 : 1 + length / 2,
                                    seed,
                                    words});
  }
  CHECK(matches > 10000);
}

// Long, dense texts go through the interleaved walk. One more pattern, of many letters, makes some
// automata too large for a DFA.
static void test_dense_texts(WordKind words) {
  const uint16_t alphabets[][4] = {{'a', ' ', 'a', 'A'}, {'k', 'K', KELVIN, '*'}};
  uint32_t seed = 2;
  uint32_t matches = 0;
  for (uint32_t round = 0; round < 72; round++) {
    const uint32_t count = 1 + random_below(&seed, 100);
    const uint32_t length = 4000 + random_below(&seed, 9000);
    fill_at_random(alphabets[round % 2], count, length, &seed);
    bounds[count + 1] = bounds[count] + (round % 4 < 2 ? 20 : 250);
    for (uint32_t i = bounds[count]; i < bounds[count + 1]; i++) {
      units[i] = (uint16_t)(0x4E00 + i);
    }
    const List list = {units, bounds, count + 1};
    text[length] = 0;
    matches += check_trial(&(Trial){list, text, length, round % 3,
                                    words == SMALL_LETTERS || round % 5 == 0, 0, seed, words});
  }
  CHECK(matches > (words != NO_WORDS ? 2000 : 10000));
}

// Short patterns with several kinds of boundary in them, so that whole words overlap each other.
static void test_dense_short_words(WordKind words) {
  const uint16_t alphabet[] = {'a', 'A', ' ', '-', '+'};
  enum { LENGTH = 7000, COUNT = 24 };
  uint32_t seed = 4;
  uint32_t matches = 0;
  for (uint32_t round = 0; round < 48; round++) {
    for (uint32_t k = 0; k < COUNT; k++) {
      bounds[k + 1] = bounds[k] + 1 + random_below(&seed, 4);
    }
    for (uint32_t i = 0; i < LENGTH; i++) {
      units[i] = alphabet[random_below(&seed, 5)];
      text[i] = alphabet[random_below(&seed, 5)];
    }
    text[LENGTH] = 0;
    const List list = {units, bounds, COUNT};
    matches += check_trial(&(Trial){list, text, LENGTH, round % 4, true, 0, seed, words});
  }
  CHECK(matches > 10000);
}

// Pairs of both kinds and lone halves, in short texts and in texts that are walked in batches.
static void test_pairs(WordKind words) {
  const uint16_t alphabet[] = {HIGH, HIGH, HIGH, WORD_LOW, OTHER_LOW, ' ', 'A', 'a'};
  uint32_t seed = 6;
  uint32_t matches = 0;
  for (uint32_t round = 0; round < 1500; round++) {
    const uint32_t letters = 5 + round % 4;
    const uint32_t count = 1 + random_below(&seed, 30);
    const uint32_t length = round % 50 ? 200 : 6000;
    for (uint32_t k = 0; k < count; k++) {
      bounds[k + 1] = bounds[k] + 1 + random_below(&seed, 6);
    }
    // Most first halves get a second.
    for (uint32_t i = 0; i < length; i++) {
      uint16_t *sequences[] = {units, text};
      for (uint32_t s = 0; s < 2; s++) {
        const bool is_paired = i > 0 && sequences[s][i - 1] == HIGH && random_below(&seed, 8);
        sequences[s][i] =
            is_paired ? WORD_LOW + random_below(&seed, 2) : alphabet[random_below(&seed, letters)];
      }
    }
    text[length] = 0;
    matches += check_trial(&(Trial){
        {units, bounds, count}, text, length, round / 4 % 4, true, round % 3 * 5, seed, words});
  }
  CHECK(matches > 10000);
}

// Appends a word of up to `longest` letters, or now and then a boundary or a pair.
static uint32_t add_word(uint16_t *to, uint32_t end, uint32_t longest, uint32_t *seed) {
  const uint16_t others[][2] = {{'-', '-'}, {' ', 0}, {HIGH, WORD_LOW}, {HIGH, OTHER_LOW}};
  if (random_below(seed, 16) == 0) {
    memcpy(to + end, others[random_below(seed, 4)], sizeof *others);
    return end + 2;
  }
  const uint16_t letters[] = {'a', 'b', 'k', 'K', KELVIN, 0x100};
  for (uint32_t left = 1 + random_below(seed, longest); left > 0; left--) {
    to[end++] = letters[random_below(seed, 6)];
  }
  return end;
}

// Long lists of words and phrases, in texts of their patterns and of other words.
static void test_long_lists_of_words(void) {
  uint32_t seed = 8;
  uint32_t matches = 0;
  for (uint32_t round = 0; round < 120 / list_stride(); round++) {
    const uint32_t count = 201 + random_below(&seed, 60);
    for (uint32_t k = 0; k < count; k++) {
      uint32_t end = add_word(units, bounds[k], 12, &seed);
      while (random_below(&seed, 6) == 0) {
        units[end] = ' ';
        end = add_word(units, end + 1, 5, &seed);
      }
      bounds[k + 1] = end;
    }
    uint32_t length = 0;
    for (const uint32_t least = random_below(&seed, 5000); length < least;) {
      const uint32_t k = random_below(&seed, count);
      memcpy(text + length, units + bounds[k], (bounds[k + 1] - bounds[k]) * sizeof *text);
      length = random_below(&seed, 3) ? add_word(text, length, 12, &seed)
                                      : length + bounds[k + 1] - bounds[k];
      text[length] = ' ';
      length += random_below(&seed, 4) != 0;
    }
    text[length] = 0;
    const Trial trial = {{units, bounds, count}, text, length,     round % 4, round / 4 % 2,
                         round % 3 * round % 70, seed, ALL_LETTERS};
    Set *set = compile_trial(&trial);
#if defined(KMP_SIMD)
    CHECK(set->prefilter.is_by_words);
#endif
    matches += check_set(&trial, set);
  }
  CHECK(matches > 1000);
}

// The walk's batch of 4,096 units ends with the text, on a unit that starts no pattern. The walk is
// then in a hole, which must never reach the cursor.
static void test_walk_to_the_end(void) {
  enum { BATCH = 4096, LONG = 250 };
  for (uint32_t i = 0; i <= LONG; i++) {
    units[i] = i == 0 ? 'a' : (uint16_t)(0x4E00 + i);
  }
  bounds[1] = 1;
  bounds[2] = 1 + LONG;
  for (uint32_t i = 0; i < BATCH; i++) {
    text[i] = i < BATCH - 8 ? 'a' : units[LONG];
  }
  for (uint32_t seed = 0; seed < 8; seed++) {
    const Trial trial = {{units, bounds, 2}, text, BATCH, EVERY, false, 0, seed, NO_WORDS};
    CHECK(check_trial(&trial) == BATCH - 8);
  }
}

// One match at every place around a batch's end, and at every distance from the text's.
static void test_sliding_match(void) {
  for (uint32_t count = 1; count <= 65; count += 64) {
    for (uint32_t m = 1; m <= 17; m += 4) {
      for (uint32_t i = 0; i < count * m; i++) {
        units[i] = 'A' + i % m + i / m;
        bounds[i / m + 1] = i + 1;
      }
      for (uint32_t at = 0; at < 2080; at += at == 40 ? 1980 : 1) {
        const uint32_t length = at + m + at % 19;
        for (uint32_t i = 0; i < length; i++) {
          text[i] = i - at < m ? units[i - at] : '.';
        }
        const Trial trial = {{units, bounds, count}, text,    length, EVERY, false, 0,
                             at * 0x9E3779B9U,       NO_WORDS};
        CHECK(check_trial(&trial) == 1);
      }
    }
  }
}

// In the least room allowed, each call takes one unit, at which a match of every length ends.
static void test_least_room(void) {
  enum { COUNT = 9, ROOM = 2 * COUNT + 1 };
  for (uint32_t i = 0; i < COUNT * COUNT; i++) {
    units[i] = text[i] = 'a';
    bounds[i + 1] = bounds[i] + i + 1;
  }
  Set *set = compile_trial(&(Trial){.list = {units, bounds, COUNT}});
  Match *found = allocate(ROOM * sizeof *found);
  Cursor cursor = {0};
  for (uint32_t i = 0; i < 2 * COUNT; i++) {
    CHECK(setSearch(set, &cursor, text, 50, 2, UINT32_MAX, found, ROOM) == min_of(i + 1, COUNT));
    CHECK(cursor.read == 1);
  }
  free(found);
  free(set);
}

// Whether building in this much memory traps. Any other end, such as a sanitizer's, is a failure.
static bool traps_within(const Trial *trial, uint32_t bytes) {
  const pid_t child = fork();
  if (child == 0) {
    compile_within(trial, bytes);
    _exit(0);
  }
  int status = 0;
  CHECK(waitpid(child, &status, 0) == child);
  CHECK(status == 0 || (WIFSIGNALED(status) && WTERMSIG(status) != SIGABRT));
  return status != 0;
}

// In too little memory for the automaton it traps. In any more, the results are right.
static void test_every_size_of_memory(void) {
  const uint16_t alphabet[] = {'a', 'b', 'A', 0x4E00};
  uint32_t seed = 5;
  for (uint32_t count = 1; count <= 100; count *= 10) {
    enum { LENGTH = 300 };
    fill_at_random(alphabet, count, LENGTH, &seed);
    const Trial trial = {{units, bounds, count}, text, LENGTH, EVERY, true, 0, seed, NO_WORDS};
    const uint32_t most = bytes_for_trial(&trial);
    uint32_t least = most;
    for (uint32_t step = most / 2; step > 0; step /= 2) {
      least -= traps_within(&trial, least - step) ? 0 : step;
    }
    CHECK(least < most && traps_within(&trial, least - 64));
    for (uint32_t bytes = least; bytes < most; bytes += 1 + (bytes - least) / 16) {
      check_set(&trial, compile_within(&trial, bytes));
    }
  }
}

static void test_every_unit_as_a_pattern(void) {
  for (uint32_t k = 0; k < UNIT_VALUES; k++) {
    units[k] = (uint16_t)k;
    bounds[k + 1] = k + 1;
  }
  const uint16_t ends[] = {0, 1, 0xFFFE, 0xFFFF};
  CHECK(check_trial(
            &(Trial){{units, bounds, UNIT_VALUES}, ends, 4, EVERY, false, 0, 1, NO_WORDS}) == 4);
}

// Patterns of two units, in which each first unit has about `children` second ones from all over
// the alphabet. They come in no order, because units that are listed together get neighbouring
// codes.
static void fill_scattered(uint32_t count, uint32_t children, uint32_t *seed) {
  for (uint32_t k = 0; k < count; k++) {
    units[2 * k] = (uint16_t)random_below(seed, count / children);
    units[2 * k + 1] = (uint16_t)random_below(seed, UNIT_VALUES);
    bounds[k + 1] = 2 * k + 2;
  }
}

// These pack so badly that some states list their children.
static void test_scattered_children(void) {
  uint32_t seed = 3;
  for (uint32_t round = 0; round < 6; round++) {
    enum { COUNT = 12000, LENGTH = 4500 }; // long enough for the interleaved walk
    fill_scattered(COUNT, round % 2 ? 150 : 600, &seed);
    for (uint32_t i = 0; i < LENGTH; i += 3) {
      memcpy(text + i, units + 2 * random_below(&seed, COUNT), 2 * sizeof *text);
      text[i + 2] = units[random_below(&seed, 2 * COUNT)];
    }
    text[LENGTH] = 0;
    const Trial trial = {{units, bounds, COUNT},
                         text,
                         LENGTH,
                         round % 3,
                         false,
                         0,
                         seed,
                         round > 3 ? ALL_LETTERS : NO_WORDS};
    CHECK(check_trial(&trial) > LENGTH / 6);
    Set *set = compile_trial(&trial);
    uint32_t sparse = 0;
    for (uint32_t code = 1; code <= set->alphabet.size; code++) {
      sparse += set->states[code].is_sparse;
    }
    CHECK(sparse > 0);
    free(set);
  }
}

// A search for free slots that starts again at the first hole would take ten times the steps for
// each unit at ten times the size. Memory is checked by `compile_trial`.
static void test_building_is_linear(void) {
  const uint32_t children[] = {2, 8, 40, 2000};
  for (uint32_t k = 0; k < sizeof children / sizeof *children; k++) {
    for (uint32_t count = 12000; count <= 120000; count *= 10) {
      fill_scattered(count, children[k], &(uint32_t){k});
      steps = 0;
      free(compile_trial(&(Trial){.list = {units, bounds, count}}));
      CHECK(steps > 0 && steps / bounds[count] < 400);
    }
  }
}

// Steps for each unit of pattern, unit of text and match, on a run of one letter.
static uint64_t steps_on_a_run(uint32_t count, Rule rule, uint32_t chunk, WordKind words) {
  static Match found[LONGEST_TEXT + MOST_PATTERNS];
  steps = 0;
  Set *set = compile_trial(&(Trial){.list = {units, bounds, count},
                                    .rule = rule,
                                    .words = words,
                                    .ignore_case = words == SMALL_LETTERS});
  Cursor cursor = first_cursor();
  uint64_t size = bounds[count] + LONGEST_TEXT;
  for (uint32_t from = 0; from < LONGEST_TEXT; from += cursor.read) {
    const uint32_t length = min_of(chunk, LONGEST_TEXT - from);
    answer_for(text, from, &cursor, NULL, 0);
    size += setSearch(set, &cursor, text + from, length, 2, LONGEST_TEXT, found,
                      LONGEST_TEXT + MOST_PATTERNS);
  }
  free(set);
  return steps / size;
}

// Going back after each match, or visiting each shorter one, would take hundreds or thousands.
static void test_linear_bound(void) {
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = 'a';
    units[i] = 'a';
  }
  for (uint32_t k = 0; k < 3 * 2; k++) {
    const uint32_t chunk = k % 2 ? 1 : LONGEST_TEXT;
    for (uint32_t count = 1; count <= 200; count++) {
      bounds[count] = bounds[count - 1] + count; // a, aa, aaa, ...
    }
    uint64_t taken = steps_on_a_run(200, k % 3, chunk, NO_WORDS);
    CHECK(taken > 0 && taken < 100);
    taken = steps_on_a_run(200, k % 3, chunk, SMALL_LETTERS);
    CHECK(taken > 0 && taken < 100);

    bounds[2] = 30000; // a, and aa...ab
    units[bounds[2] - 1] = 'b';
    taken = steps_on_a_run(2, k % 3, chunk, NO_WORDS);
    CHECK(taken > 0 && taken < 100);
  }
}

// Every pattern occurs at each word, and none is whole: at its start, or else at its end.
static void test_linear_bound_on_words(void) {
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = (uint8_t) "ab "[i % 3];
  }
  for (uint32_t k = 0; k < 3 * 2 * 2; k++) {
    const uint32_t from = k / 6;
    for (uint32_t count = 1; count <= 200; count++) {
      bounds[count] = bounds[count - 1] + 3 * count - 2;
      memcpy(units + bounds[count - 1], text + from, (3 * count - 2) * sizeof *units);
    }
    const uint64_t taken = steps_on_a_run(200, k % 3, k % 2 ? 1 : LONGEST_TEXT, ALL_LETTERS);
    CHECK(taken > 0 && taken < 100);
  }
}

// Every word passes the prefilter for first words, and runs to the end of a pattern that lacks its
// last letter.
static void test_linear_bound_on_first_words(void) {
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = i % 202 == 201 ? ' ' : 'a';
    units[i] = 'a';
  }
  for (uint32_t count = 1; count <= 200; count++) {
    bounds[count] = bounds[count - 1] + count;
  }
  for (uint32_t k = 0; k < 3 * 2; k++) {
    const uint64_t taken = steps_on_a_run(200, k % 3, k % 2 ? 30 : LONGEST_TEXT, ALL_LETTERS);
    CHECK(taken > 0 && taken < 100);
  }
}

// Each word is a pair, and the patterns start with its second half or lack their last.
static void test_linear_bound_on_pairs(void) {
  const uint16_t word[] = {HIGH, WORD_LOW, ' '};
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = word[i % 3];
  }
  for (uint32_t k = 0; k < 3 * 2; k++) {
    for (uint32_t count = 1; count <= 200; count++) {
      bounds[count] = bounds[count - 1] + 3 * count - 2;
      memcpy(units + bounds[count - 1], text + k / 3, (3 * count - 2) * sizeof *units);
    }
    const uint64_t taken = steps_on_a_run(200, k % 3, 999, ALL_LETTERS);
    CHECK(taken > 0 && taken < 150);
  }
}

// With mixed letters too, words that are whole but lie inside a match are not visited one by one.
static void test_linear_bound_on_nested_words(void) {
  for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
    text[i] = (uint8_t) "a "[i % 2];
  }
  for (uint32_t count = 1; count <= 200; count++) {
    bounds[count] = bounds[count - 1] + 2 * count - 1;
    memcpy(units + bounds[count - 1], text, (2 * count - 1) * sizeof *units);
  }
  for (uint32_t rule = EVERY; rule <= LAST; rule++) {
    const uint64_t taken = steps_on_a_run(200, rule, LONGEST_TEXT, SMALL_LETTERS);
    CHECK(taken > 0 && taken < 100);
  }
}

// Nor are occurrences that start inside a word, or inside a match, while a long pattern keeps the
// tail open. That holds as long as the text has no odd unit, or has one only at its start.
static void test_linear_bound_with_mixed_letters(void) {
  for (uint32_t k = 0; k < 4 * 2 * 2 * 2; k++) {
    const Rule rule = k % 4;
    const uint32_t from = k / 4 % 2;
    const bool starts_oddly = k / 8 % 2 && rule != LEFTMOST_LONGEST;
    for (uint32_t i = 0; i < LONGEST_TEXT; i++) {
      text[i] = (uint8_t) "aa "[i % 3];
    }
    for (uint32_t count = 1; count <= 200; count++) {
      bounds[count] = bounds[count - 1] + 3 * count - 1 - from;
      memcpy(units + bounds[count - 1], text + from, (3 * count - 1 - from) * sizeof *units);
    }
    bounds[201] = bounds[200] + 30000;
    memcpy(units + bounds[200], text, 30000 * sizeof *units);
    units[bounds[201] - 1] = 'b';
    text[0] = starts_oddly ? 'A' : 'a';
    const uint64_t taken = steps_on_a_run(201, rule, k / 16 ? 1000 : LONGEST_TEXT, SMALL_LETTERS);
    CHECK(taken > 0 && taken < 150);
  }
}

static void test_utf8(void) {
  uint8_t program[240];
  uint32_t seed = 1;
  uint32_t spared = 0;
  for (uint32_t k = 0; k < 600 / list_stride(); k++) {
    for (uint32_t i = 0; i < sizeof program; i++) {
      program[i] = (uint8_t)random_below(&seed, k % 2 ? 256 : 128); // with stray bytes, or none
    }
    program[2] /= 1 + k % 64; // mostly short lists
    spared += check_utf8_program(program, sizeof program);
  }
#if defined(KMP_SIMD)
  CHECK(spared > 50000);
#else
  CHECK(spared == 0);
#endif
}

int main(void) {
  test_every_short_list();
  test_every_short_list_of_words(' ', ALL_LETTERS);
  test_every_short_list_of_words('A', SMALL_LETTERS);
  for (WordKind words = NO_WORDS; words < WORD_KINDS; words++) {
    test_random_cases(words);
    test_dense_texts(words);
    test_dense_short_words(words);
    test_pairs(words);
  }
  test_long_lists_of_words();
  test_walk_to_the_end();
  test_sliding_match();
  test_least_room();
  test_every_size_of_memory();
  test_every_unit_as_a_pattern();
  test_scattered_children();
  test_utf8();
  test_building_is_linear();
  test_linear_bound();
  test_linear_bound_on_words();
  test_linear_bound_on_first_words();
  test_linear_bound_on_pairs();
  test_linear_bound_on_nested_words();
  test_linear_bound_with_mixed_letters();
  return 0;
}
