// The input is: options, the pattern's length, two bytes for the cuts, the pattern, and a program
// that builds the text. A program reaches long, nearly matching texts from few bytes.
#include "kmp_oracle.h"

enum { HEADER = 4, LONGEST_TEXT = 12000 };
enum { OVERLAP = 1, IGNORE_CASE = 2, WIDE = 4, FOUR_LETTERS = 8 };
enum { COPY_PATTERN = 0xFD, REPEAT = 0xFE, NOISE = 0xFF };

static uint16_t unit_of(uint32_t byte, uint32_t options) {
  uint32_t unit = options & FOUR_LETTERS ? (uint32_t) "aAbB"[byte & 3] : byte;
  return (uint16_t)(options & WIDE && byte & 4 ? unit << 8 | unit : unit);
}

static uint32_t build_text(uint16_t *text, const uint8_t *program, size_t size, const Trial *c,
                           uint32_t options) {
  uint32_t length = 0;
  uint32_t seed = c->seed;
  for (size_t at = 0; at < size && length < LONGEST_TEXT; at++) {
    uint32_t code = program[at];
    if (code < COPY_PATTERN || at + 1 == size) {
      text[length++] = unit_of(code, options);
      continue;
    }
    uint32_t operand = program[++at];
    uint32_t count = code == COPY_PATTERN ? min_of(operand, c->pattern_length) : 8 * operand;
    uint32_t period = 1 + operand % 16;
    for (uint32_t k = 0; k < count && length < LONGEST_TEXT; k++, length++) {
      if (code == COPY_PATTERN) {
        text[length] = c->pattern[k];
      } else if (code == REPEAT && length >= period) {
        text[length] = text[length - period];
      } else {
        text[length] = unit_of(random_below(&seed, 256), options);
      }
    }
  }
  return length;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static uint16_t pattern[128];
  static uint16_t text[LONGEST_TEXT];
  uint32_t m = size > HEADER ? 1 + data[1] % 128U : 0;
  if (m == 0 || size < HEADER + m) {
    return 0;
  }
  uint32_t options = data[0];
  for (uint32_t i = 0; i < m; i++) {
    pattern[i] = unit_of(data[HEADER + i], options);
  }
  Trial c = {.pattern = pattern,
             .pattern_length = m,
             .text = text,
             .overlap = (options & OVERLAP) != 0,
             .ignore_case = (options & IGNORE_CASE) != 0,
             .longest_chunk = data[2] * data[2] / 4U,
             .seed = data[3] * 0x9E3779B9U};
  c.length = build_text(text, data + HEADER + m, size - HEADER - m, &c, options);
  check_trial(&c);
  return 0;
}
