// Compares the search for a set with a naive one.
#ifndef KMP_SET_ORACLE_H
#define KMP_SET_ORACLE_H

#include "check.h"
#include "set/automaton.h"

// Which letters are word units. Where only the small ones are, ignoring case makes letters mixed.
typedef enum { NO_WORDS, ALL_LETTERS, SMALL_LETTERS, WORD_KINDS } WordKind;

typedef struct {
  List list; // not empty
  const uint16_t *text;
  uint32_t length;
  Rule rule;
  bool ignore_case;
  uint32_t longest_chunk; // 0 for the whole text at once
  uint32_t seed;          // decides the cuts, each chunk's width, and where a call stops early
  WordKind words;         // if any, the text must have a 0 after it
} Trial;

UNSANITIZED static bool is_word_unit(WordKind words, uint32_t unit) {
  const bool is_capital = unit - 'A' < 26 || unit == KELVIN;
  return words != NO_WORDS &&
         (unit - 'a' < 26 || unit == 0x100 || (is_capital && words == ALL_LETTERS));
}

// One first half of a pair, and two second halves. It makes a word character with the even one.
enum { HIGH = 0xD835, WORD_LOW = 0xDC00, OTHER_LOW = 0xDC01 };

// NOLINTNEXTLINE(misc-definitions-in-headers)
bool isWordCharacter(uint32_t code_point) {
  CHECK(code_point > 0xFFFF && code_point <= 0x10FFFF);
  return code_point % 2 == 0;
}

// Whether unit `i` of these is part of a word character.
UNSANITIZED static bool is_in_word(WordKind words, const uint16_t *units, uint32_t length,
                                   uint32_t i) {
  if (words == NO_WORDS || i >= length) {
    return false;
  }
  const uint32_t first = i > 0 && units[i] >> 10 == WORD_LOW >> 10 ? i - 1 : i;
  const bool is_pair = first + 1 < length && units[first] >> 10 == HIGH >> 10 &&
                       units[first + 1] >> 10 == WORD_LOW >> 10;
  return is_pair ? units[first + 1] % 2 == 0 : is_word_unit(words, units[i]);
}

static Words *word_table(WordKind words) {
  static Words tables[WORD_KINDS];
  uint8_t *bits = tables[words].units;
  for (uint32_t unit = bits['a' / 8] ? KELVIN : 0; unit <= KELVIN; unit++) { // once
    bits[unit / 8] |= is_word_unit(words, unit) << unit % 8;
  }
  return words == NO_WORDS ? NULL : &tables[words];
}

static Cursor first_cursor(void) {
  return (Cursor){.before = NOTHING_BEFORE, .after = NOTHING_AFTER};
}

static bool has_mixed_letters(const Trial *t) {
  return t->ignore_case && t->words == SMALL_LETTERS;
}

UNSANITIZED static bool occurs_at(const Trial *t, uint32_t index, uint32_t start) {
  const uint16_t *pattern = t->list.units + t->list.bounds[index];
  const uint32_t m = t->list.bounds[index + 1] - t->list.bounds[index];
  uint32_t same = 0;
  while (same < m && start + same < t->length &&
         folded(t->ignore_case, pattern[same]) == folded(t->ignore_case, t->text[start + same])) {
    same++;
  }
  return same == m && !is_in_word(t->words, t->text, t->length, start - 1) &&
         !is_in_word(t->words, t->text, t->length, start + m);
}

// The longest pattern at `start` that ends before `bound`. It is empty where there is none.
UNSANITIZED static Match longest_at(const Trial *t, uint32_t start, int32_t bound) {
  Match best = {(int32_t)start, (int32_t)start, 0};
  for (uint32_t k = 0; k < t->list.count; k++) {
    const int32_t end = (int32_t)(start + t->list.bounds[k + 1] - t->list.bounds[k]);
    if (end > best.end && end < bound && occurs_at(t, k, start)) {
      best = (Match){(int32_t)start, end, k};
    }
  }
  return best;
}

static int by_end(const void *left, const void *right) {
  const Match *a = left;
  const Match *b = right;
  return a->end != b->end ? a->end - b->end : a->start - b->start;
}

static uint32_t naive_search(const Trial *t, Match *matches) {
  uint32_t count = 0;
  for (uint32_t start = 0; start < t->length; start++) {
    Match match = longest_at(t, start, INT32_MAX);
    if (t->rule == LAST) {
      if (match.end > match.start && (count == 0 || match.end > matches->end)) {
        *matches = match;
        count = 1;
      }
    } else if (t->rule == EVERY) {
      for (; match.end > match.start; match = longest_at(t, start, match.end)) {
        matches[count++] = match;
      }
    } else if (count > 0 && match.start < matches[count - 1].end) {
      if (t->rule == MERGED && match.end > matches[count - 1].end) {
        matches[count - 1].end = match.end;
      }
    } else if (match.end > match.start) {
      matches[count++] = match;
    }
  }
  qsort(matches, count, sizeof *matches, by_end);
  return count;
}

static uint32_t bytes_for_trial(const Trial *t) {
  const uint32_t total = t->list.bounds[t->list.count];
  uint32_t highest = 0;
  for (uint32_t i = 0; i < total; i++) {
    highest = t->list.units[i] > highest ? t->list.units[i] : highest;
  }
  return setBytes(t->list.count, total, min_of(total, highest + 1), has_mixed_letters(t), true);
}

// Built from a copy of the list that is then freed, in memory that holds rubbish.
static Set *compile_within(const Trial *t, uint32_t bytes) {
  const uint32_t total = t->list.bounds[t->list.count];
  uint16_t *units = memcpy(allocate(2 * total), t->list.units, 2 * total);
  uint8_t *memory = memset(allocate(bytes), 0xA5, bytes);
  const SetOptions options = {t->rule,
                              t->ignore_case ? case_table() : NULL,
                              word_table(t->words),
                              has_mixed_letters(t),
                              true,
                              true,
                              0};
  const uint8_t *end =
      setCompile((Set *)memory, bytes, &(List){units, t->list.bounds, t->list.count}, &options);
  CHECK(end > memory && end <= memory + bytes);
  free(units);
  return (Set *)memory;
}

static Set *compile_trial(const Trial *t) { return compile_within(t, bytes_for_trial(t)); }

// The caller's part, as set.h has it. Nothing before `settled` may change.
static uint32_t add_match(const Trial *t, Match *all, uint32_t count, Match match,
                          int32_t settled) {
  CHECK(match.start >= settled);
  count = t->rule == LAST ? 0 : count;
  while (t->rule != EVERY && count > 0 &&
         setAbsorb(&match, all[count - 1].start, all[count - 1].end, all[count - 1].index)) {
    count--;
  }
  all[count] = match;
  return count + 1;
}

// What the call under way may ask about.
static struct {
  const uint16_t *text;
  int32_t from; // where the call starts in it
  int32_t tail_start;
  const Match *matches;
  uint32_t count;
} earlier;

// NOLINTNEXTLINE(misc-definitions-in-headers)
uint32_t earlierUnitAt(int32_t place) {
  const int32_t at = earlier.from + place;
  CHECK(place < 0 && at >= earlier.tail_start - 2);
  return at < 0 ? 0 : earlier.text[at];
}

// NOLINTNEXTLINE(misc-definitions-in-headers)
bool isInsideEarlierMatch(int32_t place) {
  const int32_t at = earlier.from + place;
  CHECK(place < 0 && at >= earlier.tail_start);
  for (uint32_t k = earlier.count; k > 0 && earlier.matches[k - 1].end > at; k--) {
    if (earlier.matches[k - 1].start < at) {
      return true;
    }
  }
  return false;
}

static void answer_for(const uint16_t *text, uint32_t from, const Cursor *cursor,
                       const Match *matches, uint32_t count) {
  earlier.text = text;
  earlier.from = (int32_t)from;
  earlier.tail_start = (int32_t)(from - cursor->tail_length);
  earlier.matches = matches;
  earlier.count = count;
}

// Whether pattern `b` can start inside pattern `a`, and end after it.
UNSANITIZED static bool can_overlap(const Trial *t, WordKind words, uint32_t a, uint32_t b) {
  const uint16_t *end = t->list.units + t->list.bounds[a + 1];
  const uint16_t *second = t->list.units + t->list.bounds[b];
  const uint32_t first_length = t->list.bounds[a + 1] - t->list.bounds[a];
  const uint32_t second_length = t->list.bounds[b + 1] - t->list.bounds[b];
  const uint32_t shorter = min_of(first_length, second_length);
  for (uint32_t shared = 1; shared < shorter; shared++) {
    const uint16_t *suffix = end - shared;
    uint32_t same = 0;
    while (same < shared &&
           folded(t->ignore_case, suffix[same]) == folded(t->ignore_case, second[same])) {
      same++;
    }
    if (same == shared &&
        !is_in_word(words, end - first_length, first_length, first_length - shared - 1) &&
        !is_in_word(words, second, second_length, shared)) {
      return true;
    }
  }
  return false;
}

static void check_overlappable(const Trial *t, const Set *set) {
  const WordKind words = has_mixed_letters(t) ? NO_WORDS : t->words;
  const int32_t named = setOverlappable(set);
  bool is_found = false;
  for (uint32_t a = 0; a < t->list.count; a++) {
    for (uint32_t b = 0; b < t->list.count && (named < 0 || named == (int32_t)a); b++) {
      is_found |= can_overlap(t, words, a, b);
    }
  }
  CHECK(is_found == (named >= 0));
}

// Frees the set, and returns the number of matches.
static uint32_t check_set(const Trial *t, Set *set) {
  const size_t room = (size_t)t->length * set->lengths * sizeof(Match);
  Match *expected = allocate(room);
  Match *actual = allocate(room);
  Cursor cursor = first_cursor();
  uint32_t seed = t->seed;
  uint32_t count = 0;
  // A whole word at the end is completed by `after`, or as in a stream, by a boundary that follows.
  const bool is_stream = random_below(&seed, 2) == 0;
  const uint32_t total = t->length + (is_stream && t->words != NO_WORDS);
  for (uint32_t from = 0; from < total; from += cursor.read) {
    uint32_t length = t->longest_chunk ? random_below(&seed, t->longest_chunk + 1) : t->length;
    length = min_of(length + (from == t->length), total - from);
    // Whole words need whole pairs.
    length += t->words != NO_WORDS && length > 0 && from + length < t->length &&
              t->text[from + length - 1] >> 10 == HIGH >> 10 &&
              t->text[from + length] >> 10 == WORD_LOW >> 10;
    const uint32_t enough = random_below(&seed, 4) ? total : 1 + random_below(&seed, 50);
    const int32_t settled = (int32_t)(from - cursor.tail_length);
    cursor.is_last = !is_stream && from + length == t->length;
    uint32_t width = 0;
    uint8_t *chunk = make_chunk(t->text + from, length, random_below(&seed, 2) == 0, t->list.units,
                                t->list.bounds[1], &width);
    const uint32_t capacity = 2 * set->lengths + 1 + random_below(&seed, 2 * total);
    Match *found = allocate(capacity * sizeof *found);
    answer_for(t->text, from, &cursor, actual, count);
    const uint32_t found_count =
        setSearch(set, &cursor, chunk, length, width, enough, found, capacity);
    CHECK(cursor.read == length || found_count >= min_of(enough, capacity - 2 * set->lengths));
    for (uint32_t k = 0; k < found_count; k++) {
      const Match match = {found[k].start + (int32_t)from, found[k].end + (int32_t)from,
                           found[k].index};
      count = add_match(t, actual, count, match, settled);
    }
    free(found);
    free(chunk);
  }
  CHECK(count == naive_search(t, expected));
  CHECK(memcmp(actual, expected, count * sizeof *actual) == 0);
  if (t->rule != LEFTMOST_LONGEST && t->list.count <= 200) { // the naive check is quadratic
    check_overlappable(t, set);
  }
  free(set);
  free(actual);
  free(expected);
  return count;
}

static inline uint32_t check_trial(const Trial *t) { return check_set(t, compile_trial(t)); }

#endif
