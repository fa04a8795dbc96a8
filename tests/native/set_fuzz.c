// The input is: options, the shortest length, the count, two bytes for the cuts, each pattern as
// its extra length and its units, and a program that builds the text.
#include "set_oracle.h"

enum { HEADER = 5, MOST_PATTERNS = 80, LONGEST_PATTERN = 28, LONGEST_TEXT = 10000 };
enum { IGNORE_CASE = 4, WIDE = 8, FOUR_LETTERS = 16, WHOLE_WORDS = 32, MIXED = 64, PAIRS = 128 };
// From this count on, a list of whole words is padded until it is a long one.
enum { PADDED_FROM = 2 * MOST_PATTERNS, PADDING = 200 };
enum { COPY_PATTERN = 0xE0, FILL = 0xFF };

static uint16_t unit_of(uint32_t byte, uint32_t options) {
  static const uint16_t HALVES[] = {HIGH, HIGH, WORD_LOW, OTHER_LOW};
  if (options & PAIRS && byte & 8) {
    return HALVES[byte & 3];
  }
  const char *letters = options & WHOLE_WORDS ? "aA -" : "aAbB";
  uint32_t unit = options & FOUR_LETTERS ? (uint32_t)letters[byte & 3] : byte;
  return (uint16_t)(options & WIDE && byte & 4 ? unit << 8 | unit : unit);
}

static uint32_t build_text(uint16_t *text, const uint8_t *program, size_t size, const List *list,
                           uint32_t options) {
  uint32_t length = 0;
  for (size_t at = 0; at < size && length + 4 * UINT8_MAX < LONGEST_TEXT; at++) {
    const uint32_t code = program[at];
    if (code < COPY_PATTERN || at + 1 == size) {
      text[length++] = unit_of(code, options);
    } else if (code == FILL) {
      for (uint32_t left = 4 * program[++at]; left > 0; left--) {
        // Half the fills repeat the text's start, which makes long texts that are dense in matches.
        text[length] =
            program[at] % 2 && length > 0 ? text[(4 * program[at] - left) % length] : '.';
        length++;
      }
    } else {
      const uint32_t k = program[++at] % list->count;
      const uint32_t end = min_of(list->bounds[k] + FILL - code, list->bounds[k + 1]);
      for (uint32_t i = list->bounds[k]; i < end; i++) {
        text[length++] = list->units[i];
      }
    }
  }
  text[length] = 0;
  return length;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static uint16_t units[MOST_PATTERNS * LONGEST_PATTERN + PADDING];
  static uint32_t bounds[MOST_PATTERNS + PADDING + 1];
  static uint16_t text[LONGEST_TEXT];
  List list = {units, bounds, 0};
  size_t at = HEADER;
  while (at + LONGEST_PATTERN < size && list.count <= data[2] % MOST_PATTERNS) {
    uint32_t end = bounds[list.count];
    for (uint32_t left = 1 + data[1] % 20U + data[at++] % 8U; left > 0; left--) {
      units[end++] = unit_of(data[at++], data[0]);
    }
    bounds[++list.count] = end;
  }
  if (list.count > 0) {
    const uint32_t length = build_text(text, data + at, size - at, &list, data[0]);
    for (uint32_t k = 0; data[0] & WHOLE_WORDS && data[2] >= PADDED_FROM && k < PADDING; k++) {
      units[bounds[list.count]] = 'z';
      bounds[list.count + 1] = bounds[list.count] + 1;
      list.count++;
    }
    const WordKind words = data[0] & MIXED ? SMALL_LETTERS : ALL_LETTERS;
    check_trial(&(Trial){.list = list,
                         .text = text,
                         .length = length,
                         .rule = data[0] & 3,
                         .ignore_case = (data[0] & IGNORE_CASE) != 0,
                         .longest_chunk = data[3] * data[3] / 4U,
                         .seed = data[4] * 0x9E3779B9U,
                         .words = data[0] & WHOLE_WORDS ? words : NO_WORDS});
  }
  return 0;
}
