#include "first_words.h"

#include "../../vector.h"
#include "../words.h"

#ifdef KMP_SIMD

enum {
  UNIT_VALUES = 1 << 16,
  STARTS_PATTERN = 0x80,
  BLOCK_UNITS = 64, // a bit for each makes a mask
  ROUND_UNITS = 16,
  // A phrase is *vague* if it starts with a boundary or a short word, since those are frequent. A
  // list needs this many patterns for each vague one, or too many places pass.
  PATTERNS_PER_VAGUE = 4,
  SHORT_WORD_UNITS = 4,
};
// What a hash may stand for. A phrase's first word is often common, so its opening, the first
// `OPENING_UNITS` bytes with their boundaries, must pass as well.
enum { FIRST_WORD = 1, WORD_ALONE = 2, OPENING = 4, OPENING_UNITS = 6 };
_Static_assert((int)BLOCK_UNITS <= EXTRA_PLACES, "the last block may start at the last place");

static const uint64_t EACH_BYTE = 0x0101010101010101ULL;

uint32_t first_words_bytes(uint32_t count) { return UNIT_VALUES + (1U << hash_bits(count)); }

// The length of pattern `k`'s first word, as far as it is hashed.
static uint32_t first_word_length(const Set *set, const List *list, uint32_t k) {
  const uint32_t most = min_of(list->bounds[k + 1] - list->bounds[k], WORD_BYTES);
  uint32_t length = 0;
  while (length < most && !is_boundary(set, list->units[list->bounds[k] + length])) {
    length++;
  }
  return length;
}

bool first_words_suit(const Set *set, const List *list) {
  uint32_t vague = 0;
  for (uint32_t k = 0; k < list->count; k++) {
    const uint32_t length = first_word_length(set, list, k);
    vague += length <= SHORT_WORD_UNITS && length < list->bounds[k + 1] - list->bounds[k];
  }
  return !set->has_mixed_letters && vague * PATTERNS_PER_VAGUE <= list->count;
}

// Eight bytes, with 0 for every boundary.
ALWAYS_INLINE uint64_t word_bytes_at(const uint8_t *at) {
  return word_at(at) & (STARTS_PATTERN - 1) * EACH_BYTE;
}

// Hashes the bytes before the first 0.
ALWAYS_INLINE uint32_t hash_of_word(const FirstWords *filter, const uint8_t *at) {
  const uint64_t bytes = word_bytes_at(at);
  const uint64_t zeros =
      (bytes - EACH_BYTE) & STARTS_PATTERN * EACH_BYTE; // the lowest is the first 0
  return (uint32_t)((bytes & (zeros ^ (zeros - 1))) * FIBONACCI >> filter->shift);
}

ALWAYS_INLINE uint32_t hash_of_opening(const FirstWords *filter, const uint8_t *at) {
  return (uint32_t)(word_bytes_at(at) * factor_for(OPENING_UNITS) >> filter->shift);
}

static void give_byte(FirstWords *filter, const Case *cases, uint32_t unit, uint32_t byte) {
  for (uint32_t form = unit; filter->bytes[form] == 0; form = next_form(cases, form)) {
    filter->bytes[form] = (uint8_t)byte;
  }
}

void first_words_build(FirstWords *filter, const Set *set, const List *list, Arena *arena) {
  filter->bytes = take_zeroed(arena, UNIT_VALUES);
  filter->starts = take_zeroed(arena, 1U << hash_bits(list->count));
  filter->shift = 64 - hash_bits(list->count);
  filter->has_phrases = false;
  for (uint32_t k = 0; k < list->count; k++) {
    const uint16_t *units = list->units + list->bounds[k];
    const uint32_t length = min_of(list->bounds[k + 1] - list->bounds[k], WORD_BYTES);
    uint8_t bytes[WORD_BYTES] = {0};
    for (uint32_t i = 0; i < length; i++) {
      if (!is_boundary(set, units[i])) {
        const uint32_t code = *code_of(&set->alphabet, units[i]);
        bytes[i] =
            (uint8_t)(code < OWN_BYTES ? code : OWN_BYTES + code % (STARTS_PATTERN - OWN_BYTES));
        give_byte(filter, set->cases, units[i], bytes[i]);
      }
    }
    give_byte(filter, set->cases, units[0], STARTS_PATTERN); // unless it has just had one
    const bool is_phrase =
        length >= OPENING_UNITS && first_word_length(set, list, k) < OPENING_UNITS;
    filter->starts[hash_of_word(filter, bytes)] |= is_phrase ? FIRST_WORD : FIRST_WORD | WORD_ALONE;
    if (is_phrase) {
      filter->starts[hash_of_opening(filter, bytes)] |= OPENING;
      filter->has_phrases = true;
    }
  }
}

ALWAYS_INLINE void look_up(const uint8_t *table, const uint8_t *text, uint32_t width,
                           uint8_t *bytes, const uint8_t *end) {
  for (; bytes < end; bytes += ROUND_UNITS, text += ROUND_UNITS * width) {
    UNROLLED for (uint32_t k = 0; k < ROUND_UNITS; k++) {
      bytes[k] = table[unit_at(text, k, width)];
    }
  }
}

// A bit for each of a block's places at which a word, or some other pattern, may start.
ALWAYS_INLINE uint64_t starts_in(const uint8_t *block) {
  const v128_t zero = wasm_i8x16_splat(0);
  uint64_t starts = 0;
  UNROLLED for (uint32_t k = 0; k < BLOCK_UNITS; k += VECTOR_BYTES) {
    const v128_t bytes = wasm_v128_load(block + k);
    const v128_t follows_word = wasm_i8x16_gt(wasm_v128_load(block + k - 1), zero);
    const v128_t may_start = wasm_v128_or(wasm_i8x16_gt(bytes, zero), bytes);
    starts |= (uint64_t)wasm_i8x16_bitmask(wasm_v128_andnot(may_start, follows_word)) << k;
  }
  return starts;
}

// Keeps the places that pass as a word alone, or as an opening. The batch's bytes start at `first`.
static uint32_t *keep_openings(const FirstWords *filter, const uint8_t *bytes, uint32_t first,
                               uint32_t *places, const uint32_t *end) {
  uint32_t *kept = places;
  for (; places < end; places++) {
    const uint8_t *at = bytes + (*places - first);
    *kept = *places;
    kept += ((filter->starts[hash_of_word(filter, at)] & WORD_ALONE) |
             (filter->starts[hash_of_opening(filter, at)] & OPENING)) != 0;
  }
  return kept;
}

NEVER_INLINE uint32_t *first_words_list(const FirstWords *filter, const uint8_t *text,
                                        uint32_t length, uint32_t width, uint32_t first,
                                        uint32_t count, uint32_t *places) {
  const FirstWords copy = *filter; // which no store below can change
  uint8_t buffer[VECTOR_BYTES + BATCH_UNITS + WORD_BYTES + BLOCK_UNITS];
  uint8_t *bytes = buffer + VECTOR_BYTES;
  uint8_t *end = bytes + min_of(count + WORD_BYTES, length - first);
  bytes[-1] = first > 0 ? copy.bytes[unit_at(text, first - 1, width)] : 0;
  if (width == 1) {
    look_up(copy.bytes, text + first, 1, bytes, end);
  } else {
    look_up(copy.bytes, text + 2 * first, 2, bytes, end);
  }
  UNROLLED for (uint32_t k = 0; k < BLOCK_UNITS; k += VECTOR_BYTES) {
    wasm_v128_store(end + k, wasm_i8x16_splat(0));
  }
  uint32_t *next = places;
  for (uint32_t block = 0; block < count; block += BLOCK_UNITS) {
    for (uint64_t starts = starts_in(bytes + block); starts; starts &= starts - 1) {
      const uint32_t at = block + __builtin_ctzll(starts);
      *next = first + at;
      next += copy.starts[hash_of_word(&copy, bytes + at)] & FIRST_WORD;
    }
  }
  return copy.has_phrases ? keep_openings(filter, bytes, first, places, next) : next;
}

#endif
