// Compares the decoder with a naive one, and a set's excerpts with the whole text.
#ifndef KMP_UTF8_ORACLE_H
#define KMP_UTF8_ORACLE_H

#include "set_oracle.h"

// A decoded text. It has a 0 after its units, and an offset for its end.
typedef struct {
  uint16_t *units;
  uint32_t *offsets;
  uint32_t length;
} Units;

static Units units_for(uint32_t bytes) {
  return (Units){allocate((bytes + 1) * sizeof(uint16_t)), allocate((bytes + 1) * sizeof(uint32_t)),
                 0};
}

static void free_units(Units text) {
  free(text.units);
  free(text.offsets);
}

static void end_at(Units *text, uint32_t offset) {
  text->units[text->length] = 0;
  text->offsets[text->length] = offset;
}

static void append_unit(Units *text, uint32_t unit, uint32_t offset) {
  text->units[text->length] = (uint16_t)unit;
  text->offsets[text->length++] = offset;
}

UNSANITIZED static uint32_t encode_utf8(uint32_t code_point, uint8_t *bytes) {
  const uint32_t size = 1 + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
  for (uint32_t k = 0; k < size; k++) {
    const uint32_t bits = code_point >> 6 * (size - 1 - k);
    bytes[k] = (uint8_t)(k > 0 ? 0x80 + bits % 64 : size > 1 ? (0xFF00 >> size) + bits : bits);
  }
  return size;
}

// A sequence is well formed if it is how some character is encoded. Returns its size, or else 0.
UNSANITIZED static uint32_t naive_sequence(const uint8_t *at, uint32_t left, uint32_t *code_point) {
  for (uint32_t size = 1; size <= min_of(left, 4); size++) {
    *code_point = size > 1 ? at[0] % (128U >> size) : at[0];
    for (uint32_t k = 1; k < size; k++) {
      *code_point = *code_point * 64 + at[k] % 64;
    }
    uint8_t again[4];
    const bool is_character = *code_point <= 0x10FFFF && *code_point - 0xD800 >= 0x800;
    if (is_character && encode_utf8(*code_point, again) == size && memcmp(again, at, size) == 0) {
      return size;
    }
  }
  return 0;
}

static Units naive_decode(const uint8_t *bytes, uint32_t length) {
  Units text = units_for(length);
  for (uint32_t i = 0, code_point = 0; i < length;) {
    const uint32_t size = naive_sequence(bytes + i, length - i, &code_point);
    if (size == 4) {
      append_unit(&text, 0xD7C0 + code_point / 1024, i);
    }
    append_unit(&text, size == 0 ? STRAY : size == 4 ? 0xDC00 + code_point % 1024 : code_point, i);
    i += size > 0 ? size : 1;
  }
  end_at(&text, length);
  return text;
}

// Decodes blocks of up to `longest` new bytes each, for a set if one is given.
static Units decode_in_blocks(const Set *set, const uint8_t *bytes, uint32_t length,
                              uint32_t longest, uint32_t seed) {
  static Decoded decoded;
  Units text = units_for(length);
  for (uint32_t from = 0, to = 0; from < length;) {
    to = min_of(min_of(to + 1 + random_below(&seed, longest), length), from + MOST_DECODED_BYTES);
    const uint32_t size = to - from;
    uint8_t *block = memset(allocate(size + SLACK_BYTES), 0xAA, size + SLACK_BYTES);
    memcpy(block, bytes + from, size);
    const uint32_t count = set ? setDecode(set, &decoded, block, size, to == length)
                               : utf8Decode(&decoded, block, size, to == length);
    for (uint32_t k = 0; k < count; k++) {
      append_unit(&text, decoded.units[k], from + decoded.offsets[k]);
    }
    CHECK(size - decoded.offsets[count] <= (to == length ? 0 : 3));
    from += decoded.offsets[count];
    free(block);
  }
  end_at(&text, length);
  return text;
}

// The matches in a decoded text, at the offsets of their bytes.
static uint32_t matches_in(Trial t, const Units *text, Match *matches) {
  t.text = text->units;
  t.length = text->length;
  const uint32_t count = naive_search(&t, matches);
  for (Match *match = matches; match < matches + count; match++) {
    match->start = (int32_t)text->offsets[match->start];
    match->end = (int32_t)text->offsets[match->end];
  }
  return count;
}

// The trial's own text is not used. Returns how many units the excerpts spared.
static uint32_t check_utf8(const Trial *t, const uint8_t *bytes, uint32_t length) {
  const uint32_t longest = t->longest_chunk ? t->longest_chunk : length;
  const Units whole = naive_decode(bytes, length);
  const Units actual = decode_in_blocks(NULL, bytes, length, longest, t->seed);
  CHECK(actual.length == whole.length);
  CHECK(memcmp(actual.units, whole.units, whole.length * sizeof *whole.units) == 0);
  CHECK(memcmp(actual.offsets, whole.offsets, whole.length * sizeof *whole.offsets) == 0);

  Set *set = compile_trial(t);
  const Units excerpts = decode_in_blocks(set, bytes, length, longest, t->seed);
  Match *expected = allocate((size_t)whole.length * set->lengths * sizeof(Match));
  Match *found = allocate((size_t)whole.length * set->lengths * sizeof(Match));
  const uint32_t count = matches_in(*t, &whole, expected);
  CHECK(count == matches_in(*t, &excerpts, found));
  CHECK(memcmp(found, expected, count * sizeof *found) == 0);
  free(found);
  free(expected);
  free(set);
  free_units(excerpts);
  free_units(actual);
  free_units(whole);
  return whole.length - excerpts.length;
}

// Builds a list and a text from a program, and checks them. It starts with options, the shortest
// length, the count, two bytes for the cuts, and each pattern's extra length and letters. Each
// later byte adds to the text: itself, a letter, filler, or a pattern with its letters in any form.
static uint32_t check_utf8_program(const uint8_t *program, size_t size) {
  enum { HEADER = 5, PATTERNS = 18, PATTERN_UNITS = 14, TEXT_BYTES = 9000, STEP_BYTES = 1024 };
  enum { IGNORE_CASE = 4, WHOLE_WORDS = 8, MIXED = 16, LETTER = 0x10, FILL = 0x40, PATTERN = 0x60 };
  static const uint32_t LETTERS[] = {'k',    'k',    'a', 'b',     ' ',    0x100,
                                     0x8A9E, KELVIN, 'K', 0x1F600, 0x1F601};
  enum { IN_PATTERNS = 8, IN_TEXT = sizeof LETTERS / sizeof *LETTERS };
  static const uint32_t FILLERS[] = {'.', 'z', 0x44F, 0x4E2D};
  static uint16_t units[PATTERNS * PATTERN_UNITS];
  static uint32_t bounds[PATTERNS + 1];
  static uint8_t text[TEXT_BYTES + STEP_BYTES];
  List list = {units, bounds, 0};
  size_t at = HEADER;
  while (at + PATTERN_UNITS < size && list.count <= program[2] % PATTERNS) {
    uint32_t end = bounds[list.count];
    for (uint32_t left = 1 + program[1] % 11U + program[at++] % 4U; left > 0; left--) {
      units[end++] = (uint16_t)LETTERS[program[at++] % IN_PATTERNS];
    }
    bounds[++list.count] = end;
  }
  if (list.count == 0) {
    return 0;
  }
  uint32_t length = 0;
  uint32_t seed = program[4] * 0x9E3779B9U;
  for (; at < size && length < TEXT_BYTES; at++) {
    const uint32_t code = program[at];
    if (code < LETTER || code > 0x7F) {
      text[length++] = (uint8_t)code;
    } else if (code < FILL) {
      length += encode_utf8(LETTERS[code % IN_TEXT], text + length);
    } else if (code < PATTERN) {
      for (uint32_t left = random_below(&seed, STEP_BYTES / 3); left > 0; left--) {
        length += encode_utf8(FILLERS[code % 4], text + length);
      }
    } else {
      for (uint32_t i = bounds[code % list.count]; i < bounds[code % list.count + 1]; i++) {
        const uint32_t other = units[i] == 'k' ? KELVIN : units[i] == KELVIN ? 'K' : units[i];
        length += encode_utf8(random_below(&seed, 4) ? units[i] : other, text + length);
      }
    }
  }
  const WordKind words = program[0] & MIXED ? SMALL_LETTERS : ALL_LETTERS;
  const Trial trial = {.list = list,
                       .rule = program[0] & 3,
                       .ignore_case = (program[0] & IGNORE_CASE) != 0,
                       .longest_chunk = program[3] * program[3] / 16U,
                       .seed = seed,
                       .words = program[0] & WHOLE_WORDS ? words : NO_WORDS};
  return check_utf8(&trial, text, length);
}

#endif
